"""The outcome of checking a palette: its validity, its names, the gate and any required badges."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from huegray.catalogue.folder import locate, palette_files
from huegray.catalogue.palette import Palette
from huegray.catalogue.reader import read_palette
from huegray.errors import HuegrayError
from huegray.exports.names import collisions
from huegray.measures.gate import gate_faults
from huegray.measures.remedies import redesign, remedy
from huegray.measures.report import measure


@dataclass(frozen=True)
class Verdict:
    name: str
    ok: bool
    problems: list[str]
    badges: list[str] = field(default_factory=list)
    measures: dict[str, float] = field(default_factory=dict)


def judge(palette: Palette, require: Sequence[str], clash: str | None = None) -> Verdict:
    report = measure(palette)
    faults = gate_faults(report)
    missing = [
        f"not {badge}: {'; '.join(reasons)}. {redesign(palette, badge)}"
        for badge in require
        if (reasons := report.shortfalls(badge)) and reasons != faults
    ]
    if faults:
        faults[-1] += f". {remedy(palette)}"
    problems = [f"{palette.label}: {fault}" for fault in faults + missing] + ([clash] if clash else [])
    return Verdict(palette.name, not problems, problems, report.badges, report.measures)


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
        clashes |= collisions(catalogue)
    for file in files.values():
        try:
            verdicts.append(judge(read_palette(file), require, clashes.get(file)))
        except HuegrayError as error:
            verdicts.append(_refusal(file.stem, error))
    return verdicts


def _refusal(name: str, error: HuegrayError) -> Verdict:
    return Verdict(name, False, str(error).splitlines())
