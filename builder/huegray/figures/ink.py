"""A picture's background, and a sample of its coloured pixels with what surrounds each.

This, `classes`, `colormaps` and `finder` have twins in `assets/check/`. All count in levels from 0 to 255.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]

LIMITS = {
    "neutral": 12,  # a colour's channels differ by more than this
    "mostSamples": 40_000,
    "flat": 3,  # a flat pixel's neighbours are within this
    "bend": 6,  # how far a gradient may depart from a straight line, besides half of its slope
    "reach": 3,  # pixels: past the antialiasing of an edge
    "broad": 7,  # pixels: past the side of a marker
    "halo": 30,  # JPEG tints the background around a mark by up to this
    "chroma": 12,  # its weight in how far a pixel stands out, since JPEG makes lightness ring at a mark's rim
    "overshadowed": 0.4,  # a pixel that stands out less than this share of one nearby is on that one's fringe
    "black": 56,  # no channel of a black outline reaches this
    "grayFill": 45,  # a gray fill is this far from the background; a panel or its heading is nearer
    "grayShare": 0.001,  # of the picture, for a gray fill
    "mostGrays": 4,
}
_REACH, _BROAD = int(LIMITS["reach"]), int(LIMITS["broad"])
_GOLDEN = 0.6180339887498949


@dataclass(frozen=True)
class Ink:
    rgb: Integers
    core: Mask
    """In a fill, or standing out more than its neighbours: where a mark has its true colour."""
    fill: Mask
    thin: Mask
    """With the background on both sides, as a line or a marker has."""
    thick: Mask
    """With colour all around."""
    smooth: Mask
    """On no edge."""
    scale: float
    """The pixels that each sample stands for."""


def pack(rgb: NDArray[np.integer], drop: int = 0) -> Integers:
    """One number for each colour, less the `drop` lowest bits of each channel."""
    red, green, blue = np.moveaxis(rgb.astype(np.int64) >> drop, -1, 0)
    return np.asarray((red << 2 * (8 - drop)) | (green << 8 - drop) | blue)


def unpack(keys: Integers | int) -> Integers:
    return np.asarray(np.asarray(keys)[..., None] >> np.array([16, 8, 0]) & 255)


def commonest(keys: Integers) -> tuple[int, int]:
    """A value and its count. Of equals, the lowest."""
    values, counts = np.unique(keys, return_counts=True)
    return int(values[counts.argmax()]), int(counts.max())


def chroma(rgb: NDArray[np.integer]) -> NDArray[np.integer]:
    red, green, blue = np.moveaxis(rgb, -1, 0)
    return np.asarray(np.maximum(np.maximum(red, green), blue) - np.minimum(np.minimum(red, green), blue))


def size(differences: NDArray[np.integer]) -> NDArray[np.integer]:
    """The largest difference of any channel."""
    red, green, blue = np.moveaxis(np.abs(differences), -1, 0)
    return np.asarray(np.maximum(np.maximum(red, green), blue))


def lattice(pixels: NDArray[np.uint8]) -> Integers:
    """About a hundred rows and columns of a picture."""
    step = max(min(pixels.shape[:2]) // 100, 3)
    return pixels[::step, ::step].astype(np.int64)


def background(grid: Integers) -> Integers:
    """The border's colour, unless a panel of another neutral is larger. Without a plain border, white paper."""
    border, count = commonest(pack(np.concatenate([grid[0], grid[-1], grid[:, 0], grid[:, -1]])))
    if count < sum(grid.shape[:2]):
        return np.full(3, 255)
    panels = (chroma(grid) <= LIMITS["neutral"]) & (size(grid - unpack(border)) < LIMITS["grayFill"])
    return unpack(commonest(pack(grid[panels]))[0] if chroma(unpack(border)) <= LIMITS["neutral"] else border)


def gray_fills(grid: Integers, ground: Integers) -> list[Integers]:
    """Neutral areas too broad to be text or lines."""
    middle = grid[1:-1, 1:-1]
    around = grid[:-2, 1:-1], grid[2:, 1:-1], grid[1:-1, :-2], grid[1:-1, 2:], grid[2:, 2:], grid[:-2, :-2]
    flat = np.logical_and.reduce([size(middle - each) <= 2 * LIMITS["flat"] for each in around])
    keys = pack(middle[flat & (chroma(middle) <= LIMITS["neutral"]) & (size(middle - ground) >= LIMITS["grayFill"])])
    found: list[Integers] = []
    while keys.size and len(found) < LIMITS["mostGrays"]:
        gray = unpack(commonest(keys)[0])
        same = size(unpack(keys) - gray) <= LIMITS["neutral"]
        if same.sum() < max(LIMITS["grayShare"] * flat.size, 4):
            break
        found.append(gray)
        keys = keys[~same]
    return found


def sample_ink(pixels: NDArray[np.uint8], ground: Integers) -> Ink:
    height, width = pixels.shape[:2]
    flat = pixels.reshape(-1, 3)
    colored = chroma(pixels) > LIMITS["neutral"]
    if chroma(ground) > LIMITS["neutral"]:
        colored &= size(pixels.astype(np.int16) - ground.astype(np.int16)) > LIMITS["neutral"]
    inner = np.zeros((height, width), dtype=bool)
    inner[_REACH:-_REACH, _REACH:-_REACH] = colored[_REACH:-_REACH, _REACH:-_REACH]
    places = np.flatnonzero(inner)
    total, most = len(places), int(LIMITS["mostSamples"])
    if total > most:  # by the golden ratio, which no stripe of the picture can keep step with
        places = places[np.sort(np.arange(most) * _GOLDEN % 1 * total).astype(np.intp)]

    def at(offset: int) -> NDArray[np.int16]:
        return flat.take(places + offset, axis=0, mode="clip").astype(np.int16) - ground.astype(np.int16)

    here = at(0)
    fill, core, thick, smooth = (np.ones(len(places), dtype=bool) for _ in range(4))
    thin, depth, black = ~fill, _depth(here), size(here + ground) < LIMITS["black"]
    for step in 1, width:
        (before, after), (left, right), far = ((at(-step * reach), at(step * reach)) for reach in (1, _REACH, _BROAD))
        slope = after - before
        bends = right - after - slope, before - left - slope, 2 * here - before - after
        smooth &= np.maximum.reduce([size(bend) for bend in bends]) <= LIMITS["bend"] + size(slope) / 2
        fill &= np.maximum.reduce([size(each - here) for each in (left, before, after, right)]) <= LIMITS["flat"]
        core &= depth >= np.maximum(_depth(before), _depth(after))
        core &= depth >= LIMITS["overshadowed"] * np.maximum(_depth(left), _depth(right))
        clear = [size(each) > LIMITS["halo"] for each in (left, right, *far)]
        thick &= np.logical_and.reduce(clear)
        thin |= np.maximum(size(far[0]), size(far[1])) <= LIMITS["neutral"]
        for each, is_clear in zip((left, right), clear, strict=False):  # JPEG bleeds a fill into its black outline
            core &= ~(black & is_clear & (chroma(each) > LIMITS["neutral"]) & (size(each - here) > LIMITS["black"]))
    thin &= size(here) > LIMITS["halo"]
    return Ink(here + ground, fill | core, fill, thin, thick, smooth, max(total / most, 1))


def _depth(offsets: NDArray[np.int16]) -> NDArray[np.int32]:
    """How far colours stand out, given as their offsets from the background. In whole numbers, so the twin agrees."""
    red, green, blue = offsets.T.astype(np.int32)
    tint = (red - green) ** 2 + (green - blue) ** 2 + (blue - red) ** 2
    return np.asarray(int(LIMITS["chroma"]) * tint + (red + green + blue) ** 2)
