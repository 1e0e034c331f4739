import json
from urllib.parse import quote

import numpy as np
import pytest
from coloraide import Color
from playwright.sync_api import expect

from huegray import load
from huegray.measures.report import measure
from tests.pages.screen import VIEWS, assert_drawn_with, assert_strip, copied, downloaded, pick, snippets, tab_to
from tests.support import FORMATS, HOSTILE, NAMES, assert_near, huegray, levels, palette, pixels

CLASSIC = "?hues=60,180,120,240,0,300&gray=0.96,0.2&saturation=1"


@pytest.fixture
def designer(address, open_page):
    return lambda query="", **options: open_page(f"{address}design/index.html{query}", **options)


def colors(page):
    return page.locator("#steps button").all_inner_texts()


def is_safe(page):
    return "Not" not in page.locator("#verdict-word").inner_text()


def random_keys(random):
    count = int(random.integers(2, 11))

    def profile():
        return random.uniform(0, 1, random.choice([1, 2, 3, count])).round(random.choice([1, 3])).tolist()

    keys = {"hues": random.integers(-60, 420, count).tolist(), "gray": profile(), "saturation": profile()}
    keys["gray_model"] = random.choice(["luminance", "luminance", "luma", "luma709"]).item()
    return keys | ({"max_drift": int(random.integers(0, 30))} if random.random() < 0.6 else {})


def query_of(keys):
    return "?" + "&".join(f"{key}={','.join(map(str, np.atleast_1d(value)))}" for key, value in keys.items())


def test_the_browsers_solver_agrees_with_python_and_can_mend_anything(designer):
    settings = [random_keys(np.random.default_rng(seed)) for seed in range(500)]
    script = """queries => queries.map((query) => {
        const design = huegray.link.fromQuery(query);
        const hexes = (each) => huegray.design.colors(each).map(huegray.color.toHex);
        return [hexes(design), huegray.design.verdict(design), huegray.link.keysOf(huegray.design.mend(design).design)];
    })"""
    for keys, (hexes, verdict, mended) in zip(
        settings, designer().evaluate(script, list(map(query_of, settings))), strict=True
    ):
        report = measure(palette(kind="qualitative", method="hue-gray", **keys))
        assert_near(levels(hexes), levels(report.palette.colors()))
        assert verdict["gap"] == pytest.approx(report.measures["gray_gap"], abs=1e-6)
        assert verdict["safe"] == ("gray-safe" in report.badges)
        assert "gray-safe" in measure(palette(kind="qualitative", method="hue-gray", **mended)).badges


@pytest.mark.parametrize(("query", "safe"), [("", True), (CLASSIC, False), (CLASSIC + "&max_drift=6&name=class", True)])
def test_the_downloaded_spec_gives_the_pages_colours_snippets_and_verdict(query, safe, designer, workdir):
    page = designer(query)
    pick(page, "yaml")
    name, content = downloaded(page)
    (workdir / name).write_bytes(content)
    assert json.loads(huegray("export", name, "--format", "json").stdout)["colors"] == colors(page)
    assert is_safe(page) == (huegray("check", name).exit_code == 0) == safe
    for form in FORMATS:
        assert copied(page, form) == huegray("export", name, "--format", form).stdout


def test_every_hue_gray_set_opens_in_the_designer_from_its_page(address, open_page):
    page = open_page()
    for each in map(load, NAMES):
        if (each.kind, each.spec.method) == ("qualitative", "hue-gray"):
            page.goto(f"{address}palettes/{each.name}/index.html")
            page.get_by_role("link", name="Open in the designer").click()
            expect(page.locator("#steps button")).to_have_text(each.colors())


def test_dragging_a_hue_redraws_every_view_before_the_mouse_is_released(designer):
    page = designer(CLASSIC)
    before, slider = colors(page), page.get_by_label("Hue of class 3")
    box = slider.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 3, box["y"] + 10)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] * 0.8, box["y"] + 10, steps=4)
    after = colors(page)
    page.mouse.up()
    assert [a == b for a, b in zip(before, after, strict=True)] == [True, True, False, True, True, True]
    for view in VIEWS:
        assert_drawn_with(page.locator(f"[data-side={view}] .chart").first, after, view)
    assert_drawn_with(page.locator("[data-side=color] .chart").last, after, "color")


def test_a_sliders_track_shows_the_colours_at_that_classs_gray(designer):
    track = pixels(designer(CLASSIC).get_by_label("Hue of class 5").screenshot())[12, 30:-15]
    assert_near(
        [Color("srgb", rgb / 255).luminance() for rgb in track], np.full(len(track), 0.1016), 0.02
    )  # gray 0.352
    assert set(track.argmax(axis=1)) == {0, 1, 2}


def test_a_failing_palette_names_its_classes_and_one_click_mends_it(designer):
    page = designer(CLASSIC)
    expect(page.locator("#verdict")).to_contain_text("Classes 3 and 4 swap places under luma")
    expect(page.locator("#verdict")).to_contain_text("-11.5")
    page.get_by_role("button", name="Mend it").click()
    assert is_safe(page)
    assert "hues=60,180,120,240,0,300" in page.url


def test_mending_ten_classes_keeps_their_colour(designer):
    page = designer("?hues=60,180,120,240,0,300,20,40,90,200")
    page.get_by_role("button", name="Mend it").click()
    assert is_safe(page)
    assert np.median(np.ptp(levels(colors(page)), axis=1)) > 40


def test_classes_are_added_removed_and_reordered_by_keyboard_on_a_phone(designer):
    page = designer("?hues=10,200", width=360)
    expect(page.get_by_label("Remove class 1")).to_be_disabled()
    tab_to(page, page.get_by_role("button", name="Add a class"))
    page.keyboard.press("Enter")
    page.keyboard.press("Home")
    page.keyboard.press("ArrowRight")
    assert "hues=10,200,1&" in page.url
    tab_to(page, page.get_by_label("Move up class 3"))
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    assert "hues=1,10,200&" in page.url
    tab_to(page, page.get_by_label("Remove class 2"))
    page.keyboard.press("Enter")
    assert "hues=1,200&" in page.url
    for _ in range(8):
        page.get_by_role("button", name="Add a class").click()
    assert len(colors(page)) == 10
    expect(page.get_by_role("button", name="Add a class")).to_be_disabled()


def test_the_settings_and_a_pasted_colour_are_restored_by_the_link(designer):
    page = designer("?hues=10,200,90")
    for label, value in (
        ("Lightest gray", "0.8"),
        ("Darkest gray", "0.3"),
        ("Saturation", "0.5"),
        ("Printers may differ by", "5"),
    ):
        page.get_by_label(label, exact=True).fill(value)
    page.get_by_label("Colour of class 2").fill("blue")
    page.keyboard.press("Enter")
    page.get_by_label("Name").fill("lab-colours")
    keys = {"hues": [10, 240, 90], "gray": [0.8, 0.3], "saturation": [0.5, 1, 0.5], "max_drift": 5}
    assert colors(page) == palette(kind="qualitative", method="hue-gray", **keys).colors()

    page.get_by_role("button", name="Copy a link").click()
    expect(page.locator("#toast")).to_contain_text("Copied")
    link = page.evaluate("navigator.clipboard.readText()")
    assert link == page.url
    assert snippets(designer(link[link.index("?") :])) == snippets(page)


def test_pasted_colours_are_shown_as_they_print_and_moved_onto_a_safe_ladder(designer):
    page, given = designer(), ["#1f77b4", "#ff7f0e", "#2ca02c", "#d62728"]
    page.get_by_label("Paste its colours").fill("['#1f77b4', 'nonsense']")
    expect(page.locator("#pasted-message")).to_contain_text("“nonsense” is not an opaque colour")
    page.get_by_label("Paste its colours").fill("['#1f77b4', 'ff7f0e',\n rgb(44, 160, 44); #D62728]")
    expect(page.locator("#pasted-message")).to_contain_text("not gray-safe")
    for view in VIEWS[:4]:
        assert_strip(page.locator(f"#pasted-today [data-view={view}]"), given, view)
    page.get_by_role("button", name="safe ladder").click()
    assert is_safe(page)
    for before, after in zip(given, colors(page), strict=True):
        assert abs((Color(before).get("hsl.h") - Color(after).get("hsl.h") + 180) % 360 - 180) < 20


@pytest.mark.parametrize(
    "query",
    ["hues=10", "hues=1,,2", "hues=1,2&gray=96", "max_drift=-1", "gray_model=constructor", "hues=%E0%A4%A", "name=A"]
    + [f"{key}={quote('<img src=x onerror=hacked=1>' + HOSTILE)}" for key in ("hues", "name")],
    ids=lambda query: query[:20],
)
def test_a_damaged_link_gives_a_message_as_text_and_the_default_palette(query, designer):
    page = designer(f"?{query}")
    expect(page.get_by_role("alert")).to_contain_text("This link is damaged")
    assert page.get_by_role("alert").locator("*").count() == 0
    assert colors(page) == colors(designer())
