import json

import numpy as np
import pytest
from playwright.sync_api import expect

from huegray import load
from tests.pages.screen import VIEWS, assert_drawn_with, assert_strip, copied, downloaded, expected_view, snippets
from tests.support import FORMATS, HOSTILE, NAMES, assert_near, huegray, pixels


def exported(name, form, count=None, reverse=False):
    return huegray(
        "export", name, "--format", form, *["-n", count] * bool(count), *["--reverse"] * reverse
    ).stdout_bytes


def choose(page, count, reverse):
    page.get_by_label("Classes").select_option(str(count or ""))
    page.get_by_label("Reverse").set_checked(reverse)
    flags = f"{f' -n {count}' * bool(count)}{' --reverse' * reverse}"
    page.wait_for_function("flags => command.textContent.replace(/.*--format \\w+/, '') === flags", arg=flags)


@pytest.mark.parametrize(
    ("name", "count", "reverse"),
    [("harbor-six", None, False), ("viridis", None, True), ("coastline", 7, True), ("tab10", 4, False)],
)
def test_what_is_copied_or_downloaded_equals_the_commands_bytes(name, count, reverse, site, open_page):
    page = open_page((site / "palettes" / name / "index.html").as_uri())
    choose(page, count, reverse)
    for form in FORMATS:
        assert copied(page, form).encode() == downloaded(page, form)[1] == exported(name, form, count, reverse)


@pytest.mark.parametrize("name", ["cloud-top", "compass", "orchard-seven"])
def test_every_cut_and_its_reverse_equal_the_command_in_every_format(name, address, open_page):
    page = open_page(f"{address}palettes/{name}/index.html")
    counts = page.locator("[name=n] option").evaluate_all("options => options.map(option => option.value)")
    assert counts[1:] == [str(count) for count in (range(2, 7) if name == "orchard-seven" else range(3, 13))]
    for count in reversed(counts):
        for reverse in False, True:
            choose(page, count, reverse)
            assert snippets(page) == {form: exported(name, form, count, reverse).decode() for form in FORMATS}


@pytest.mark.parametrize("name", ["classic-six", "prism"])
def test_the_seven_views_have_the_right_pixels_and_follow_the_options(name, address, open_page):
    page = open_page(f"{address}palettes/{name}/index.html")
    for colors, options in (load(name).colors(), (None, False)), (load(name).colors(4)[::-1], (4, True)):
        choose(page, *options)
        for view in VIEWS:
            assert_strip(page.locator(f".views [data-view={view}]"), colors, view)


@pytest.mark.parametrize("name", ["harbor-six", "fjord"])
def test_the_figures_and_the_gray_chart_follow_the_options(name, address, open_page):
    page = open_page(f"{address}palettes/{name}/index.html?n=4&reverse=1")
    colors = load(name).colors(4)[::-1]
    expect(page.locator("#steps button")).to_have_text(colors)
    page.get_by_label("Colour beside").select_option("luma")
    for side, view in ("color", "color"), ("beside", "luma"):
        for chart in page.locator(f"[data-side={side}] .chart").all():
            assert_drawn_with(chart, colors, view)
    points = page.locator("[data-model=luma709]").get_attribute("points").split()
    assert_near(
        [255 - float(point.split(",")[1]) for point in points[::2]], expected_view(colors, "luma709")[:, 0], 1e-6
    )


def test_a_step_copies_its_hex_and_the_chosen_tab_is_remembered(address, open_page):
    page = open_page(f"{address}palettes/classic-six/index.html")
    page.get_by_role("button", name="#00c200").click()
    expect(page.locator("#toast")).to_have_text("Copied #00c200")
    assert page.evaluate("navigator.clipboard.readText()") == "#00c200"
    page.get_by_role("tab", name="LaTeX").click()
    page.goto(f"{address}palettes/fjord/index.html")
    expect(page.get_by_role("tabpanel")).to_contain_text("\\definecolor{fjord-1}")


def test_the_page_explains_a_missing_badge_and_moved_samples(address, open_page):
    page = open_page(f"{address}palettes/classic-six/index.html")
    expect(page.locator(".verdicts")).to_contain_text("Not gray-safe: classes 3 and 4 swap places under luma")
    expect(page.locator("[data-measure=gray_gap]")).to_have_text("-11.5")
    page.goto(f"{address}palettes/ember/index.html")
    expect(page.locator("#moved")).to_contain_text(f"{load('ember').moved} of 256 samples were moved")


def test_without_javascript_previews_snippets_and_downloads_remain(address, open_page):
    page = open_page(address, java_script_enabled=False)
    page.get_by_role("link", name="Fjord").click()
    page.wait_for_url("**/palettes/**")
    colors = load("fjord").colors()
    for form in FORMATS:
        expect(page.locator(f"#panel-{form} pre")).to_be_visible()
        assert (
            page.locator(f"#panel-{form} code").text_content().encode()
            == downloaded(page, form)[1]
            == exported("fjord", form)
        )
    for view in VIEWS:
        assert_strip(page.locator(f".views [data-view={view}]"), colors, view)
    for side, view in ("color", "color"), ("beside", "luminance"):
        heat = pixels(page.locator(f"[data-side={side}] [data-picture=field]").screenshot())[10:-10, 10:-10]
        used = np.unique(heat.reshape(-1, 3), axis=0)
        assert len(used) > 150
        assert np.abs(used[:, None] - expected_view(colors, view)).max(axis=-1).min(axis=-1).max() <= 0.501


def test_every_palette_page_loads_at_most_150_kb(site, open_page):
    page, loaded = open_page(), []
    page.on("request", lambda request: loaded.append(request.url))
    for name in NAMES:
        loaded.clear()
        page.goto((site / "palettes" / name / "index.html").as_uri())
        files = {site / url.removeprefix(site.as_uri() + "/") for url in loaded if url.startswith("file:")}
        assert len(files) > 8
        assert sum(file.stat().st_size for file in files) <= 150_000, name


@pytest.mark.parametrize(
    ("source", "linked"), [("javascript:window.hacked=1", False), ("https://example.org/?a=1&b=2", True)]
)
def test_contributed_text_stays_text_on_every_page(source, linked, workdir, open_page):
    text = {"title": HOSTILE, "description": HOSTILE, "authors": HOSTILE, "license": HOSTILE, "tags": HOSTILE}
    (workdir / "odd.yaml").write_text(
        json.dumps({"kind": "sequential", "method": "cubehelix", "source": source, **text})
    )
    assert huegray("build", ".").exit_code == 0
    page = open_page(width=360)
    for path, title in ("index.html", ".card a"), ("compare/index.html", ".own a"), ("palettes/odd/index.html", "h1"):
        page.goto((workdir / "dist" / path).as_uri())
        assert page.locator(title).text_content() == HOSTILE.replace("\r", "\n")
        assert page.evaluate("[window.hacked, document.querySelectorAll('img[src=x]').length]") == [None, 0]
        assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator(".credit a", has_text=source).count() == linked
    choose(page, 5, True)
    assert snippets(page) == {form: exported("odd.yaml", form, 5, True).decode() for form in FORMATS}
