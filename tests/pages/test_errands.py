"""Three things that a newcomer comes to do, each in at most five actions from the front page."""

import matplotlib.colors
import numpy as np
import pytest
from playwright.sync_api import expect

from huegray import check
from tests.support import gray_of


@pytest.fixture
def front(site, open_page):
    return open_page((site / "index.html").as_uri())


def copy_python(page):
    expect(page.locator("#code")).to_have_attribute("aria-busy", "false")
    page.get_by_role("button", name="Copy", exact=True).click()
    expect(page.locator("#toast")).to_have_text("Copied the Python code")
    module = {}
    exec(page.evaluate("navigator.clipboard.readText()"), module)
    return module


def test_making_a_ramp(front):
    front.get_by_role("link", name="Designer").click()
    front.get_by_role("radio", name="Low to high").click()
    front.get_by_label("Hue of stop 1").fill("300")
    ramp = copy_python(front)["my_palette_cmap"]()
    assert (ramp.N, check(ramp).ok) == (256, True)


def test_looking_up_set2(front):
    front.get_by_role("searchbox").fill("Set2")
    front.keyboard.press("Enter")
    expect(front.locator("#result-title")).to_have_text("Set2")
    expect(front.locator("[data-answer=gray]")).to_contain_text("Not readable in gray")


def test_a_map_of_anomalies_from_minus_3_to_8_that_reads_in_gray(front):
    front.get_by_role("radio", name="Either side of a centre").click()
    front.locator(".card:visible").first.click()
    front.get_by_label("Lowest value").fill("-3")
    front.get_by_label("Highest value").fill("8")
    module = copy_python(front)
    cmap, norm = (next(value for name, value in module.items() if name.endswith(end))() for end in ("_cmap", "_norm"))
    rgb = cmap(norm(np.arange(-3.0, 9)))[:, :3]
    assert isinstance(norm, matplotlib.colors.TwoSlopeNorm)
    assert np.ptp(rgb[3]) <= 2 / 255
    assert all((np.diff(gray_of(rgb, model)) > 0).all() for model in ("luminance", "luma", "luma709"))
