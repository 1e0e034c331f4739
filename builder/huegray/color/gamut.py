"""Bringing colours back inside sRGB."""

import numpy as np
from numpy.typing import NDArray

from huegray.color.gray import gray_model
from huegray.color.srgb import Colors, Floats


def outside(rgb: Colors) -> NDArray[np.bool_]:
    """Which colours lie outside sRGB by more than the error of a conversion."""
    return np.asarray((np.abs(rgb - 0.5) > 0.5 + 1e-6).any(axis=-1))


def fit(rgb: Colors, weights: Floats) -> Colors:
    """Pull colours outside the unit cube toward their neutral, keeping `rgb @ weights`."""
    neutral = np.clip(rgb @ weights, 0, 1)[..., None]
    offset = rgb - neutral
    room = np.where(offset > 0, 1 - neutral, neutral)
    reach = np.abs(offset)
    share = np.divide(room, reach, out=np.ones_like(reach), where=reach > room)
    return np.asarray(np.clip(neutral + offset * share.min(axis=-1, keepdims=True), 0, 1))


def fit_srgb(rgb: Colors, model: str) -> Colors:
    """sRGB colours moved inside the gamut without changing their gray under `model`."""
    space = gray_model(model)
    fitted = np.clip(rgb, 0, 1)
    strays = (fitted != rgb).any(axis=-1)
    if strays.any():
        fitted[strays] = space.leave(fit(space.enter(rgb[strays]), space.weights))
    return fitted
