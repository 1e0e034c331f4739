"""`cubehelix-blend`: from one exact colour to another. After Sander Melnikov's "Cubehelix Explained", and d3."""

from typing import ClassVar

import numpy as np
from pydantic import Field

from huegray.color.cubehelix import blend
from huegray.color.srgb import Colors, Floats
from huegray.spec.base import Anchored, Unbounded
from huegray.spec.colors import SrgbColors
from huegray.spec.values import Flag, Positive


class CubehelixBlend(Anchored, Unbounded):
    STARTER: ClassVar[dict[str, object]] = {"kind": "sequential", "colors": ["#20204a", "#f7e6c4"]}

    colors: SrgbColors = Field(description="The colours to pass through, exactly.")
    long: Flag = Field(False, description="Interpolate hues as numbers from 0 to 360, not the short way round.")
    gamma: Positive = Field(1.0, description="Bends lightness within each segment.")

    @property
    def own_model(self) -> str:
        return "luma"

    @property
    def anchor_count(self) -> int:
        return len(self.colors)

    def curve(self, t: Floats) -> Colors:
        stops = np.array(self.colors)
        index, along = self.segments(t)
        return blend(stops[index], stops[index + 1], along, long=self.long, gamma=self.gamma)


SPEC = CubehelixBlend
