"""Rendering the templates, for one palette or for a bundle."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from huegray.catalogue.palette import Palette
from huegray.catalogue.plotting import DASHES, HATCHES, MARKERS, cycled
from huegray.exports.credit import as_comment, credit
from huegray.exports.fields import Color, Fields
from huegray.exports.names import identifier
from huegray.exports.record import Format

STYLES = {
    name: tuple(repr(style).replace("'", '"') for style in styles)
    for name, styles in {"dashes": DASHES, "markers": MARKERS, "hatches": HATCHES}.items()
}


class Exporter:
    """One palette, ready to be written in any format."""

    def __init__(self, palette: Palette) -> None:
        self.fields = Fields(palette)
        self.credit = credit(palette)

    def render(self, form: Format) -> str:
        return _template(form.name).render(palettes=[self.subject(form)], bundle=False)

    def subject(self, form: Format) -> tuple[Fields, str, str]:
        """What a template gets for this palette: its fields, and its name and credit in that language."""
        return self.fields, identifier(self.fields.palette.name, form), as_comment(self.credit, form)


def render_bundle(exporters: Sequence[Exporter], form: Format) -> str:
    return _template(form.name).render(palettes=[each.subject(form) for each in exporters], bundle=True)


def _rows(items: Sequence[str], size: int, pattern: str, indent: int) -> str:
    """Items in `pattern`, with commas between, as indented lines of `size`. A template's own loop is slow for 256."""
    before, after = pattern.split("{}")
    lines = (f"{after}, {before}".join(items[start : start + size]) for start in range(0, len(items), size))
    return ",\n".join(f"{' ' * indent}{before}{line}{after}" for line in lines)


def _levels(color: Color, separator: str) -> str:
    red, green, blue = color.rgb
    return f"{red}{separator}{green}{separator}{blue}"


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("formats")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters.update(rows=_rows, levels=_levels, cycled=cycled)
    jinja.globals["styles"] = STYLES
    return jinja


@cache
def _template(name: str) -> Template:
    return environment().get_template(f"{name}.jinja")
