"""Rendering the templates: for one palette, for a bundle, or with placeholders."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from types import SimpleNamespace

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from huegray.catalogue.palette import Palette
from huegray.exports.fields import Fields, class_shape, format_words, ramp_shape, table, words
from huegray.exports.formats import Format


class Exporter:
    """One palette, ready to be written in any format."""

    def __init__(self, palette: Palette) -> None:
        self.palette = palette
        shape = class_shape(len(palette.rgb)) if palette.discrete else ramp_shape(palette)
        self._fields = words(palette) | table(palette) | shape

    def render(self, form: Format) -> str:
        return _template(form.name).render(palettes=[self._subject(form)], bundle=False)

    def _subject(self, form: Format) -> SimpleNamespace:
        return SimpleNamespace(**self._fields, **format_words(self.palette, form), spec=self.palette.spec)


def render_bundle(exporters: Sequence[Exporter], form: Format) -> str:
    return _template(form.name).render(palettes=[each._subject(form) for each in exporters], bundle=True)


def render_blanks(example: Palette, form: Format) -> str:
    """The export of any palette with as many classes as `example`, with «path.to.value» for each value."""
    fields = words(example) | format_words(example, form) | table(example)
    blanks: Fields = {key: _blank(value, key) for key, value in fields.items()}
    subject = SimpleNamespace(**blanks, **class_shape(len(example.rgb)))
    return _template(form.name).render(palettes=[subject], bundle=False)


def _blank(value: object, path: str) -> object:
    if isinstance(value, dict):
        return {key: _blank(item, f"{path}.{key}") for key, item in value.items()}
    if isinstance(value, list):
        return [_blank(item, f"{path}.{index}") for index, item in enumerate(value)]
    return f"«{path}»"


def _rows(items: Sequence[str], size: int, pattern: str, indent: int) -> str:
    """Items as indented lines of `size`, each in `pattern`. A template's own loop is too slow for 256."""
    before, after = pattern.split("{}")
    lines = (f"{after} {before}".join(items[start : start + size]) for start in range(0, len(items), size))
    return "\n".join(f"{' ' * indent}{before}{line}{after}" for line in lines)


@cache
def _template(name: str) -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["rows"] = _rows
    environment.globals["zip"] = zip
    return environment.get_template(f"{name}.jinja")
