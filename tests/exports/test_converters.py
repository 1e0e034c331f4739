"""The central claim: real programs turn a PDF gray as the three models predict."""

import re

import numpy as np
import pytest
from coloraide import Color
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from PIL import Image

import huegray
from tests.support import KNOWN, ROOT, assert_near, levels, needs, run

pytestmark = needs("gs", "pdftoppm", "convert")

CONVERTERS = {
    "Ghostscript": ("luminance", ["gs -q -sDEVICE=pnggray -r72 -o gray.png a.pdf"]),
    "Ghostscript, fast colour": ("luma", ["gs -q -dUseFastColor -sDEVICE=pnggray -r72 -o gray.png a.pdf"]),
    "Poppler": ("luma", ["pdftoppm -gray -r 72 -singlefile a.pdf gray", "convert gray.pgm gray.png"]),
    # Debian forbids ImageMagick to open PDFs, so it gets the page in colour.
    "ImageMagick": (
        "luma709",
        ["pdftoppm -png -r 72 -singlefile a.pdf color", "convert color.png -colorspace Gray gray.png"],
    ),
}


def printed(colors, converter, folder):
    figure = Figure(figsize=(len(colors), 1))
    for k, color in enumerate(colors):
        figure.add_artist(Rectangle((k / len(colors), 0), 1 / len(colors), 1, facecolor=color))
    figure.savefig(folder / "a.pdf")
    for command in CONVERTERS[converter][1]:
        run(*command.split(), cwd=folder)
    return np.asarray(Image.open(folder / "gray.png").convert("L"))[36, 36::72].astype(int)


@pytest.mark.parametrize("converter", CONVERTERS)
@pytest.mark.parametrize("name", ["classic-six", "harbor-nine", "tab10"])
def test_a_converter_gives_the_grays_that_its_model_predicts(converter, name, tmp_path):
    colors = huegray.load(name).colors()
    predicted = np.round(255 * huegray.to_gray(levels(colors) / 255, CONVERTERS[converter][0]))
    assert_near(printed(colors, converter, tmp_path), predicted, 2 if converter == "Ghostscript" else 1)


def test_ghostscripts_second_level_of_difference_is_its_d50_white(tmp_path):
    colors = [*huegray.load("classic-six").colors(), "#0000ff", "#ff0000"]
    luminance = [Color(color).convert("xyz-d50")["y"] for color in colors]
    predicted = [round(255 * Color("srgb-linear", [y] * 3).convert("srgb")["red"]) for y in luminance]
    assert_near(printed(colors, "Ghostscript", tmp_path), predicted)


@pytest.mark.parametrize("converter", CONVERTERS)
def test_the_converters_still_give_the_levels_on_record(converter, tmp_path):
    record = KNOWN["converters"]
    assert_near(printed(record["colors"].split(), converter, tmp_path), record[CONVERTERS[converter][0]]["levels"])


@pytest.mark.parametrize("converter", CONVERTERS)
def test_the_tightest_gray_safe_set_keeps_its_order_in_print(converter, tmp_path):
    assert np.diff(printed(huegray.load("harbor-nine").colors(), converter, tmp_path)).max() <= -20


def test_going_through_cmyk_gives_the_grays_that_the_manual_warns_of(tmp_path, monkeypatch):
    to_cmyk = "gs -q -sDEVICE=pdfwrite -sColorConversionStrategy=CMYK -o cmyk.pdf a.pdf"
    commands = [to_cmyk, "pdftoppm -gray -r 72 -singlefile cmyk.pdf gray", "convert gray.pgm gray.png"]
    monkeypatch.setitem(CONVERTERS, "CMYK", (None, commands))
    [claimed] = re.findall(r"prints as the grays ([\d, ]+\d)", (ROOT / "site/manual/gray.md").read_text())
    assert_near(printed(huegray.load("harbor-six").colors(), "CMYK", tmp_path), list(map(int, claimed.split(","))))
