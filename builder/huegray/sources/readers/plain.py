"""Rows of RGB numbers or of hex colours, with or without a heading: plain text, CSV and ImageJ's text tables."""

import re
from collections.abc import Sequence

import numpy as np

from huegray.color.srgb import Colors, Floats
from huegray.errors import quoted
from huegray.sources.readers.gdal import relief
from huegray.sources.table import Table
from huegray.sources.text import HEX, Row, Text, at_line, cells, decimal, drop_opacity, is_number, to_unit
from huegray.spec.colors import color
from huegray.spec.names import all_names
from huegray.spec.values import Fault, number

_ROLES = {
    "red": r"(s?rgb_?)?r|red",
    "green": r"(s?rgb_?)?g|green",
    "blue": r"(s?rgb_?)?b|blue",
    "opacity": r"a|o|alpha|opacity",
    "index": r"index|idx|i|id|n|no|number|row",
    "hex": r"hex.*|colou?r",
}
_CHANNELS = ["red", "green", "blue"]
_OTHER_SPACES = r"(\w+ )?(h(ue)? s(at\w*)? [vlb]\w*|h l s|l\*? a\*? b\*?|l c h|x y z|c(yan)? m\w* y\w*( k| black)?)"


def accepts(text: Text) -> bool:
    return bool(text.body) and not text.has(r"\A\s*[<{]|^[^#%\n]*(=|<-)\s*\w*[(\[]|\A\s*\w*[(\[]")


def read(text: Text) -> Table:
    rows = text.body
    roles = _roles(text.columns) if text.columns else _heading(text)
    if not roles and all(HEX.fullmatch(cell) for row in rows for cell in row.cells):
        return _listed(np.array([_hex(row, cell) for row in rows for cell in row.cells]))
    first = rows[0].cells
    roles = roles or (_beside_hex(first) if any(cell[0] == "#" for cell in first) else _guess(rows))
    columns = _columns(rows, roles)
    if "hex" in roles:
        colors = np.array([_hex(row, row.cells[roles.index("hex")]) for row in rows])
    else:
        colors = to_unit(np.column_stack([columns[channel] for channel in _CHANNELS]))
    if "opacity" in columns and set(columns["opacity"]) not in ({1}, {255}):
        drop_opacity()
    return relief(columns["value"], colors) if "value" in columns else _listed(colors)


def _listed(colors: Colors) -> Table:
    """A lookup table of 256 rows holds a few classes by repeating them."""
    starts = np.flatnonzero(np.diff(colors, axis=0, prepend=-1).any(axis=1))
    if len(colors) == 256 and 1 < len(starts) <= 32 and np.ptp(np.diff(starts, append=256)) <= 2:
        return Table(colors[starts], breaks=np.linspace(0, 1, len(starts) + 1).tolist())
    return Table(colors)


def _hex(row: Row, cell: str) -> tuple[float, ...]:
    with at_line(row.line):
        if re.fullmatch(r"#?[0-9a-f]{6}(?!ff)[0-9a-f]{2}", cell, re.IGNORECASE):
            drop_opacity()
            return color(cell[:-2])
        return color(cell)


def _heading(text: Text) -> list[str]:
    """The roles that the line above the data names, even in a comment."""
    first = text.body[0]
    above = [line for line in text.content.split("\n")[: first.line - 1] if cells(line)]
    names = cells(above[-1].lstrip("#%/ ")) if above else []
    if re.fullmatch(_OTHER_SPACES, " ".join(names), re.IGNORECASE):
        raise Fault(f"its columns, {quoted(' '.join(names))}, are not red, green and blue. Convert them to sRGB")
    for row in text.rows[: -len(text.body)]:
        if len(row.cells) == 1 and row.cells[0].lower() in all_names() and len(first.cells) == 1:
            raise Fault(
                f"{quoted(row.cells[0])} could be a title or a colour. Write it as hex, or put # before it", row.line
            )
    names = ["index"] * (
        len(first.cells) == len(names) + 1 and is_number(first.cells[0])
    ) + names  # as R and pandas write
    try:
        return _roles(names, first.cells) if len(first.cells) <= len(names) <= len(first.cells) + 1 else []
    except Fault:
        return []  # it is a title


def _roles(names: Sequence[str], example: Sequence[str] = ()) -> list[str]:
    """Any other column of numbers is the value, and one of text is a label."""
    roles = []
    for at, name in enumerate(names):
        word = re.sub(r"\s*[(\[].*", "", name.lower())
        role = next((role for role, pattern in _ROLES.items() if re.fullmatch(pattern, word)), "value")
        cell = example[at] if at < len(example) else "label" if example else "0"
        if (role == "value" and not is_number(cell)) or (role == "hex" and example and not HEX.fullmatch(cell)):
            role = "label"
        roles.append("label" if word in {"name", "label"} else role)
    if "hex" not in roles and sorted(role for role in roles if role in _CHANNELS) != sorted(_CHANNELS):
        raise Fault("--columns must name red, green and blue, or hex, as in --columns value,red,green,blue")
    return ["label" if role == "value" and roles.count(role) > 1 else role for role in roles]


def _beside_hex(first: list[str]) -> list[str]:
    roles = ["hex" if cell[0] == "#" else "label" for cell in first]
    if roles.count("hex") > 1:
        raise Fault("has several colours on a row, beside other words. Keep one column of colours")
    return ["value", *roles[1:]] if is_number(first[0]) and roles[1] == "hex" else roles


def _guess(rows: list[Row]) -> list[str]:
    """The roles of columns without a heading. A fourth column is settled by its numbers, or else by the user."""
    roles = ["value" if is_number(cell) else "label" for cell in rows[0].cells]
    places = [at for at, role in enumerate(roles) if role == "value"]
    if len(places) not in {3, 4, 5}:
        raise Fault("is not a row of a colour table. Write red, green and blue, or a hex colour", rows[0].line)
    named = [f"column {at}" if at in places else "label" for at in range(len(roles))]
    table = np.column_stack(list(_columns(rows, named).values()))
    found = {3: _CHANNELS, 5: ["value", *_CHANNELS, "opacity"]}.get(len(places)) or _fourth(table)
    for at, role in zip(places, found, strict=True):
        roles[at] = "index" if role == "value" and len(rows) == 256 and (np.diff(table[:, 0]) == 1).all() else role
    return roles


def _fourth(table: Floats) -> list[str]:
    first, last = table[:, 0], table[:, 3]
    top = 255 if table[:, 1:3].max() > 1 or last.max() > 1 else 1
    ordered = first[0] != first[-1] and ((np.diff(first) >= 0).all() or (np.diff(first) <= 0).all())
    could_be_red = first.min() >= 0 and first.max() <= top and not (top == 255 and (first % 1).any())
    opaque = set(last) in ({1}, {top})
    if not could_be_red or (ordered and not opaque and (top == 255 or sorted(first[[0, -1]]) == [0, 1])):
        return ["value", *_CHANNELS]
    if opaque and not ordered:
        return [*_CHANNELS, "opacity"]
    raise Fault(
        "has four columns, and nothing says whether the first is a value or the last is opacity. "
        "Add --columns value,red,green,blue or --columns red,green,blue,opacity"
    )


def _columns(rows: list[Row], roles: list[str]) -> dict[str, Floats]:
    """The numbers of each column that has them. A label at the end of a row may be missing, or several words."""
    numeric = {role: at for at, role in enumerate(roles) if role not in {"label", "hex"}}
    needed = max(at for at, role in enumerate(roles) if role != "label") + 1
    found = []
    for line, row in rows:
        with at_line(line):
            extra = row[needed:]
            if (
                len(row) < needed
                or any(cell[0] == "#" for cell in extra)
                or (extra and len(roles) == needed and is_number(extra[0]))
            ):
                raise Fault(
                    f"has {len(row)} cells, where {needed} are expected. If the file holds several tables, keep one"
                )
            if (
                "value" in numeric
                and re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", row[numeric["value"]])
                and "".join(row).count(",") == 1
            ):
                raise Fault(
                    f"{quoted(row[numeric['value']])} could be thousands or a decimal. Drop the comma, or write a point"
                )
            found.append([number(decimal(row[at])) for at in numeric.values()])
    return dict(zip(numeric, np.array(found).T, strict=True))
