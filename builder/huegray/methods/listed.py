"""`listed`: colours as they are, interpolated in sRGB."""

from functools import cached_property
from typing import ClassVar

import numpy as np
from pydantic import Field

from huegray.color.srgb import Colors, Floats
from huegray.spec.base import Anchored, Unbounded
from huegray.spec.colors import SrgbColors


class Listed(Anchored, Unbounded):
    STARTER: ClassVar[dict[str, object]] = {
        "kind": "qualitative",
        "colors": ["#f5e3a3", "#74b9c9", "#b8583f", "#27305f"],
    }

    colors: SrgbColors = Field(description="CSS colours, or [r, g, b] from 0 to 1. Quote any that starts with #.")

    @property
    def anchor_count(self) -> int:
        return len(self.colors)

    def curve(self, t: Floats) -> Colors:
        return self.interpolate(self._table, t)

    @cached_property
    def _table(self) -> Colors:
        return np.array(self.colors)


SPEC = Listed
