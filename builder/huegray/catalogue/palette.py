"""A palette: a spec's colours, and the ways to cut, mirror and rescale them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from huegray.color.gamut import outside
from huegray.color.gray import to_gray
from huegray.color.srgb import Colors, Floats, quantize, to_hex
from huegray.errors import HuegrayError, nearby
from huegray.methods.schema.spec import Spec
from huegray.methods.schema.values import Fault, class_count, interval

SAMPLES = np.linspace(0, 1, 256)


class _Table(NamedTuple):
    """Colours before any mirroring, and the t at which each was taken."""

    t: Floats
    rgb: Colors


@dataclass(frozen=True, eq=False)
class Palette:
    """Colours over a domain of data values. Get one from `huegray.load`."""

    name: str
    spec: Spec = field(repr=False)
    domain: tuple[float, float]
    keys: Mapping[str, object] = field(repr=False)
    """The spec's keys with their values as written."""
    text: str = field(default="", repr=False)
    path: Path | None = field(default=None, repr=False)
    _cut: _Table | None = field(default=None, repr=False)
    _mirrored: bool = field(default=False, repr=False)

    def __call__(self, values: ArrayLike) -> Colors:
        """Data values to sRGB floats. Values beyond the domain are clamped, and NaN gets the first colour."""
        low, high = self.domain
        t = (np.clip(np.nan_to_num(np.asarray(values, dtype=np.float64), nan=low), low, high) - low) / (high - low)
        if not self.discrete:
            return self.ramp(t.reshape(-1)).reshape(*t.shape, 3)
        count = len(self.rgb)
        # The allowance keeps a boundary in its upper class when division leaves it just short.
        return np.take(self.rgb, np.minimum((t * count + 1e-9).astype(np.intp), count - 1), axis=0)

    def colors(self, n: int | None = None) -> list[str]:
        """Hex colours: `n` classes, or by default the palette's own classes or its 256 samples."""
        return to_hex((self if n is None else self.cut(n)).rgb)

    def cut(self, n: int) -> "Palette":
        """A ramp as `n` classes, or `n` of a qualitative palette's classes."""
        return self.cuts([n])[0]

    def cuts(self, counts: Sequence[int]) -> list["Palette"]:
        """`cut` for several counts, at about the cost of one."""
        try:
            counts = [class_count(count) for count in counts]
        except Fault as fault:
            raise HuegrayError(f"{self.name}: {fault}") from None
        if self.kind == "qualitative":
            return [replace(self, _cut=self._subset(count)) for count in counts]
        grids = [self._evenly(count) for count in counts]
        tables = np.split(self.spec.sample(np.concatenate(grids)), np.cumsum(counts)[:-1])
        return [replace(self, _cut=_Table(t, rgb)) for t, rgb in zip(grids, tables, strict=True)]

    def reversed(self) -> "Palette":
        """The mirror image, over the same domain."""
        return replace(self, _mirrored=not self._mirrored)

    def over(self, low: float, high: float) -> "Palette":
        """The same colours stretched over other data values."""
        try:
            return replace(self, domain=interval([low, high]))
        except Fault as fault:
            raise HuegrayError(f"domain: {fault}") from None

    @property
    def kind(self) -> str:
        return self.spec.kind

    @property
    def title(self) -> str:
        return self.spec.title or default_title(self.name)

    @property
    def label(self) -> str:
        """How messages refer to the palette: by its file, if it has one."""
        return self.name if self.path is None else str(nearby(self.path))

    @property
    def discrete(self) -> bool:
        return self.kind == "qualitative" or bool(self._cut or self.spec.classes)

    @cached_property
    def rgb(self) -> Colors:
        """The one table that every export and page draws on: the classes, or else 256 samples."""
        return self._finish(self._table.rgb)

    @cached_property
    def samples(self) -> Colors:
        """The underlying ramp at 256 samples, also where the palette is cut into classes."""
        return self._finish(self.spec.sample(SAMPLES)) if self.discrete else self.rgb

    def ramp(self, t: Floats) -> Colors:
        """The underlying ramp at a row of t from 0 to 1."""
        return self.spec.sample(1 - t if self._mirrored else t)

    @property
    def moved(self) -> int:
        """How many colours of `rgb` had to be moved into sRGB."""
        return int(outside(self.spec.curve(self._table.t)).sum())

    @cached_property
    def centre(self) -> float | None:
        """The t at which a diverging or tailed palette turns."""
        inner = np.unique([t for t in self.spec.corners if 0 < t < 1])
        if self.kind not in {"diverging", "tailed"} or not inner.size:
            return None
        first, *gray, last = to_gray(self.spec.sample(np.array([0, *inner, 1])), self.spec.own_model)
        beyond = np.maximum(np.array(gray) - max(first, last), min(first, last) - np.array(gray))
        # Take the middle of the most extreme corners, or of them all if the gray never turns.
        peak = inner[beyond >= beyond.max() - 1e-9] if beyond.max() > 1e-9 else inner
        centre = float(np.median(peak))
        return 1 - centre if self._mirrored else centre

    @property
    def off_centre(self) -> bool:
        """Whether mirroring moves the centre by more than a table can show."""
        return self.centre is not None and not math.isclose(self.centre, 0.5, abs_tol=0.51 / 255)

    @cached_property
    def _table(self) -> _Table:
        if self._cut:
            return self._cut
        t = self._evenly(self.spec.classes) if self.spec.classes else self.spec.anchors if self.discrete else SAMPLES
        return _Table(t, self.spec.sample(t))

    def _evenly(self, count: int) -> Floats:
        return np.linspace(0, 1, count, endpoint=self.kind != "cyclic")

    def _subset(self, count: int) -> _Table:
        t, rgb = self._table
        if count > len(t):
            raise HuegrayError(
                f"{self.name} has {len(t)} classes, so it cannot give {count}. "
                "Ask for fewer, or choose a larger palette from: huegray list"
            )
        kept = np.arange(count) if self.spec.reference else _most_even(to_gray(quantize(rgb)), count)
        return _Table(t[kept], rgb[kept])

    def _finish(self, table: Colors) -> Colors:
        table.flags.writeable = False  # the table is cached, so a caller's edit would change the palette
        return table[::-1] if self._mirrored else table


def default_title(name: str) -> str:
    return name.replace("-", " ").capitalize()


def _most_even(grays: Floats, count: int) -> NDArray[np.intp]:
    """The indices, rising, of the `count` grays nearest (by least squares) to an even ladder over their range."""
    order = np.argsort(grays, kind="stable")
    ladder = np.linspace(grays.min(), grays.max(), count)
    # costs[rung, skipped]: the least error up to this rung, if `skipped` darker grays have been passed over.
    windows = np.lib.stride_tricks.sliding_window_view(grays[order], len(grays) - count + 1)
    costs = (windows - ladder[:, None]) ** 2
    for rung in range(1, count):
        costs[rung] += np.minimum.accumulate(costs[rung - 1])
    kept, skipped = [], len(grays) - count
    for rung in range(count - 1, -1, -1):
        skipped = int(costs[rung, : skipped + 1].argmin())
        kept.append(order[rung + skipped])
    return np.sort(kept)
