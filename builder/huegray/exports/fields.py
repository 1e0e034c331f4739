"""What the templates know about a palette. A field is computed when a template first asks for it.

The site runs the same templates, so `assets/code/fields.js` is this file's twin.
"""

import json
from functools import cached_property, lru_cache
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from huegray.catalogue.palette import Palette
from huegray.catalogue.scale import Scale
from huegray.color.srgb import Colors, to_hex, to_levels
from huegray.exports.credit import credit
from huegray.exports.names import spellings
from huegray.exports.numbers import below_single, data_values, float_rows, plain
from huegray.exports.stops import even_stops, free_stops

# For missing data: the first of these that is far enough from every colour of the palette.
SPARE_COLORS = [(128, 128, 128), (255, 0, 255), *product((0, 255, 128, 64, 192), repeat=3)]
SPARE_DISTANCE = 24


class Color(NamedTuple):
    hex: str
    rgb: list[int]

    @property
    def floats(self) -> str:
        return ", ".join(plain(level / 255, 6) for level in self.rgb)


class Place(NamedTuple):
    """A point along the palette, as t, as a percentage and as a data value."""

    t: str
    percent: str
    value: str


class Stop(NamedTuple):
    at: Place
    color: Color


class Slice(NamedTuple):
    """A class, or the stretch of a ramp between two stops."""

    start: Place
    end: Place
    color: Color
    end_color: Color

    @property
    def width(self) -> str:
        return plain(float(self.end.t) - float(self.start.t), 7)


class Fields:
    def __init__(self, palette: Palette) -> None:
        self.palette = palette
        vars(self).update(spellings(palette.name))
        self.kind, self.discrete, self.count = palette.kind, palette.discrete, len(palette.rgb)
        self.low, self.high = map(plain, palette.domain)
        self.bent = palette.scale.bent

    @cached_property
    def json(self) -> dict[str, str]:
        palette, spec = self.palette, self.palette.spec
        texts = {"title": palette.title, "authors": spec.authors, "license": spec.license or None}
        return {
            key: json.dumps(text).replace("<", "\\u003c") for key, text in (texts | {"credit": credit(palette)}).items()
        }

    @cached_property
    def hex(self) -> list[str]:
        return self.palette.colors()

    @cached_property
    def floats(self) -> list[str]:
        return float_rows(self.palette.rgb)

    @cached_property
    def colors(self) -> list[Color]:
        return _colors(self.palette.rgb)

    @cached_property
    def numbered(self) -> list[Color]:
        """The classes, or nine evenly spaced colours of a ramp."""
        return self.colors if self.discrete else _colors(self.palette.ramp(np.linspace(0, 1, 9)))

    @cached_property
    def even(self) -> list[Color]:
        """Evenly spaced stops of a ramp."""
        return _colors(even_stops(self.palette) / 255.0)

    @cached_property
    def missing(self) -> Color:
        levels = to_levels(self.palette.rgb).astype(int)
        best, widest = SPARE_COLORS[0], -1
        for spare in SPARE_COLORS:
            if widest < SPARE_DISTANCE and (distance := np.abs(levels - spare).max(axis=1).min()) > widest:
                best, widest = spare, distance
        return _colors(np.array([best]) / 255)[0]

    @cached_property
    def centre(self) -> Place | None:
        return None if self.palette.centre is None else self._places([self.palette.centre])[0]

    @cached_property
    def edges(self) -> list[Place]:
        """The ends, and the boundaries between classes."""
        t = [k / self.count for k in range(self.count + 1)]
        units = data_values(t, Scale((0.0, 1.0)), down=True)
        percents = (plain(float(unit) * 100, 4) for unit in units)
        return list(map(Place, units, percents, data_values(t, self.palette.scale, down=True)))

    @cached_property
    def single_edges(self) -> list[str]:
        """The data values of `edges`, for a program that reads 32-bit floats."""
        values = [float(edge.value) for edge in self.edges[:-1]]
        return [self.low, *(below_single(edge, edge - below) for below, edge in pairwise(values)), self.high]

    @cached_property
    def stops(self) -> list[Stop]:
        """What a program that interpolates needs: a ramp's few stops, or both ends of each class."""
        if self.discrete:
            return [Stop(at, each.color) for each in self.slices for at in (each.start, each.end)]
        t, levels = self.free_stops
        return list(map(Stop, self._places(t), _colors(np.array(levels) / 255)))

    @cached_property
    def free_stops(self) -> tuple[list[float], list[list[int]]]:
        t, levels = free_stops(self.palette)
        return t.tolist(), levels.tolist()

    @cached_property
    def slices(self) -> list[Slice]:
        if self.discrete:
            return list(map(Slice, self.edges, self.edges[1:], self.colors, self.colors))
        return [Slice(a.at, b.at, a.color, b.color) for a, b in pairwise(self.stops)]

    @cached_property
    def values(self) -> list[str]:
        """The data value of each of a ramp's samples, or the lower boundary of each class."""
        if self.discrete:
            return [edge.value for edge in self.edges[:-1]]
        return _sample_values(self.palette.scale)

    @property
    def lookup(self) -> list[str]:
        """Red, green and blue at each of 256 samples, also for classes. A template's own loop would be slow."""
        rows = [f"{red}\t{green}\t{blue}" for red, green, blue in self._levels]
        return [rows[min(k * self.count // 255, self.count - 1)] for k in range(256)]

    @property
    def table(self) -> list[str]:
        """The value, hex, red, green and blue of each class or sample."""
        rows = zip(self.values, self.hex, self._levels, strict=True)
        return [f"{value},{color},{red},{green},{blue}" for value, color, (red, green, blue) in rows]

    @property
    def _levels(self) -> list[list[int]]:
        levels: list[list[int]] = to_levels(self.palette.rgb).tolist()
        return levels

    def _places(self, t: list[float]) -> list[Place]:
        values = data_values(t, self.palette.scale)
        return [Place(plain(at, 7), plain(at * 100, 5), value) for at, value in zip(t, values, strict=True)]


@lru_cache(maxsize=64)
def _sample_values(scale: Scale) -> list[str]:
    return data_values([k / 255 for k in range(256)], scale)


def _colors(rgb: Colors) -> list[Color]:
    return list(map(Color, to_hex(rgb), to_levels(rgb).tolist()))
