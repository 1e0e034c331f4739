"""Every pair of classes that cannot be told apart. A measure names only the worst."""

import numpy as np

from huegray.color.gray import gray_levels
from huegray.color.srgb import Colors
from huegray.measures.distances import squared_distances
from huegray.measures.report import SAFE_CLASS_DISTANCE, SAFE_GAP
from huegray.measures.vision import DEFICIENCIES, appearances

Pair = tuple[int, int]


def gray_clashes(classes: Colors) -> list[Pair]:
    """The pairs that some model prints too close, or in the wrong order."""
    levels = gray_levels(classes)
    steps = levels[:, None] - levels[:, :, None]
    gaps = (steps * np.where(steps[0] < 0, -1, 1)).min(axis=0)
    return [(first, second) for first, second in np.argwhere(np.triu(gaps.round(9) < SAFE_GAP, 1)).tolist()]


def cvd_clashes(classes: Colors) -> dict[Pair, str]:
    """The pairs that look alike to a colour-blind reader, each with the deficiency under which they are closest."""
    squares = np.array([squared_distances(seen, seen) for seen in appearances(classes)[1:]])
    close = np.argwhere(np.triu(squares.min(axis=0) < SAFE_CLASS_DISTANCE**2, 1)).tolist()
    return {(first, second): list(DEFICIENCIES)[squares[:, first, second].argmin()] for first, second in close}
