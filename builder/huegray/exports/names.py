"""A palette's name in each language."""

from collections.abc import Iterable
from pathlib import Path

from huegray.exports.formats import FORMATS, Format


def spellings(name: str) -> dict[str, str]:
    words = name.split("-")
    pascal = "".join(word.capitalize() for word in words)
    snake = "_".join(words)
    return {
        "name": name,
        "snake": snake,
        "upper": snake.upper(),
        "pascal": pascal,
        "camel": name[0] + pascal[1:],
    }


def identifier(name: str, form: Format) -> str:
    spelled = spellings(name)[form.case]
    return spelled + "_" if spelled in form.reserved else spelled


def file_name(name: str, form: Format) -> str:
    """What to save an export as."""
    return f"{identifier(name, form) if form.imported else name}.{form.extension}"


def collisions(files: Iterable[Path]) -> dict[Path, str]:
    """A message for each palette file that would define a name that an earlier one has taken."""
    owners: dict[tuple[str, str], Path] = {}
    found: dict[Path, str] = {}
    for file in files:
        words = spellings(file.stem)
        for form in FORMATS.values():
            for pattern in form.defines:
                defined = pattern.format(id=identifier(file.stem, form), **words)
                if (owner := owners.setdefault((form.name, defined), file)) != file:
                    found.setdefault(
                        file, f"{file}: defines {defined} in {form.label}, and so does {owner}. Rename one"
                    )
    return found
