"""The colour maps that QGIS exports from a raster's symbology."""

import numpy as np

from huegray.sources.stops import from_stops, open_ended
from huegray.sources.table import Table
from huegray.sources.text import Text, at_line, decimal, drop_opacity, to_unit
from huegray.spec.values import Fault, number

_MODE = r"(?i)^\W*INTERPOLATION *: *(\w*)"


def accepts(text: Text) -> bool:
    return bool(text.has(_MODE))


def read(text: Text) -> Table:
    found = text.has(_MODE)
    mode = found[1].upper() if found else ""
    rows = []
    for line, cells in text.body:
        with at_line(line):
            if len(cells) < 5:
                raise Fault("is not a row of a QGIS colour map. Write value,red,green,blue,opacity,label")
            endless = mode == "DISCRETE" and cells[0].lower() == "inf" and line == text.body[-1].line
            rows.append(
                [np.inf if endless else number(decimal(cells[0])), *(number(decimal(cell)) for cell in cells[1:5])]
            )
    if len(rows) < 2:
        raise Fault("needs at least two colours. Add another")
    table = np.array(rows)
    values, colors = table[:, 0].tolist(), to_unit(table[:, 1:4], 255)
    if (table[:, 4] < 255).any():
        drop_opacity()
    match mode:
        case "INTERPOLATED":
            return from_stops(values, colors)
        case "DISCRETE":  # each value is its class's upper boundary
            return Table(colors, breaks=open_ended([-np.inf, *values]))
        case "EXACT":
            return Table(colors, positions=values, kind="qualitative")
    raise Fault("has an unknown INTERPOLATION. Write INTERPOLATED, DISCRETE or EXACT")
