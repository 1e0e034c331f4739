"""`cubehelix`: a helix around the gray diagonal. After D. A. Green (2011)."""

from typing import ClassVar

import numpy as np
from pydantic import Field

from huegray.color.cubehelix import helix
from huegray.color.srgb import Colors, Floats
from huegray.spec.base import Gray, Unbounded
from huegray.spec.values import Amount, Number, Positive


class Cubehelix(Unbounded):
    STARTER: ClassVar[dict[str, object]] = {
        "kind": "sequential",
        "start": 0.3,
        "rotations": -0.5,
        "saturation": 1.1,
        "gray": [0.1, 0.95],
    }

    start: Number = Field(0.5, description="The first hue: 0 is blue, 1 red, 2 green.")
    rotations: Number = Field(-1.5, description="Turns around the hue circle. The sign sets the direction.")
    saturation: Amount = Field(1.0, description="The width of the helix: 0 is neutral, and above 1 is vivid.")
    gamma: Positive = Field(1.0, description="Above 1, gray lingers near its first value; below 1, near its last.")
    gray: Gray = (0.0, 1.0)

    @property
    def own_model(self) -> str:
        return "luma"

    @property
    def corners(self) -> Floats:
        return np.power(super().corners, 1 / self.gamma)

    def curve(self, t: Floats) -> Colors:
        return helix(t, self.along(self.gray, t**self.gamma), self.start, self.rotations, self.saturation)


SPEC = Cubehelix
