"""Measures of colour difference, in CAM02-UCS."""

from functools import cache

import numpy as np
from scipy.spatial.distance import pdist

from huegray.color.srgb import Colors, Floats
from huegray.measures.grays import Finding
from huegray.measures.vision import DEFICIENCIES, appearances

CVD_STRIDE = 16
STEP_STRIDE = 8


def class_distances(classes: Colors) -> dict[str, Finding]:
    normal, *deficient = appearances(classes)
    return {
        "distance": _closest(normal, "normal vision", 0),
        "cvd_distance": min(_closest(seen, name, 0) for name, seen in zip(DEFICIENCIES, deficient, strict=True)),
    }


def ramp_distances(samples: Colors, *, cyclic: bool) -> dict[str, Finding]:
    normal, *deficient = appearances(samples)
    last = len(samples) - 1
    strides = steps(normal)
    mean = float(strides.mean())
    barred = _too_near(len(samples), cyclic)
    return {
        "length": Finding(mean * last / STEP_STRIDE, "normal vision", 0, last),
        "unevenness": Finding(float(strides.std()) / max(mean, 1e-6), "normal vision", 0, last),
        "cvd_distance": min(_closest(seen, name, barred) for name, seen in zip(DEFICIENCIES, deficient, strict=True)),
    }


def steps(ucs: Colors, stride: int = STEP_STRIDE) -> Floats:
    """The distances between samples `stride` apart. Between neighbours, rounding to hex would swamp them."""
    return np.asarray(np.linalg.norm(ucs[..., stride:, :] - ucs[..., :-stride, :], axis=-1))


def _closest(ucs: Colors, under: str, barred: Floats | float) -> Finding:
    squares = pdist(ucs, "sqeuclidean")
    squares += barred
    nearest = int(squares.argmin())
    # pdist lists the pairs (0, 1), (0, 2), ... (1, 2), ...; find the row that holds this one.
    row_ends = np.cumsum(np.arange(len(ucs) - 1, 0, -1))
    first = int(np.searchsorted(row_ends, nearest, side="right"))
    return Finding(float(np.sqrt(squares[nearest])), under, first, len(ucs) - int(row_ends[first] - nearest))


@cache
def _too_near(count: int, cyclic: bool) -> Floats:
    """Infinity for each pair of samples that is allowed to look alike, in the order of pdist."""
    first, second = np.triu_indices(count, 1)
    apart = second - first
    if cyclic:
        apart = np.minimum(apart, count - 1 - apart)  # the last sample repeats the first
    return np.where(apart < CVD_STRIDE, np.inf, 0.0)
