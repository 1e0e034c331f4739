"""`hue-gray`: pick hues, get exact grays."""

from typing import ClassVar, Self

import numpy as np
from pydantic import Field, model_validator

from huegray.color.hue import hue_gray
from huegray.color.srgb import Colors, Floats
from huegray.spec.base import Anchored, Gray, GrayModelName
from huegray.spec.values import Fault, NonNegative, Numbers, Profile


class HueGray(Anchored):
    STARTER: ClassVar[dict[str, object]] = {
        "kind": "qualitative",
        "hues": [45, 190, 8, 222, 300],
        "saturation": 0.85,
        "gray": [0.92, 0.2],
        "max_drift": 10,
    }

    hues: Numbers = Field(description="Degrees: 0 is red, 120 green, 240 blue. In a ramp, [350, 370] crosses red.")
    saturation: Profile = Field((1.0,), description="From 0 (neutral) to 1 (vivid), in the same forms as gray.")
    gray: Gray = (0.96, 0.2)
    gray_model: GrayModelName = "luminance"
    max_drift: NonNegative | None = Field(
        None,
        description="Lowers saturation until all three gray models agree within this many levels of 255.",
    )

    @property
    def own_model(self) -> str:
        return self.gray_model

    @property
    def anchor_count(self) -> int:
        return len(self.hues)

    def curve(self, t: Floats) -> Colors:
        hue = np.interp(t, self.anchors, self.hues)
        gray, saturation = self.along(self.gray, t), self.along(self.saturation, t)
        return hue_gray(hue, gray, saturation, self.gray_model, max_drift=self.max_drift)

    @model_validator(mode="after")
    def _check_hues(self) -> Self:
        if not self.hues:
            raise Fault("is empty. Give at least one hue, such as [220]", "hues")
        return self


SPEC = HueGray
