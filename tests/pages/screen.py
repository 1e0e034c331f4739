"""Reading back what a page shows."""

import numpy as np
from colorspacious import cspace_convert
from playwright.sync_api import expect

from tests.support import assert_near, gray_of, levels, pixels

VIEWS = ["color", "luminance", "luma", "luma709", "protan", "deutan", "tritan"]
DEFICIENCIES = {"protan": "protanomaly", "deutan": "deuteranomaly", "tritan": "tritanomaly"}


def expected_view(colors, view):
    rgb = levels(colors) / 255
    if view in DEFICIENCIES:
        space = {"name": "sRGB1+CVD", "cvd_type": DEFICIENCIES[view], "severity": 100}
        rgb = cspace_convert(rgb, space, "sRGB1").clip(0, 1)
    elif view != "color":
        rgb = np.repeat(gray_of(rgb, view)[:, None], 3, axis=1)
    return 255 * rgb


def assert_strip(strip, colors, view):
    """Each pixel along the strip is the colour at its place, in that view. One on an edge may be either side's."""
    picture = pixels(strip.screenshot())
    row, expected = picture[len(picture) // 2], expected_view(colors, view)
    x = np.arange(3, len(row) - 3)
    nearby = ((x[:, None] + np.linspace(-1, 2, 7)) / len(row) * len(colors)).astype(int)
    assert_near(np.abs(expected[nearby] - row[x, None]).max(axis=-1).min(axis=-1), np.zeros(len(x)), 0.501)


def assert_drawn_with(chart, colors, view):
    picture = pixels(chart.screenshot()).reshape(-1, 3)
    for color in expected_view(colors, view):
        assert (np.abs(picture - color).max(axis=1) <= 0.501).sum() > 20


def copied(page, form):
    page.locator(f"#tab-{form}").click()
    page.locator(f"#panel-{form}").get_by_role("button", name="Copy").click()
    expect(page.locator("#toast")).to_have_text(f"Copied the {page.locator(f'#tab-{form}').inner_text()} code")
    return page.evaluate("navigator.clipboard.readText()")


def downloaded(page, form):
    """The name and the bytes of a format's download."""
    with page.expect_download() as event:
        page.locator(f"#panel-{form}").get_by_role("link", name="Download").click()
    return event.value.suggested_filename, event.value.path().read_bytes()


def snippets(page):
    script = "panels => Object.fromEntries(panels.map(p => [p.id.slice(6), p.querySelector('code').textContent]))"
    return page.locator("[role=tabpanel]").evaluate_all(script)


def tab_to(page, target):
    for _ in range(120):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    raise AssertionError(f"the keyboard cannot reach {target}")
