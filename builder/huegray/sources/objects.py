"""Python's own ways to hold colours: a list, an array, or a Matplotlib colormap."""

from dataclasses import replace
from typing import Any

import numpy as np

from huegray.catalogue.folder import bundled_files
from huegray.catalogue.palette import Palette
from huegray.catalogue.reader import read_palette
from huegray.color.srgb import Colors
from huegray.errors import HuegrayError
from huegray.sources import published
from huegray.sources.pasted import on_one_scale
from huegray.sources.table import Table, slug, to_palette
from huegray.sources.text import drop_opacity
from huegray.spec.colors import Triple, color
from huegray.spec.values import Fault, each, number


def from_object(source: Any, kind: str | None) -> Palette:
    if callable(source) and hasattr(source, "N"):
        return to_palette(slug(source.name.removeprefix("hg.")), _colormap_table(source), kind)
    if isinstance(source, dict | set) or not np.iterable(source):
        raise HuegrayError(
            f"a {type(source).__name__} is not a palette. Give a name, a path, a list of colours or a colormap"
        )
    try:
        return to_palette("colors", Table(on_one_scale(each(_item)(list(source)))), kind)
    except Fault as fault:
        raise HuegrayError(f"colors: {fault}") from None


def _item(item: Any) -> Triple | list[float]:
    return color(item) if isinstance(item, str) or not np.iterable(item) else list(map(number, item))


def _colormap_table(colormap: Any) -> Table:
    """A colormap does not say its kind or its authors, but the palette that it is named after does."""
    rgba = colormap(np.arange(colormap.N))
    if rgba[:, 3].min() < 1:
        drop_opacity()
    table = Table(
        rgba[:, :3], positions=None if hasattr(colormap, "colors") else np.linspace(0, 1, colormap.N).tolist()
    )
    for namesake in _namesakes(colormap.name.removeprefix("hg.").removesuffix("_r").removesuffix("-r")):
        if any(_matches(each, rgba[:, :3]) for each in (namesake, namesake.reversed())):
            facts = {key: getattr(namesake.spec, key) for key in ("authors", "license", "source")}
            steps = np.linspace(0, 1, colormap.N + 1).tolist() if namesake.discrete else None
            middle = None if namesake.off_centre else namesake.centre
            return replace(table, kind=namesake.kind, breaks=steps, middle=middle, facts=facts)
    return table


def _namesakes(name: str) -> list[Palette]:
    found = [read_palette(bundled_files()[name])] if name in bundled_files() else []
    return found + ([published.read_published(name, full)] if (full := published.qualified(name)) else [])


def _matches(palette: Palette, colors: Colors) -> bool:
    theirs = palette.rgb if palette.discrete else palette.ramp(np.linspace(0, 1, len(colors)))
    return len(theirs) == len(colors) and np.abs(theirs - colors).max() < 0.02
