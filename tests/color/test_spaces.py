import numpy as np
import pytest
from coloraide import Color
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from scipy.interpolate import PchipInterpolator

import huegray
from huegray.color.cubic import monotone_cubic
from huegray.color.gamut import fit_srgb
from huegray.color.lab import from_xyz, to_xyz
from huegray.color.srgb import decode, encode, from_hex, to_hex
from tests.support import KNOWN, assert_near, gray_of, levels

MODELS = ["luminance", "luma", "luma709"]
colors = st.tuples(*[st.floats(0, 1)] * 3).map(np.array)
RANDOM = np.random.default_rng(0).random((200, 3))


@pytest.mark.parametrize("model", MODELS)
def test_gray_follows_its_formula(model):
    assert_near(huegray.to_gray(RANDOM, model), gray_of(RANDOM, model), 1e-7)


@pytest.mark.parametrize(("model", "tolerance"), [("luminance", 2), ("luma", 1), ("luma709", 1)])
def test_gray_predicts_the_levels_that_real_converters_gave(model, tolerance):
    # Ghostscript weighs the channels for a D50 white, which costs a second level: see exports/test_converters.py.
    predicted = 255 * huegray.to_gray(levels(KNOWN["converters"]["colors"]) / 255, model)
    assert_near(predicted.round(), KNOWN["converters"][model]["levels"], tolerance)


def test_pillow_uses_luma():
    picture = Image.fromarray((255 * RANDOM).astype(np.uint8)[None])
    assert_near(picture.convert("L"), np.round(255 * huegray.to_gray(np.asarray(picture) / 255, "luma")))


def test_hex_is_lower_case_and_rounds_half_up():
    assert to_hex(np.array([[0.5, 0.5 / 255, 2.5 / 255], [0.3, 0.7, 1]])) == ["#800103", "#4db3ff"]


def test_every_level_survives_hex():
    written = [f"#{level:02x}{255 - level:02x}00" for level in range(256)]
    assert to_hex(from_hex(written)) == written


@pytest.mark.parametrize(("color", "expected"), KNOWN["cubehelix_space"].items())
def test_cubehelix_coordinates_match_d3(color, expected):
    found = huegray.to_cubehelix(levels(color)[0] / 255)
    np.testing.assert_allclose(found, np.array(expected, dtype=float), atol=1e-6, equal_nan=True)


@pytest.mark.parametrize(("convert", "space"), [(huegray.to_lab, "lab-d65"), (to_xyz, "xyz-d65")])
def test_lab_and_xyz_match_coloraide(convert, space):
    assert_near(convert(RANDOM), [Color("srgb", rgb).convert(space).coords() for rgb in RANDOM], 1e-5)


@pytest.mark.parametrize(
    ("there", "back"),
    [
        (decode, encode),
        (to_xyz, from_xyz),
        (huegray.to_lab, huegray.from_lab),
        (huegray.to_cubehelix, huegray.from_cubehelix),
    ],
)
@given(rgb=colors)
def test_each_space_round_trips(there, back, rgb):
    assert_near(back(there(rgb)), rgb, 1e-8)


def test_cubehelix_round_trips_with_coefficients_whose_f_is_not_zero():
    coefficients = [[-0.2, 1.6], [-0.3, -0.8], [1.9, 0.4]]
    hsl = huegray.to_cubehelix(RANDOM, coefficients)
    assert_near(huegray.from_cubehelix(hsl, coefficients), RANDOM, 1e-9)
    # Hue -30 puts the angle at 90 degrees, where only B, D and F count.
    assert_near(huegray.from_cubehelix([-30, 1, 0.5], coefficients), [0.9, 0.3, 0.6], 1e-12)


@pytest.mark.parametrize("model", MODELS)
@given(rgb=st.tuples(*[st.floats(-1, 2)] * 3).map(lambda row: np.array([row])))
def test_fitting_keeps_gray_and_lands_inside(model, rgb):
    fitted = fit_srgb(rgb, model)
    assert fitted.min() >= 0
    assert fitted.max() <= 1
    assert_near(huegray.to_gray(fitted, model), np.clip(huegray.to_gray(rgb, model), 0, 1), 1e-9)


def test_fitting_stops_at_the_gamuts_edge_and_leaves_other_colours_alone():
    # Luma 0.6: red is 0.8 above it and has room for 0.4, so every channel goes half way.
    fitted = fit_srgb(np.array([[1.4, 0.18 / 0.7, 0.18 / 0.7], [0.2, 0.4, 0.6]]), "luma")
    assert_near(fitted, [[1, 0.3 / 0.7, 0.3 / 0.7], [0.2, 0.4, 0.6]], 1e-12)


@pytest.mark.parametrize("convert", [huegray.to_lab, huegray.from_lab, huegray.to_cubehelix, huegray.from_cubehelix])
def test_conversions_broadcast_and_refuse_other_shapes(convert):
    assert_near(convert(RANDOM.reshape(4, 50, 3))[1, 2], convert(RANDOM[52].tolist()), 1e-9)
    with pytest.raises(ValueError, match="three coordinates"):
        convert([0.1, 0.2])


@pytest.mark.parametrize("count", [2, 3, 4, 12])
def test_the_monotone_cubic_is_scipys(count):
    random = np.random.default_rng(count)
    at, points, t = (
        np.cumsum(random.uniform(0.1, 1, count)),
        random.integers(-3, 4, (count, 40)) / 2,
        np.linspace(0, 1, 99),
    )
    t = at[0] + t * np.ptp(at)
    assert_near(monotone_cubic(at, points)(t), PchipInterpolator(at, points)(t), 1e-12)
