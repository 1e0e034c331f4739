"""`gradient`: any colours, straightened in gray. After Paul Dirmeyer's Gradient_maker."""

from functools import cached_property
from typing import ClassVar

import numpy as np
from pydantic import Field

from huegray.color.gray import MODELS, to_gray
from huegray.color.srgb import Colors, Floats
from huegray.spec.base import Anchored, Gray, GrayModelName, Unbounded
from huegray.spec.colors import SrgbColors

_BLACK = 1e-9


class Gradient(Anchored, Unbounded):
    STARTER: ClassVar[dict[str, object]] = {
        "kind": "sequential",
        "colors": ["#203060", "#4f8a80", "#f0e6c8"],
        "gray": [0.12, 0.92],
    }

    colors: SrgbColors = Field(description="The colours to pass through. Each is rescaled to its gray.")
    gray: Gray = (0.0, 1.0)
    gray_model: GrayModelName = "luma"

    @property
    def own_model(self) -> str:
        return self.gray_model

    @property
    def anchor_count(self) -> int:
        return len(self.colors)

    def curve(self, t: Floats) -> Colors:
        space = MODELS[self.gray_model]
        starts, ends = self._segment_ends
        index, along = self.segments(t)
        direction = space.enter(starts[index] + (ends[index] - starts[index]) * along[:, None])
        scale = space.enter(self.along(self.gray, t)) / np.maximum(direction @ space.weights, _BLACK**2)
        return space.leave(direction * scale[:, None])

    @cached_property
    def _segment_ends(self) -> tuple[Colors, Colors]:
        """Black cannot be scaled, so in each segment it takes the other end's colour, or white if both are black."""
        stops = np.array(self.colors)
        black = (to_gray(stops, self.gray_model) < _BLACK)[:, None]
        stops = np.where(black, 1.0, stops)
        return np.where(black[:-1], stops[1:], stops[:-1]), np.where(black[1:], stops[:-1], stops[1:])


SPEC = Gradient
