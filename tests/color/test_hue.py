import colorsys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from huegray import hue_gray, to_gray
from huegray.color.hue import to_hue_saturation
from tests.support import assert_near, gray_of

MODELS = ["luminance", "luma", "luma709"]


@given(st.floats(-1e4, 1e4), st.floats(0, 1), st.floats(0, 1), st.sampled_from(MODELS))
def test_any_hue_and_saturation_has_a_colour_of_the_gray_asked_for(hue, gray, saturation, model):
    rgb = hue_gray(hue, gray, saturation, model)
    assert 0 <= rgb.min() <= rgb.max() <= 1
    assert abs(to_gray(rgb, model) - gray) < 1e-9


@given(st.floats(1, 359), st.floats(0.05, 0.95), st.floats(0.05, 1))
def test_the_colour_has_the_hue_and_saturation_asked_for(hue, gray, saturation):
    rgb = hue_gray(hue, gray, saturation, "luma")
    turn, _, found = colorsys.rgb_to_hls(*rgb)
    assert_near([360 * turn, found], [hue, saturation], 1e-6)
    assert_near(to_hue_saturation(rgb, "luma"), [hue, saturation], 1e-6)


@pytest.mark.parametrize("model", MODELS)
def test_the_edges_of_every_range_give_finite_colours_without_a_warning(model):
    hue, gray, saturation = np.meshgrid([*range(0, 361, 60), -45, 720], [0, 0.5, 1], [0, 1])
    assert_near(gray_of(hue_gray(hue, gray, saturation, model), model), gray, 1e-7)


def test_numbers_of_any_type_give_the_same_colours():
    expected = hue_gray(120.0, 1.0, 1.0), hue_gray(120.0, 0.5, 1.0)
    assert_near(hue_gray(np.uint8(120), [1, 0.5], np.int64(1)), expected, 0)
    assert_near(hue_gray([120, 120], (1, np.float32(0.5)), 1), expected, 0)


def test_more_colours_than_one_block_keep_their_places():
    hues = np.linspace(0, 360, 20_000).reshape(2, -1)
    assert_near(hue_gray(hues, [[0.3], [0.7]])[1, -7], hue_gray(hues[1, -7], 0.7), 1e-12)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("drift", [0, 2, 6, 25])
def test_max_drift_finds_the_saturation_that_an_exhaustive_search_does(model, drift):
    random = np.random.default_rng(1)
    hue, gray = random.uniform(0, 360, 60), random.uniform(0.05, 0.95, 60)
    saturations = np.linspace(0, 0.9, 1801)[:, None]
    every = hue_gray(hue, gray, saturations, model)
    holds = np.max([abs(255 * (gray_of(every, other) - gray)) for other in MODELS], axis=0) <= drift + 1e-6
    found = to_hue_saturation(hue_gray(hue, gray, 0.9, model, max_drift=drift), model)[1]
    assert_near(found, (saturations * holds).max(axis=0), 0.001)


@pytest.mark.parametrize(
    ("arguments", "word"),
    [((np.nan, 0.5), "hue"), ((0, 128), "gray"), ((0, 0.5, -1), "saturation"), ((0, 0.5, 1, "lightness"), "luma709")],
)
def test_a_bad_argument_is_named(arguments, word):
    with pytest.raises(ValueError, match=word):
        hue_gray(*arguments)
