"""The nearest gray-safe palette to one that someone already uses."""

import numpy as np

from huegray.color.gray import to_gray
from huegray.color.hue import to_hue_saturation
from huegray.color.srgb import Colors, Floats, quantize, to_hex
from huegray.design.anneal import Ladder, Progress, Score, anneal, pair_distances, to_colors
from huegray.errors import HuegrayError, apart
from huegray.measures.grays import gray_gap
from huegray.measures.remedies import MOST_SAFE_CLASSES
from huegray.measures.report import SAFE_CLASS_DISTANCE, SAFE_GAP
from huegray.measures.vision import appearances

HUE_FREEDOM = 12  # degrees
HUE_WEIGHT = 6  # how much more a change of hue costs than the same distance in lightness or chroma
_CVD_WEIGHT = 4
GRAYS = (0.07, 0.96)  # beyond these, no hue can be made out


def repair(colors: Colors, progress: Progress) -> dict[str, object]:
    return {"kind": "qualitative", "method": "listed", "colors": to_hex(repaired(colors, progress))}


def repaired(colors: Colors, progress: Progress, ground: Colors | None = None) -> Colors:
    """The colours in their order, each moved as little as will make the set gray-safe, with `ground` as one more."""
    colors = quantize(colors)
    if not len(colors):
        return colors
    ladder = _ladder(colors, ground)
    if gray_gap(ladder.with_ground(colors)).value >= SAFE_GAP:
        return colors
    if len(colors) > MOST_SAFE_CLASSES:
        raise HuegrayError(
            f"{len(colors)} gray-safe classes need {SAFE_GAP * (len(colors) - 1)} levels of gray, and fewer than "
            f"240 can show a hue. Keep at most {MOST_SAFE_CLASSES}, and tell the rest apart by markers or hatching"
        )
    colors = to_colors(anneal(ladder, _nearness(colors), 1500 + 300 * len(colors), progress))
    if (gap := gray_gap(ladder.with_ground(colors)).value) < SAFE_GAP:
        raise HuegrayError(f"the nearest palette found has a gray gap of only {apart(gap, SAFE_GAP)}. Drop a colour")
    return colors


def _ladder(colors: Colors, ground: Colors | None) -> Ladder:
    hue, saturation = to_hue_saturation(colors)
    gray = to_gray(colors)
    rank = np.argsort(np.argsort(gray, kind="stable"))
    darkest, lightest = np.minimum(gray, GRAYS[0]), np.maximum(gray, GRAYS[1])
    rungs = np.linspace(*GRAYS, 256)
    if ground is not None:
        rungs = rungs[255 * np.abs(rungs - to_gray(ground[0])) > SAFE_GAP + 3]
    start = np.interp(np.linspace(0, 1, len(colors)), np.linspace(0, 1, len(rungs)), rungs)
    return Ladder(
        start=np.column_stack([hue, saturation / 4, start[rank]]),
        low=np.column_stack([hue - HUE_FREEDOM, saturation / 4, darkest]),
        high=np.column_stack([hue + HUE_FREEDOM, np.minimum(saturation * 2, 1), lightest]),
        gap=SAFE_GAP,
        ground=ground,
    )


def _nearness(colors: Colors) -> Score:
    """Scores a small change, and one that does not buy gray at the cost of colour-blind readers."""
    original = appearances(colors)
    floor = min(pair_distances(original[1:]).min(initial=np.inf), SAFE_CLASS_DISTANCE + 0.5)

    def score(trial: Colors) -> Floats:
        seen = appearances(trial[:, : len(colors)])
        lost = np.maximum(floor - pair_distances(seen[1:]).min(axis=(0, -1), initial=np.inf), 0)
        return np.asarray(-_change(seen[0], original[0]) - _CVD_WEIGHT * lost)

    return score


def _change(trial: Colors, original: Colors) -> Floats:
    """The root of the summed squares of how far each colour moved, with hue counting most."""
    new, old = trial[..., 1] + 1j * trial[..., 2], original[..., 1] + 1j * original[..., 2]
    turn = np.abs(old) * np.angle(new * old.conj())
    squares = ((trial - original) ** 2).sum(axis=-1) + HUE_WEIGHT * turn**2
    return np.asarray(np.sqrt(squares.sum(axis=-1)))
