"""Finding palettes: by name in the bundled catalogue, by path, or a folder at a time."""

import os
from collections.abc import Iterable
from pathlib import Path

from huegray.catalogue.palette import Palette
from huegray.catalogue.reader import read_palette
from huegray.errors import HuegrayError, quoted, suggest
from huegray.resources import CATALOGUE

SUFFIXES = (".yaml", ".yml")


def load(name_or_path: str | os.PathLike[str]) -> Palette:
    """Open a bundled palette by its name, or a palette file by its path."""
    return read_palette(locate(name_or_path))


def locate(name_or_path: str | os.PathLike[str]) -> Path:
    """The file that a name or a path stands for. A bare word is a bundled name before it is a file."""
    path = Path(name_or_path)
    if path.suffix or os.fspath(name_or_path) != path.name:
        return path
    bundled = {file.stem: file for file in palette_files(CATALOGUE)}
    if path.name in bundled:
        return bundled[path.name]
    if os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        return path
    hint = suggest(path.name, bundled)
    fix = hint if hint.endswith("?") else "See the names with: huegray list. For a file, give its path"
    raise HuegrayError(f"{quoted(path.name)} was not found in the catalogue. {fix}")


def palette_files(folder: Path) -> list[Path]:
    """A folder's palette files in order of name, less the hidden ones that editors leave."""
    try:
        files = [file for file in folder.iterdir() if file.suffix.lower() in SUFFIXES and file.name[0] != "."]
    except OSError as error:
        raise HuegrayError(f"{folder}: cannot be read as a folder: {error.strerror}. Check the path") from None
    if not files:
        raise HuegrayError(f"{folder}: holds no .yaml palette files. Start one with: huegray new NAME")
    return sorted(files, key=lambda file: (file.stem, file.suffix))


def read_all(files: Iterable[Path]) -> tuple[list[Palette], dict[Path, str]]:
    """The palettes of the good files, and the message for each faulty one."""
    palettes, faults = [], {}
    for file in files:
        try:
            palettes.append(read_palette(file))
        except HuegrayError as error:
            faults[file] = str(error)
    return palettes, faults
