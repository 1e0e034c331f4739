import pytest
from playwright.sync_api import expect

from huegray import load
from tests.pages.screen import VIEWS, assert_strip, tab_to
from tests.support import NAMES, gray_of, levels


def shown(page):
    return page.locator(".card:visible").evaluate_all("cards => cards.map(card => card.dataset.name)")


def assert_six_safe_colours(code):
    module = {}
    exec(code, module)
    [cmap] = [value() for name, value in module.items() if name.endswith("_cmap")]
    assert cmap.N == 6
    for model in VIEWS[1:4]:
        gray = 255 * gray_of(levels(cmap.colors) / 255, model)
        assert min(gray[:-1] - gray[1:]) >= 20


@pytest.mark.parametrize("origin", ["sub-path", "file"])
def test_six_colours_for_matplotlib_take_three_clicks(origin, address, site, open_page):
    page = open_page(address if origin == "sub-path" else (site / "index.html").as_uri())
    page.get_by_role("radio", name="6", exact=True).click()
    page.locator(".card:visible").first.click()
    page.wait_for_url("**/palettes/**")
    page.get_by_role("button", name="Copy", exact=True).click()
    expect(page.locator("#toast")).to_have_text("Copied the Python code")
    assert_six_safe_colours(page.evaluate("navigator.clipboard.readText()"))


def test_the_same_journey_works_by_keyboard(address, open_page):
    page = open_page(address)
    tab_to(page, page.get_by_role("radio", name="Any"))
    for _ in range(4):  # past 3, 4 and 5
        page.keyboard.press("ArrowRight")
    tab_to(page, page.locator(".card:visible a").first)
    page.keyboard.press("Enter")
    page.wait_for_url("**/palettes/**")
    tab_to(page, page.get_by_label("Your program"))
    for key in "ArrowDown", "End", "Home":
        page.keyboard.press(key)
    expect(page.locator("#code")).to_have_attribute("aria-busy", "false")
    tab_to(page, page.get_by_role("button", name="Copy", exact=True))
    page.keyboard.press("Enter")
    expect(page.locator("#toast")).to_contain_text("Copied")
    assert_six_safe_colours(page.evaluate("navigator.clipboard.readText()"))


def test_filters_combine_and_survive_in_the_address(address, open_page):
    page = open_page(address)
    assert sorted(shown(page)) == NAMES
    page.get_by_role("radio", name="Sequential").click()
    assert sorted(shown(page)) == [name for name in NAMES if load(name).kind == "sequential"]
    page.get_by_role("checkbox", name="uniform").click()
    assert {"viridis", "fjord"} <= set(shown(page))
    assert not {"jet", "cividis"} & set(shown(page))
    page.get_by_role("searchbox").fill("MATPLOTLIB default")
    page.get_by_role("radio", name="Deutan").click()
    assert shown(page) == ["viridis"]

    again = open_page(page.url)
    assert shown(again) == ["viridis"]
    expect(again.get_by_role("radio", name="Deutan")).to_be_checked()


def test_a_number_of_classes_shows_sets_of_that_size_and_ramps_cut_to_it(address, open_page):
    page = open_page(address + "index.html?classes=5")
    assert {len(load(name).colors()) for name in shown(page) if load(name).kind == "qualitative"} == {5}
    card = page.locator("[data-name=fjord]")
    assert_strip(card.locator(".strip").first, load("fjord").colors(5), "color")
    card.click()
    expect(page.locator("#steps button")).to_have_text(load("fjord").colors(5))


def test_no_match_offers_to_clear_the_filters(address, open_page):
    page = open_page(address + "index.html?q=<b>zzz&kind=nonsense")
    assert shown(page) == []
    page.get_by_role("button", name="Clear the filters").click()
    expect(page.locator(".card:visible")).to_have_count(len(NAMES))


def test_the_view_switch_shows_every_view_with_the_right_pixels(address, open_page):
    page = open_page(address)
    for view in VIEWS:
        page.locator(f"[name=view][value={view}]").click()
        for name in "classic-six", "jet":
            top, bottom = page.locator(f"[data-name={name}] .strip").all()
            assert_strip(top, load(name).colors(), view)
            assert_strip(bottom, load(name).colors(), view if view.startswith("lum") else "luminance")


def test_the_comparison_shows_the_known_figures_of_the_references(address, open_page):
    page = open_page(address + "compare/index.html")

    def figures(table, name):
        return page.get_by_role("region", name=table).locator(f"[data-name={name}] .number").all_inner_texts()

    assert figures("6 classes", "okabe-ito") == ["-13.5", "11.7"]
    assert figures("6 classes", "batlow") == ["31.6", "15.4"]
    assert figures("4 classes", "batlow") == ["57.7", "23.7"]
    assert figures("Sequential ramps", "viridis") == ["18.1", "186.0", "123.8", "0.011", "3.0"]
    assert float(figures("6 classes", "harbor-six")[0]) >= 33
