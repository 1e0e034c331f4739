"""Checking whatever names, files and folders stand for."""

import os
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from huegray.catalogue.folder import locate, palette_files
from huegray.catalogue.reader import read_palette
from huegray.errors import HuegrayError
from huegray.exports.names import collisions
from huegray.measures.verdict import Verdict, judge


def judge_sources(sources: Sequence[str], require: Sequence[str]) -> list[Verdict]:
    """A verdict for every palette that the names, files and folders stand for, however many are faulty."""
    verdicts, files = [], dict[str, Path]()
    for source in sources:
        try:
            found = palette_files(Path(source)) if os.path.isdir(source) else [locate(source)]  # noqa: PTH112
        except HuegrayError as error:
            verdicts.append(_refusal(source, error))
        else:
            files |= {os.path.normpath(file.absolute()): file for file in found}

    # Names must differ only within one catalogue.
    clashes: dict[Path, str] = {}
    for _, catalogue in groupby(sorted(files.values(), key=lambda file: file.parent), lambda file: file.parent):
        clashes |= collisions(list(catalogue))
    for file in files.values():
        try:
            verdicts.append(judge(read_palette(file), require, clashes.get(file)))
        except HuegrayError as error:
            verdicts.append(_refusal(file.stem, error))
    return verdicts


def _refusal(name: str, error: HuegrayError) -> Verdict:
    return Verdict(name, False, str(error).splitlines())
