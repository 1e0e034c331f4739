"""The gate: what a palette of each kind must do to enter the catalogue."""

import numpy as np

from huegray.catalogue.palette import Palette
from huegray.color.gray import to_gray
from huegray.measures.grays import WIGGLE
from huegray.measures.report import Report, own_turns, value_at


def gate_faults(report: Report) -> list[str]:
    """Each way in which the palette fails the gate. A reference palette is exempt."""
    palette = report.palette
    if palette.spec.reference:
        return []
    match palette.kind:
        case "qualitative" | "sequential":
            return report.shortfalls("gray-safe")
        case "diverging" | "tailed":
            return _turns_once(palette)
        case "cyclic":
            return _ends_meet(palette)
        case "isoluminant":
            return _stays_flat(palette)
    return []


def _turns_once(palette: Palette) -> list[str]:
    turns = [value_at(palette, sample) for sample in own_turns(palette)]
    if len(turns) == 1:
        return []
    found = f"turns {len(turns)} times, at {', '.join(turns[:8])}," if turns else "never turns"
    return [f"gray {found} under {palette.spec.own_model}, but a {palette.kind} palette must turn exactly once"]


def _ends_meet(palette: Palette) -> list[str]:
    seam = 255 * np.abs(palette.samples[0] - palette.samples[-1]).max()
    return [f"the two ends differ by {seam:.1f} levels, but a cyclic palette allows 1"] if seam > 1 + 1e-9 else []


def _stays_flat(palette: Palette) -> list[str]:
    gray = 255 * to_gray(palette.samples, palette.spec.own_model)
    if np.ptp(gray) <= WIGGLE:
        return []
    first, second = (value_at(palette, int(sample)) for sample in sorted([gray.argmin(), gray.argmax()]))
    return [
        f"gray changes by {np.ptp(gray):.1f} levels between the values {first} and {second} under "
        f"{palette.spec.own_model}, but an isoluminant palette allows {WIGGLE}"
    ]
