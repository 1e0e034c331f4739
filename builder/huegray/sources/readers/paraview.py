"""ParaView's colour map presets, in JSON and in the older XML."""

from dataclasses import replace
from typing import Any
from xml.etree import ElementTree

import numpy as np

from huegray.color.srgb import Colors, Floats
from huegray.errors import quoted, warn
from huegray.sources.mixing import PARAVIEW_SPACES, mixed
from huegray.sources.readers.own_json import decoded
from huegray.sources.stops import from_stops
from huegray.sources.table import Table
from huegray.sources.text import Text, drop_opacity, to_unit
from huegray.spec.values import MAX_COLORS, Fault, each, number


def accepts(text: Text) -> bool:
    return bool(text.has(r'"(RGBPoints|IndexedColors)"\s*:|<ColorMap\b'))


def read(text: Text) -> Table:
    found = _from_xml(text.content) if text.content.lstrip().startswith("<") else decoded(text)
    presets = found if isinstance(found, list) else [found]
    if len(presets) != 1 or not isinstance(presets[0], dict):
        raise Fault(f"holds {len(presets)} presets. Export just one from ParaView's Choose Preset window")
    preset = presets[0]
    facts = {key: preset[name] for key, name in [("title", "Name"), ("authors", "Creator")] if preset.get(name)}
    if "RGBPoints" not in preset:
        return Table(to_unit(_rows(preset, "IndexedColors", 3), 1), kind="qualitative", facts=facts)
    points = _rows(preset, "RGBPoints", 4)
    if isinstance(preset.get("Points"), list) and any(opacity != 1 for opacity in preset["Points"][1::4]):
        drop_opacity()
    return replace(_in_space(points[:, 0].tolist(), to_unit(points[:, 1:], 1), preset), facts=facts)


def _from_xml(content: str) -> list[dict[str, Any]]:
    """Each ColorMap, with the keys of the JSON form."""
    if "<!ENTITY" in content:
        raise Fault("defines XML entities, which a colour map has no need of. Remove them")
    try:
        root = ElementTree.fromstring(content.strip())
    except (ElementTree.ParseError, ValueError) as error:
        raise Fault(f"is not valid XML: {error}. Export it again") from None
    return [
        {
            "Name": element.get("name"),
            "ColorSpace": element.get("space", "RGB"),
            "RGBPoints": [point.get(key) for point in element.iter("Point") for key in "xrgb"],
            "Points": [number(point.get("o", "1")) for point in element.iter("Point") for _ in range(4)],
        }
        for element in root.iter("ColorMap")
    ]


def _rows(preset: dict[str, Any], key: str, width: int) -> Floats:
    numbers = each(number, 4 * MAX_COLORS)(preset.get(key))
    if len(numbers) % width or len(numbers) < 2 * width:
        raise Fault(f"{key} has {len(numbers)} numbers. Give {width} for each colour, and at least two colours")
    return np.reshape(numbers, (-1, width))


def _in_space(values: list[float], colors: Colors, preset: dict[str, Any]) -> Table:
    space = str(preset.get("ColorSpace", "Diverging")).lower()  # ParaView's default
    if space == "rgb":
        return from_stops(values, colors)
    if space == "step":
        return from_stops(np.repeat(values, 2)[1:-1], np.repeat(colors[1:], 2, axis=0))
    if "ciede2000" in space:
        warn("its colours are mixed along CIEDE2000 paths, which were taken as straight in CIELAB")
        space = "lab"
    if space == "hsv" and preset.get("HSVWrap"):
        space = "wrapped"
    if space not in PARAVIEW_SPACES:
        raise Fault(f"{quoted(space)} is not a ColorSpace. Write RGB, HSV, Lab, Diverging or Step")
    return mixed(values, colors, PARAVIEW_SPACES[space])
