"""Which classes to keep when fewer are asked for."""

import numpy as np
from numpy.typing import NDArray

from huegray.color.srgb import Floats


def most_even(grays: Floats, count: int) -> NDArray[np.intp]:
    """The indices, rising, of the `count` grays nearest (by least squares) to an even ladder over their range."""
    order = np.argsort(grays, kind="stable")
    ladder = np.linspace(grays.min(), grays.max(), count)
    # costs[rung, skipped]: the least error up to this rung, if `skipped` darker grays have been passed over.
    windows = np.lib.stride_tricks.sliding_window_view(grays[order], len(grays) - count + 1)
    costs = (windows - ladder[:, None]) ** 2
    for rung in range(1, count):
        costs[rung] += np.minimum.accumulate(costs[rung - 1])
    kept, skipped = [], len(grays) - count
    for rung in range(count - 1, -1, -1):
        skipped = int(costs[rung, : skipped + 1].argmin())
        kept.append(order[rung + skipped])
    return np.sort(kept)
