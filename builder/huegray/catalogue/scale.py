"""Which data value gets which place along a palette."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from huegray.color.srgb import Floats


@dataclass(frozen=True)
class Scale:
    """A map between data values and t, from 0 to 1, that is straight between its knots and flat beyond its ends."""

    values: tuple[float, ...]
    t: tuple[float, ...] = (0.0, 1.0)

    @property
    def bent(self) -> bool:
        """Whether a centre or breaks were given, so that the two ends alone do not describe it."""
        return len(self.values) > 2

    def to_t(self, values: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(values, dtype=np.float64), self.values, self.t))

    def to_values(self, t: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(t, dtype=np.float64), self.t, self.values))
