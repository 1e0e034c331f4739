"""Recognising a colormap by how much of its length a picture's gradients cover."""

from collections.abc import Mapping

import numpy as np

from huegray.color.srgb import Floats
from huegray.figures.ink import Integers, Mask, chroma, pack, size

LIMITS = {
    "fewestPixels": 6,  # in a cell and its neighbours, for it to count as covered
    "coverage": 0.9,
    "leastColour": 0.2,  # the share of a map that must have colour
    "far": 24,  # levels; a colour further than this from a map counts as only this far
    "misfit": 5,  # the mean levels from a map to the picture's nearest colours, beyond which it is another map
    "vivid": 16,  # the chroma from which a map's sample is sure to count as ink
    "tie": 0.1,
    "steep": 15,  # levels from one sample to the next
    "mostColours": 2000,
}
_CELLS = 32  # along each side of the colour cube


class Colormaps:
    """Tables of 256 colours by name. Of two that fit alike, the first wins."""

    def __init__(self, tables: Mapping[str, Integers]) -> None:
        self.names, self.tables = list(tables), np.array(list(tables.values()), dtype=np.int64)
        self._colored = chroma(self.tables) > LIMITS["vivid"]
        self._cells = pack(self.tables, 3)
        self.steep = np.median(size(np.diff(self.tables, axis=1)), axis=1) > LIMITS["steep"]

    def recognise(self, gradients: Integers, broad: Integers, scale: float) -> int | None:
        """The index of the map that the pixels of gradients come from. A map as steep as `flag` leaves none smooth."""
        index = self._best(gradients, ~self.steep, scale)
        return self._best(broad, self.steep, scale) if index is None else index

    def _best(self, rgb: Integers, allowed: Mask, scale: float) -> int | None:
        covered = _spread(np.bincount(pack(rgb, 3), minlength=_CELLS**3)) >= max(LIMITS["fewestPixels"] / scale, 2)
        lengths = self._colored.sum(axis=1)
        hits = (covered[self._cells] & self._colored).sum(axis=1)
        likely = np.flatnonzero(
            allowed & (hits >= LIMITS["coverage"] * lengths) & (lengths >= 256 * LIMITS["leastColour"])
        )
        if not likely.size:
            return None
        colors = _distinct(rgb)
        best, best_cost = None, np.inf
        for index in likely.tolist():
            apart = np.minimum(_distances(self.tables[index], colors), LIMITS["far"])
            misfit = apart[self._colored[index]].min(axis=1).mean()
            cost = misfit + apart.min(axis=0).mean()
            if misfit <= LIMITS["misfit"] and cost < best_cost - LIMITS["tie"]:
                best, best_cost = index, cost
        return best

    def table(self, name: str) -> Integers:
        return np.asarray(self.tables[self.names.index(name)])

    def holds(self, index: int, rgb: Integers) -> Mask:
        """Which pixels are near a map."""
        return np.asarray(_spread(np.bincount(self._cells[index], minlength=_CELLS**3), 2)[pack(rgb, 3)] > 0)


def _distances(first: Integers, second: Integers) -> Floats:
    a, b = first.astype(np.float32), second.astype(np.float32)
    return np.asarray(np.sqrt((a**2).sum(axis=1)[:, None] + (b**2).sum(axis=1) - 2 * a @ b.T))


def _distinct(rgb: Integers) -> Integers:
    """A colour from each small cell, from the fullest cells."""
    _, first, counts = np.unique(pack(rgb, 2), return_index=True, return_counts=True)
    return rgb[first[np.argsort(-counts, kind="stable")[: int(LIMITS["mostColours"])]]]


def _spread(counts: Integers, reach: int = 1) -> Integers:
    """Each cell's count with its neighbours'."""
    cube = counts.reshape((_CELLS,) * 3)
    for _ in range(reach):
        for axis in range(3):
            along, total = np.moveaxis(cube, axis, 0), cube.copy()
            view = np.moveaxis(total, axis, 0)
            view[1:] += along[:-1]
            view[:-1] += along[1:]
            cube = total
    return cube.ravel()
