"""The most distinct classes that fit on a gray ladder."""

from collections.abc import Sequence

import numpy as np

from huegray.color.srgb import Colors, Floats
from huegray.design.anneal import GRAY, HUE, SATURATION, Ladder, Progress, anneal, pair_distances, to_colors
from huegray.errors import HuegrayError, apart
from huegray.measures.grays import gray_gap
from huegray.measures.remedies import MOST_DESIGNED_CLASSES
from huegray.measures.report import SAFE_GAP
from huegray.measures.vision import appearances

FILLS = (0.96, 0.16)

_LADDER_SHARE = 0.86  # of an even step, held in all three models; the rest is the room that saturation needs
_ROUNDING = 0.5  # levels that each step needs to spare for rounding to hex
_LEAST_SATURATION = 0.3  # below this, a hue that the user chose is hard to recognise


def design_classes(
    count: int, gray: tuple[float, float], max_saturation: float, progress: Progress
) -> dict[str, object]:
    """`count` classes in ladder order, with free hues."""
    _check_room(count, gray)
    ladder = _ladder(np.arange(count, dtype=np.float64) * 137, np.inf, (0, max_saturation), gray)
    best = _search(ladder, progress)
    best[:, HUE] %= 360
    return _keys(best[np.argsort(best[:, GRAY] * (gray[1] - gray[0]))])


def design_hues(
    hues: Sequence[float], gray: tuple[float, float], max_saturation: float, progress: Progress
) -> dict[str, object]:
    """One class for each hue, in the order given, on whichever rung suits it."""
    _check_room(len(hues), gray)
    saturation = min(_LEAST_SATURATION, max_saturation / 2), max_saturation
    return _keys(_search(_ladder(np.array(hues, dtype=np.float64), 0, saturation, gray), progress))


def distinctness(colors: Colors) -> Floats:
    """A soft minimum of the distances between classes under every vision. A hard one stalls the search."""
    return np.asarray(-np.log(np.exp(-pair_distances(appearances(colors))).sum(axis=(0, -1))))


def _ladder(hues: Floats, freedom: float, saturation: tuple[float, float], gray: tuple[float, float]) -> Ladder:
    count, span = len(hues), 255 * abs(gray[0] - gray[1])
    return Ladder(
        start=np.column_stack([hues, np.full(count, saturation[0]), np.linspace(*gray, count)]),
        low=np.column_stack([hues - freedom, np.tile([saturation[0], min(gray)], (count, 1))]),
        high=np.column_stack([hues + freedom, np.tile([saturation[1], max(gray)], (count, 1))]),
        gap=max(SAFE_GAP, _LADDER_SHARE * span / (count - 1)),
    )


def _check_room(count: int, gray: tuple[float, float]) -> None:
    span = 255 * abs(gray[0] - gray[1])
    if count < 2:
        raise HuegrayError(f"a palette needs at least 2 classes, not {count}. Ask for 2 to {MOST_DESIGNED_CLASSES}")
    need = f"{count} gray-safe classes need {SAFE_GAP * (count - 1)} levels of gray, {SAFE_GAP} for each step"
    if count > MOST_DESIGNED_CLASSES:
        raise HuegrayError(
            f"{need}. Between black and white there are 255, and colours need room to spare. Ask for at most "
            f"{MOST_DESIGNED_CLASSES}, and tell the rest apart by markers, dashes, hatching or separate panels"
        )
    if (fit := int(span / (SAFE_GAP + _ROUNDING)) + 1) < count:
        wide = np.ceil((SAFE_GAP + _ROUNDING) * (count - 1) / 2.55) / 100
        fewer = f", or ask for at most {fit} classes" if fit > 1 else ""
        fix = f"Make --gray at least {wide:g} wide{fewer}"
        raise HuegrayError(f"{need} and a little for rounding, and this range has {span:.0f}. {fix}")


def _search(ladder: Ladder, progress: Progress) -> Floats:
    best = anneal(ladder, distinctness, 1500 + 250 * len(ladder.start), progress)
    if (gap := gray_gap(to_colors(best)).value) < SAFE_GAP:
        raise HuegrayError(
            f"the best palette found has a gray gap of {apart(gap, SAFE_GAP)}, and needs {SAFE_GAP}. "
            "Widen --gray, lower --max-saturation or ask for fewer classes"
        )
    return best


def _keys(state: Floats) -> dict[str, object]:
    return {
        "kind": "qualitative",
        "method": "hue-gray",
        "hues": state[:, HUE].tolist(),
        "saturation": state[:, SATURATION].tolist(),
        "gray": state[:, GRAY].tolist(),
    }
