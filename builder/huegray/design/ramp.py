"""A sequential ramp through given hues that is straight in all three grays and perceptually even.

The unknowns are ten CIELAB anchors, joined as `method: lab` joins them with `smooth: true`.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import PchipInterpolator
from scipy.optimize import least_squares

from huegray.catalogue.reader import from_keys
from huegray.color.gamut import fit_srgb
from huegray.color.gray import gray_levels, to_gray
from huegray.color.lab import from_lab, to_lab
from huegray.color.srgb import Colors, Floats, to_hex
from huegray.design.anneal import Progress
from huegray.errors import HuegrayError
from huegray.measures.distances import steps
from huegray.measures.gate import gate_faults
from huegray.measures.report import measure
from huegray.measures.vision import appearances

GRAYS = (0.12, 0.93)

_ANCHORS = np.linspace(0, 1, 10)
_T = np.linspace(0, 1, 129)  # every second sample, near enough
_STARTS = (0.3, 0.7, 1.1)  # shares of the given chroma; the fit has local minima
_NEUTRAL = 3  # the chroma below which a colour has no hue to keep
_LEAST_SPAN = 140  # the gate's 128 levels, and room for the models to disagree
_STRAY = 4.5  # levels that gray may stray from straight at no cost
_LENGTH = 128  # a little above viridis
_CVD_DISTANCE = 2.6


Tints = NDArray[np.complex128]  # a + ib: the angle is the hue, and the length the chroma


@dataclass(frozen=True)
class _Aim:
    """What the ramp should be at each of `_T`. Tints are in CAM02-UCS, since CIELAB's blues bend toward purple."""

    gray: Floats
    neutral: Tints
    hue: Tints
    chroma: Floats


def design_ramp(colors: Colors, gray: tuple[float, float] | None, progress: Progress) -> dict[str, object]:
    """By default the ramp runs from dark to light, unless its first colour is lighter than its last."""
    if gray is None:
        gray = GRAYS[::-1] if to_gray(colors[0]) > to_gray(colors[-1]) else GRAYS
    if 255 * abs(gray[0] - gray[1]) < _LEAST_SPAN:
        raise HuegrayError(
            f"a gray-safe ramp spans at least half of all grays. Make --gray {_LEAST_SPAN / 255:.2f} or more wide"
        )
    grays = np.linspace(*gray, len(_T))
    aim = _Aim(
        255 * grays,
        _seen_tints(_neutrals(grays)),
        *_sweep(_seen_tints(colors) - _seen_tints(_neutrals(to_gray(colors)))),
    )
    fits = []
    for done, vividness in enumerate(_STARTS):
        progress(done / len(_STARTS))
        fits.append(_fit(_first_guess(colors, grays, vividness), aim))
    for _, anchors in sorted(fits, key=lambda fit: fit[0]):
        keys: dict[str, object] = {
            "kind": "sequential",
            "method": "lab",
            "lightness": "keep",
            "smooth": True,
            "colors": [{"lab": anchor} for anchor in anchors.round(1).tolist()],
        }
        if not gate_faults(measure(from_keys("ramp", keys))):
            return keys
    fewer = ",".join(to_hex(colors[[0, -1]]))
    raise HuegrayError(f'no gray-safe ramp was found through these hues. Try fewer, such as --ramp "{fewer}"')


def _neutrals(grays: Floats) -> Colors:
    return np.repeat(grays[:, None], 3, axis=1)


def _tints(coordinates: Colors) -> Tints:
    return coordinates[..., 1] + 1j * coordinates[..., 2]


def _seen_tints(rgb: Colors) -> Tints:
    return _tints(appearances(rgb)[0])


def _sweep(tints: Tints) -> tuple[Tints, Floats]:
    """The hue, as a unit tint, and the chroma at each of `_T`, passing through these evenly spaced tints."""
    at, colored = np.linspace(0, 1, len(tints)), np.abs(tints) > _NEUTRAL
    angle = np.interp(_T, at[colored], np.unwrap(np.angle(tints[colored]))) if colored.any() else 0 * _T
    return np.exp(1j * angle), np.interp(_T, at, np.abs(tints))


def _first_guess(colors: Colors, grays: Floats, vividness: float) -> Floats:
    hue, chroma = _sweep(_tints(to_lab(colors)))
    tint = hue * np.minimum(chroma, 45) * vividness
    lab = to_lab(_neutrals(grays))[:, 0], tint.real, tint.imag
    return np.column_stack([np.interp(_ANCHORS, _T, each) for each in lab]).ravel()


def _fit(start: Floats, aim: _Aim) -> tuple[float, Colors]:
    bounds = np.tile([0, -128, -128], len(_ANCHORS)), np.tile([100, 128, 128], len(_ANCHORS))

    def jacobian(x: Floats) -> Floats:
        # One batch of nudged ramps costs little more than a single ramp.
        rows = _residuals(np.vstack([x, x + 0.01 * np.eye(len(x))]), aim)
        return np.asarray((rows[1:] - rows[0]).T / 0.01)

    def residuals(x: Floats) -> Floats:
        return np.asarray(_residuals(x[None], aim)[0])

    result = least_squares(residuals, np.clip(start, *bounds), jacobian, bounds=bounds, max_nfev=200)
    return float(result.cost), result.x.reshape(-1, 3)


def _residuals(unknowns: Floats, aim: _Aim) -> Floats:
    """A row of weighted shortcomings for each row of anchors."""
    anchors = unknowns.reshape(len(unknowns), -1, 3)
    wanted = PchipInterpolator(_ANCHORS, anchors, axis=1)(_T)
    rgb = fit_srgb(from_lab(wanted), "luminance")
    lab, levels, seen = to_lab(rgb), gray_levels(rgb), appearances(rgb)

    line = levels[..., :1] + (levels[..., -1:] - levels[..., :1]) * _T
    strides = steps(seen[0], 4)
    pace = strides.mean(axis=-1, keepdims=True)
    tint = (_tints(seen[0]) - aim.neutral) * aim.hue.conj()  # real: along the wanted hue; imaginary: off it
    hues_span = np.ptp(np.unwrap(np.angle(aim.hue)))
    terms = [
        2.0 * np.maximum(np.abs(levels - line) - _STRAY, 0).transpose(1, 0, 2),
        0.5 * (levels[0] - aim.gray)[:, [0, -1]],
        1.0 * np.maximum(np.abs(levels - aim.gray)[..., [0, -1]] - 12, 0).transpose(1, 0, 2),
        40.0 * (strides / pace - 1),
        # A ramp of one hue has nowhere to gain length but in garish chroma, so the pull grows with the hues' span.
        min(hues_span / 2, 1) * np.maximum(_LENGTH - pace * 32, 0),
        12.0 * np.maximum(_CVD_DISTANCE - steps(seen[1:], 8), 0).transpose(1, 0, 2),
        0.5 * tint.imag,
        0.8 * np.minimum(tint.real - np.minimum(0.8 * aim.chroma, 16), 0),  # no fading to gray on the way
        # The ends could gain length cheaply by curling into another hue.
        3.0 * tint.imag[:, [0, -1]],
        3.0 * np.minimum(tint.real - np.minimum(aim.chroma, 10), 0)[:, [0, -1]],
        0.08 * (tint.real - aim.chroma),
        5.0 * (aim.chroma.max() < _NEUTRAL) * wanted[..., 1:],  # a ramp of neutrals stays neutral
        0.6 * (wanted - lab)[..., 1:],  # the gamut's edge would put a crease in the ramp
        0.25 * np.diff(anchors, 2, axis=1),
    ]
    return np.concatenate([term.reshape(len(unknowns), -1) for term in terms], axis=1)
