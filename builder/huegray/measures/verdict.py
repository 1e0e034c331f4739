"""The outcome of checking a palette: the gate, and any badges that were asked for."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from huegray.catalogue.palette import Palette
from huegray.measures.gate import gate_faults
from huegray.measures.remedies import redesign, remedy
from huegray.measures.report import Report, measure


@dataclass(frozen=True)
class Verdict:
    name: str
    ok: bool
    problems: list[str]
    badges: list[str] = field(default_factory=list)
    measures: dict[str, float] = field(default_factory=dict)
    reference: bool = False
    """Whether the palette is a reference, which the gate exempts."""
    report: Report | None = field(default=None, repr=False, compare=False)
    """None where there was no palette to measure."""

    def as_json(self) -> dict[str, object]:
        fields = ["name", "ok", "problems", "badges", "measures", *["reference"] * self.reference]
        return {name: getattr(self, name) for name in fields}


def judge(palette: Palette, require: Sequence[str] = (), clash: str | None = None) -> Verdict:
    report = measure(palette)
    faults = [] if palette.spec.reference else gate_faults(report)
    missing = [
        f"not {badge}: {'; '.join(reasons)}. {redesign(palette, badge)}"
        for badge in require
        if (reasons := report.shortfalls(badge)) and reasons != faults
    ]
    if faults:
        faults[-1] += f". {remedy(palette)}"
    problems = [f"{palette.label}: {fault}" for fault in faults + missing] + ([clash] if clash else [])
    return Verdict(palette.name, not problems, problems, report.badges, report.measures, palette.spec.reference, report)
