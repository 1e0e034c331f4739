"""Colours at data values, as files list them, to a `Table`: finding the classes and the jumps."""

from collections.abc import Sequence

import numpy as np

from huegray.color.srgb import Colors, Floats
from huegray.errors import warn
from huegray.sources.table import Table
from huegray.spec.values import Fault

_RAMP_SLICES = 200  # this many flat slices of one width are a ramp
_NEARLY_EQUAL = 0.02  # of a class's width: a step this short is a boundary


def from_stops(values: Sequence[float] | Floats, colors: Colors) -> Table:
    """A value may repeat, which makes a jump. The values may also fall."""
    at = np.asarray(values, dtype=np.float64)
    if len(at) < 2 or at[0] == at[-1]:
        raise Fault("needs colours at two different values at least. Add another")
    if at[0] > at[-1]:
        at, colors = at[::-1], colors[::-1]
    if (falls := np.flatnonzero(np.diff(at) < 0)).size:
        order = f"{at[falls[0] + 1]:g} follows {at[falls[0]]:g}"
        raise Fault(f"its values are out of order: {order}. Sort them, or if it holds several tables, keep one")
    return _as_classes(at, colors) or _as_ramp(at, colors)


def open_ended(breaks: Sequence[float]) -> list[float]:
    """Give an end class that has no width, or no end, the width of its neighbour."""
    found = list(breaks)
    for end, inner, beyond in (0, 1, 2), (-1, -2, -3):
        if len(found) > 2 and (found[end] == found[inner] or np.isinf(found[end])):
            width = found[inner] - found[beyond]
            width = width if width and np.isfinite(width) else float(end or 1) * -1
            found[end] = float(f"{found[inner] + width:.12g}")
            warn(f"the class beyond {found[inner]:g} has no end, so it is drawn as far as {found[end]:g}")
    return found


def _as_classes(at: Floats, colors: Colors) -> Table | None:
    changes = np.flatnonzero(np.abs(np.diff(colors, axis=0)).max(axis=1) > 1e-9)
    starts, ends = np.append(at[0], at[changes + 1]), np.append(at[changes], at[-1])
    widths = np.where(ends > starts, ends - starts, np.inf)
    sharp = starts[1:] - ends[:-1] <= _NEARLY_EQUAL * np.minimum(widths[:-1], widths[1:])
    if not changes.size or not sharp.all() or np.isinf(widths[1:-1]).any() or np.isinf(widths).all():
        return None
    if len(at) >= 2 * _RAMP_SLICES and len(at) % 2 == 0 and np.ptp(at[1::2] - at[::2]) < 0.01 * (at[1] - at[0]):
        return Table(colors[::2], positions=np.linspace(at[0], at[-1], len(at) // 2).tolist())
    inner = list(map(_tidy, starts[1:], np.minimum(widths[:-1], at[-1] - at[0])))
    low, high = (inner[end] if np.isinf(widths[end]) else float(at[end]) for end in (0, -1))
    return Table(colors[np.append(0, changes + 1)], breaks=open_ended([low, *inner, high]))


def _tidy(boundary: float, width: float) -> float:
    """The round number that a boundary lies a hair below, as those for gdaldem do."""
    hair = max(abs(boundary) * 1.2e-7, width * 1e-9)
    rounded = (round(float(boundary), decimals) + 0.0 for decimals in range(40))
    return next((each for each in rounded if 0 <= each - boundary <= hair), float(boundary))


def _as_ramp(at: Floats, colors: Colors) -> Table:
    fresh = np.append(True, (np.diff(at) > 0) | (np.abs(np.diff(colors, axis=0)).max(axis=1) > 1e-9))
    positions, colors = at[fresh].tolist(), colors[fresh]
    # A spec's positions must rise, so the lower side of a jump moves down by a hair.
    hair = max(1e-9 * (at[-1] - at[0]), 4e-12 * np.abs(at).max())
    for index in range(len(positions) - 2, -1, -1):
        positions[index] = min(positions[index], positions[index + 1] - hair)
    inside = np.array(positions) >= at[0]
    return Table(colors[inside], positions=np.array(positions)[inside].tolist())
