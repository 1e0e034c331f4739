"""GMT's colour palette tables, old and new."""

import colorsys
import re
from dataclasses import replace

import numpy as np

from huegray.color.srgb import Colors
from huegray.errors import quoted
from huegray.sources.mixing import mix_hsv, mixed
from huegray.sources.stops import from_stops
from huegray.sources.table import Table
from huegray.sources.text import Row, Text, at_line, decimal, drop_opacity, is_number
from huegray.spec.colors import Triple, color
from huegray.spec.names import x11_names
from huegray.spec.values import Fault, number

# GMT has the X11 names, and these.
_OWN_NAMES = {
    "darkbrown": "783c1e", "darkyellow": "808000", "lightbrown": "ebbe55",
    "lightmagenta": "ff80ff", "lightorange": "ffc080", "lightred": "ff8080",
}  # fmt: skip
_MARKS = r"^#\s*(COLOR_MODEL|(HARD_|SOFT_)HINGE)|^\s*[BFN]\s+\S+(\s+[\d.]+){0,3}\s*$|^[^#\n]*\s[\d.]+/[\d.]+/[\d.]+"


def accepts(text: Text) -> bool:
    rows = _rows(text)
    if not rows or text.columns:
        return False
    slices = all(
        len(cells) == 8 or (len(cells) == 4 and not is_number(cells[1]) and is_number(cells[2])) for _, cells in rows
    )
    return text.suffix == ".cpt" or slices or bool(text.has(_MARKS))


def read(text: Text) -> Table:
    named = text.has(r"^#\s*COLOR_MODEL\s*=\s*\+?(\w+)")
    model = named[1].upper() if named else "RGB"
    if model not in {"RGB", "HSV", "CMYK"}:
        raise Fault(f"{quoted(model)} is not a COLOR_MODEL. Write RGB or HSV")
    rows = _rows(text)
    if any("@" in cell for row in rows for cell in row.cells):
        drop_opacity()
    if len(rows[0].cells) == 2:
        return _categories(rows, model)
    values, colors = _slices(rows, model)
    table = mixed(values, colors, mix_hsv) if model == "HSV" else from_stops(values, colors)
    return replace(_in_range(table, text), kind="cyclic" if text.has(r"^#\s*CYCLIC\b") else None)


def _rows(text: Text) -> list[Row]:
    """The rows of colours, less their labels and the flags for annotation."""
    rows = Text(re.sub(r"(?m)[ \t]+([LUB][ \t]*)?(;.*)?$", "", text.content)).rows
    rows = [Row(line, " ".join(cells).split()) for line, cells in rows if cells[0] not in {"B", "F", "N"}]
    starts = (at for at, (_, cells) in enumerate(rows) if len(cells) > 1 and (is_number(cells[0]) or "/" in cells[1]))
    return rows[next(starts, len(rows)) :]


def _categories(rows: list[Row], model: str) -> Table:
    colors = []
    for line, cells in rows:
        with at_line(line):
            if len(cells) != 2:
                raise Fault("is not a key and a colour, as the first row is. Write each row that way")
            found = _color(cells[1], model)
            colors.append(colorsys.hsv_to_rgb(found[0] % 1, *found[1:]) if model == "HSV" else found)
    keys = [number(decimal(cells[0])) for _, cells in rows if is_number(cells[0])]
    placed = len(keys) == len(rows) > 1 and (np.diff(keys) > 0).all()
    return Table(colors, positions=keys if placed else None, kind="qualitative")


def _slices(rows: list[Row], model: str) -> tuple[list[float], Colors]:
    """The value and the colour at both ends of each slice."""
    values: list[float] = []
    colors = []
    for line, cells in rows:
        with at_line(line):
            if len(cells) not in {4, 8, 10}:
                raise Fault("is not a slice. Write a value, a colour, the next value and its colour")
            for value, *parts in cells[: len(cells) // 2], cells[len(cells) // 2 :]:
                values.append(number(decimal(value)))
                colors.append(_color("/".join(map(decimal, parts)), model))
            if len(values) > 2 and abs(values[-2] - values[-3]) > 1e-3 * abs(values[-1] - values[-2]):
                gap = f"starts at {values[-2]:g}, but the slice before it ends at {values[-3]:g}"
                raise Fault(f"{gap}. Join them, or if the file holds several tables, keep one")
            values[-2] = values[-3] if len(values) > 2 else values[-2]
    return values, np.array(colors)


def _color(written: str, model: str) -> Triple:
    """In the table's model: sRGB, or HSV with the hue in turns."""
    word = written.partition("@")[0].lower()
    parts = re.split("[/-]", word)
    if not all(map(is_number, parts)):
        rgb = color(_OWN_NAMES.get(word) or x11_names().get(word, word))
    elif len(parts) == 3 and ("-" in word or model == "HSV"):
        hsv = _shares(parts, (360, 1, 1))
        return hsv if model == "HSV" else colorsys.hsv_to_rgb(hsv[0] % 1, *hsv[1:])
    elif len(parts) == 4:
        *inks, black = _shares(parts, (100,) * 4)
        rgb = tuple(max(1 - ink - black, 0) for ink in inks)
    else:
        rgb = _shares(parts * 3 if len(parts) == 1 else parts, (255,) * 3)
    return colorsys.rgb_to_hsv(*rgb) if model == "HSV" else rgb


def _shares(parts: list[str], tops: tuple[int, ...]) -> Triple:
    shares = tuple(number(part) / top for part, top in zip(parts, tops, strict=False))
    if len(parts) != len(tops) or max(shares) > 1:
        raise Fault(f"{quoted('/'.join(parts))} is not a colour. Keep within {'/'.join(map(str, tops))}")
    return shares


def _in_range(table: Table, text: Text) -> Table:
    """Stretched over the table's RANGE: on each side on its own, if it has a hinge."""
    values = table.breaks or table.positions or []
    own = target = [values[0], values[-1]]
    if ends := text.has(r"^#\s*RANGE\s*=\s*([^/\s]+)/(\S+)"):
        target = [number(ends[1]), number(ends[2])]
    hinged = (
        text.has(r"^#\s*((HARD|SOFT)_HINGE|HINGE\s*=\s*0\s*$)") and own[0] < 0 < own[1] and target[0] < 0 < target[1]
    )
    if hinged:
        own, target = [own[0], 0, own[1]], [target[0], 0, target[1]]
        table = replace(table, middle=-target[0] / (target[2] - target[0]))
    stretched = np.interp(values, own, target).tolist() if ends else values
    return replace(table, breaks=stretched) if table.breaks else replace(table, positions=stretched)
