"""Types of command-line values. They read what a spec file would, and a bad one is a usage error."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from huegray.catalogue.palette import Palette

T = TypeVar("T")

_COLOR = r"[\w-]+\([^()]*\)|[^\s,;\"'\[\]]+"  # rgb(1, 2, 3), or a word between any separators and quotes

FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)

source = click.argument("source", metavar="NAME|FILE")


class Word(click.Choice[str]):
    """One of a few words, with a suggestion for a misspelt one."""

    def __init__(self, noun: str, words: Sequence[str]) -> None:
        super().__init__(words)
        self._noun = noun

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        from huegray.spec.values import choice

        return _read(choice(self._noun, self.choices), value)


def colors(ctx: click.Context, param: click.Parameter, value: str | None) -> "Palette | None":
    from huegray.catalogue.reader import from_colors

    if value is None:
        return None
    return _read(lambda text: from_colors("colors", re.findall(_COLOR, text)), value)


def numbers(ctx: click.Context, param: click.Parameter, value: str | None) -> tuple[float, ...] | None:
    from huegray.spec.values import each, number

    return None if value is None else _read(each(number), value.replace(",", " ").split())


def breaks(ctx: click.Context, param: click.Parameter, value: str | None) -> tuple[float, ...] | None:
    from huegray.spec.values import boundaries

    return None if value is None else _read(boundaries, re.split(r"\s*,\s*|\s+", value.strip()))


def share(ctx: click.Context, param: click.Parameter, value: str | None) -> float | None:
    from huegray.spec.values import fraction

    return None if value is None else _read(fraction, value)


def gray_range(ctx: click.Context, param: click.Parameter, value: str | None) -> tuple[float, float] | None:
    from huegray.spec.values import each, fraction

    if value is None:
        return None
    ends = _read(each(fraction), value.replace(",", " ").split())
    if len(ends) != 2:
        raise click.BadParameter("needs the first and the last gray, such as 0.96,0.16")
    return ends[0], ends[1]


def _read(reader: Callable[[Any], T], value: object) -> T:
    try:
        return reader(value)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
