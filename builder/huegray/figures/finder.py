"""What a figure uses: its background, its colormaps and its classes."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from huegray.figures.classes import Peak, find_peaks, true_classes
from huegray.figures.colormaps import Colormaps
from huegray.figures.ink import (
    Ink,
    Integers,
    Mask,
    background,
    gray_fills,
    lattice,
    pack,
    sample_ink,
    size,
    unpack,
)

LIMITS = {
    "mostColormaps": 3,
    "fewestCells": 12,  # a gradient has at least this many colours, in cells 8 levels wide
    "besideMap": 60,  # the pixels that a class needs beside a colormap, whose specks are many
    "fill": 7,  # levels within which a pixel belongs to a class's fill
    "clear": 0.62,  # the share of those within twice that. Along a gradient it is a half
    "mostFills": 24,
    "looseShare": 0.003,  # of the picture, and ...
    "looseInk": 0.35,  # ... of its broad colour: this much in no class or colormap is a photograph
    "grayShades": 0.12,  # so is this share of a picture in shaded gray
}


@dataclass(frozen=True)
class Found:
    background: Integers
    classes: list[Integers]
    colormaps: list[str]
    unknown: bool
    """Whether it has a photograph, or a colormap that was not recognised."""
    colored: bool


def find(pixels: NDArray[np.uint8], known: Callable[[], Colormaps]) -> Found:
    """`known` is called only for a picture with gradients, since most have none and it is slow at first."""
    grid = lattice(pixels)
    ground = background(grid)
    ink = sample_ink(pixels, ground)
    names, rest = _colormaps(ink, known)
    peaks = true_classes(find_peaks(ink.rgb[rest & ink.core], ink.fill[rest & ink.core], ink.scale), ground)
    peaks = [peak for peak in peaks if not names or peak.pixels >= LIMITS["besideMap"]]
    broad, noticeable = ink.rgb[rest & ink.thick], LIMITS["looseShare"] * pixels.size / 3 / ink.scale
    if not peaks and not names and len(broad) < noticeable:
        return Found(ground, [], [], unknown=_is_shaded(grid), colored=False)

    filled = _in_fills(broad, peaks)
    loose = len(broad) - filled
    if loose >= max(noticeable, LIMITS["looseInk"] * max(ink.thick.sum(), len(ink.rgb) / 2)):
        beside = [peak.rgb for peak in peaks if peak.exact and filled >= loose / 2]  # a chart may stand beside it
        return Found(ground, beside, names, unknown=True, colored=True)
    grays = gray_fills(grid, ground) if peaks and not names else []
    return Found(ground, [peak.rgb for peak in peaks] + grays, names, unknown=False, colored=True)


def _colormaps(ink: Ink, known: Callable[[], Colormaps]) -> tuple[list[str], Mask]:
    """Their names, and which of the samples they leave unexplained."""
    names: list[str] = []
    unclaimed = np.ones(len(ink.rgb), dtype=bool)
    while len(names) < LIMITS["mostColormaps"]:
        gradients = ink.rgb[unclaimed & ink.smooth]
        if np.count_nonzero(np.bincount(pack(gradients, 3)) > 1) < LIMITS["fewestCells"]:
            break
        if (index := known().recognise(gradients, ink.rgb[unclaimed & ink.thick], ink.scale)) is None:
            break
        names.append(known().names[index])
        unclaimed &= ~known().holds(index, ink.rgb)
    # A line may share a colour with a map. All else that is not a plain fill is the map or its fringe.
    return names, ink.thin | (ink.fill & unclaimed) if names else unclaimed


def _in_fills(broad: Integers, peaks: list[Peak]) -> int:
    """How many of the pixels have the colour of a peak that stands clear, as none along a gradient does."""
    keys, counts = np.unique(pack(broad), return_counts=True)
    colors, filled = unpack(keys), np.zeros(len(keys), dtype=bool)
    for peak in peaks[: int(LIMITS["mostFills"])]:
        apart = size(colors - peak.rgb)
        if counts[apart <= LIMITS["fill"]].sum() >= LIMITS["clear"] * counts[apart <= 2 * LIMITS["fill"]].sum():
            filled |= apart <= 2 * LIMITS["fill"]
    return int(counts[filled].sum())


def _is_shaded(grid: Integers) -> bool:
    """Whether much of a gray picture is in none of its few commonest grays."""
    counts = np.sort(np.bincount(grid[..., 1].ravel() // 4))
    return bool(counts[:-6].sum() >= LIMITS["grayShades"] * counts.sum())
