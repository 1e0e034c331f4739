"""Cubehelix: D. A. Green's helix (2011), and the colour space that the same equations define."""

import numpy as np
from numpy.typing import ArrayLike

from huegray.color.srgb import Colors, Floats, as_colors

# Rows (A, B), (C, D), (E, F): how far red, green and blue move with the cosine and the sine of the angle.
# From Green, "A colour scheme for the display of astronomical intensity images", BASI 39, 289.
GREEN = ((-0.14861, 1.78277), (-0.29227, -0.90649), (1.97294, 0.0))

_NOTHING = 1e-9


def helix(t: Floats, gray: Floats, start: float, rotations: float, saturation: float) -> Colors:
    """Green's helix at `t` from 0 to 1, around the given lumas. It may leave sRGB."""
    # The colour space counts hue from 120 degrees further on, and its saturation is half of Green's.
    hue = 360 * (start / 3 + rotations * t) - 120
    return from_cubehelix(np.stack(np.broadcast_arrays(hue, np.float64(saturation / 2), gray), axis=-1))


def from_cubehelix(hsl: ArrayLike, coefficients: ArrayLike = GREEN) -> Colors:
    """(hue in degrees, saturation, lightness) to sRGB, unclipped. A NaN hue or saturation gives a neutral."""
    hue, saturation, lightness = np.moveaxis(as_colors(hsl), -1, 0)
    angle = np.radians(hue + 120)
    amplitude = saturation * lightness * (1 - lightness)
    swing = np.nan_to_num([amplitude * np.cos(angle), amplitude * np.sin(angle)])
    return np.asarray(np.stack([lightness, *swing], axis=-1) @ _basis(coefficients).T)


def to_cubehelix(rgb: ArrayLike, coefficients: ArrayLike = GREEN) -> Colors:
    """sRGB to (hue from 0 to 360, saturation, lightness). A neutral has a NaN hue and saturation 0."""
    lightness, x, y = np.moveaxis(as_colors(rgb) @ np.linalg.inv(_basis(coefficients)).T, -1, 0)
    amplitude = np.hypot(x, y)
    room = lightness * (1 - lightness)
    colored = (amplitude > _NOTHING) & (room != 0)
    hue = np.where(colored, (np.degrees(np.arctan2(y, x)) - 120) % 360, np.nan)
    saturation = np.where(colored, amplitude, 0) / np.where(colored, room, 1)
    return np.stack([hue, saturation, lightness], axis=-1)


def blend(first: Colors, last: Colors, t: Floats, *, long: bool = False, gamma: float = 1) -> Colors:
    """The colours at `t` between pairs of sRGB colours, interpolated in the cubehelix space. Unclipped."""
    start, end = _with_gaps(first), _with_gaps(last)
    start, end = np.where(np.isnan(start), end, start), np.where(np.isnan(end), start, end)
    change = end - start
    if not long:
        change[..., 0] -= 360 * np.round(change[..., 0] / 360)
    return from_cubehelix(start + change * np.stack([t, t, t**gamma], axis=-1))


def _with_gaps(rgb: Colors) -> Colors:
    """Cubehelix coordinates, with NaN also for the saturation of black and white, which have none."""
    hsl = to_cubehelix(rgb)
    hsl[..., 1] = np.where(np.abs(hsl[..., 2] - 0.5) > 0.5 - _NOTHING, np.nan, hsl[..., 1])
    return hsl


def _basis(coefficients: ArrayLike) -> Floats:
    """The matrix from (lightness, amplitude cos, amplitude sin) to sRGB."""
    return np.column_stack([np.ones(3), np.reshape(np.asarray(coefficients, dtype=np.float64), (3, 2))])
