"""What the templates know about a palette.

The template of a discrete palette must print the values of `words`, `format_words` and `table` as they are,
without computing on them. The site relies on that: it renders such a template once with a placeholder for
each value, and the browser fills them in.
"""

import json
import re
import textwrap
from itertools import pairwise
from typing import Any

import numpy as np

from huegray.catalogue.palette import Palette
from huegray.color.srgb import to_hex, to_levels
from huegray.exports.formats import Format
from huegray.exports.names import identifier, spellings
from huegray.exports.numbers import class_edges, data_values, float_rows, plain, single_precision_edges
from huegray.exports.stops import even_stops, free_stops

Fields = dict[str, Any]

_NUMBERED = np.linspace(0, 1, 9)


def words(palette: Palette) -> Fields:
    """The names and facts that no export option but the domain changes."""
    spec = palette.spec
    credit = {"title": palette.title, "authors": spec.authors, "license": spec.license or None}
    return {
        **spellings(palette.name),
        "kind": palette.kind,
        "low": plain(palette.domain[0]),
        "high": plain(palette.domain[1]),
        "json": {key: json.dumps(value).replace("<", "\\u003c") for key, value in credit.items()},
    }


def format_words(palette: Palette, form: Format) -> Fields:
    """The palette's identifier in one language, and its credit made safe for a comment there."""
    spec = palette.spec
    sentence = palette.title + (f", by {', '.join(spec.authors)}" if spec.authors else "")
    sentence += f". Licence: {spec.license}" if spec.license else ""
    if not sentence.isprintable():
        sentence = "".join(letter if letter.isprintable() else " " for letter in sentence)
    # GMT would read the rest of an overlong line as a new one.
    lines = textwrap.wrap(" ".join(sentence.split()), 100) if len(sentence) > 100 else [sentence.strip()]
    for pattern, harmless in form.hazards.items():
        lines = [re.sub(pattern, harmless, line) for line in lines]
    return {"id": identifier(palette.name, form), "credit": f"\n{form.comment}".join(lines)}


def table(palette: Palette) -> Fields:
    """Each colour in every notation, and for classes the data values between them."""
    colors = {"hex": to_hex(palette.rgb), "floats": float_rows(palette.rgb)}
    if not palette.discrete:
        return colors
    count = len(palette.rgb)
    return colors | {
        "levels": to_levels(palette.rgb).tolist(),
        "edges": class_edges(count, palette.domain),
        "single_edges": single_precision_edges(count, palette.domain),
    }


def class_shape(count: int) -> Fields:
    """What follows from the number of classes alone."""
    t = class_edges(count, (0.0, 1.0))
    return {"discrete": True, "count": count, "t": t, "percent": [plain(float(at) * 100, 4) for at in t]}


def ramp_shape(palette: Palette) -> Fields:
    """The stops of a continuous palette, for the formats that interpolate."""
    positions, levels = free_stops(palette)
    t = positions.tolist()
    values = data_values(t, palette.domain)
    numbered = palette.ramp(_NUMBERED)
    centre = None if palette.centre is None else data_values([palette.centre], palette.domain)[0]
    return {
        "discrete": False,
        "count": len(palette.rgb),
        "numbered": {"hex": to_hex(numbered), "levels": to_levels(numbered).tolist()},
        "even": even_stops(palette).tolist(),
        "hinged": centre == "0" and centre in values,
        "stops": {
            "t": [plain(at, 7) for at in t],
            "width": [plain(end - start, 7) for start, end in pairwise(t)],
            "percent": [plain(at * 100, 5) for at in t],
            "value": values,
            "hex": to_hex(levels / 255.0),
            "levels": levels.tolist(),
        },
    }
