"""`lab`: anchors at data values, corrected in CIELAB. After Keenan Ganz's PUCK."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Annotated, ClassVar, Self

import numpy as np
from pydantic import Field, model_validator

from huegray.color.cubic import monotone_cubic
from huegray.color.lab import from_lab
from huegray.color.srgb import Colors, Floats
from huegray.spec.base import Anchored, Unbounded
from huegray.spec.colors import LabColors
from huegray.spec.values import Fault, Flag, OneOf


def _diverging(at: Floats, given: Floats) -> Floats:
    middle, edge = len(at) // 2, (given[0] + given[-1]) / 2
    return np.asarray(np.interp(at, [0, at[middle], 1], [edge, given[middle], edge]))


# Each rule takes the anchors' t and their L* as given, and returns their new L*.
_RULES: dict[str, Callable[[Floats, Floats], Floats]] = {
    "linear": lambda at, given: given[0] + (given[-1] - given[0]) * at,
    "diverging": _diverging,
    "isoluminant": lambda at, given: np.full_like(given, given.mean()),
    "keep": lambda at, given: given,
}
_RULE_OF_KIND = {"sequential": "linear", "signed": "linear", "diverging": "diverging", "isoluminant": "isoluminant"}


class Lab(Anchored, Unbounded):
    STARTER: ClassVar[dict[str, object]] = {
        "kind": "sequential",
        "colors": ["#1c2541", "#7a4c71", "#d0906d", "#f7efd8"],
        "lightness": "linear",
        "smooth": True,
    }

    colors: LabColors = Field(description="The anchors, also as {lab: [L, a, b]}. They keep their a* and b*.")
    lightness: Annotated[str, OneOf("lightness rule", list(_RULES))] | None = Field(
        None,
        description=f"How the anchors' L* is corrected: {', '.join(_RULES)}. The default follows the kind.",
    )
    smooth: Flag = Field(False, description="Join the anchors with a monotone cubic, not straight lines.")

    @property
    def anchor_count(self) -> int:
        return len(self.colors)

    def curve(self, t: Floats) -> Colors:
        return from_lab(self._path(t))

    @property
    def _rule(self) -> str:
        return self.lightness or _RULE_OF_KIND.get(self.kind, "keep")

    @cached_property
    def _path(self) -> Callable[[Floats], Colors]:
        lab = np.array(self.colors)
        lab[:, 0] = _RULES[self._rule](self.anchors, lab[:, 0])
        if not self.smooth:
            return partial(self.interpolate, lab)
        # Rounding turns differences that are mere float noise into the flats they stand for.
        return monotone_cubic(self.anchors, lab.round(12))

    @model_validator(mode="after")
    def _check_middle(self) -> Self:
        if self._rule == "diverging" and len(self.colors) % 2 == 0:
            raise Fault(
                f"has {len(self.colors)} anchors, but diverging lightness needs an odd number, so that one is "
                "the middle. Add a centre colour, or set lightness: keep",
                "colors",
            )
        return self


SPEC = Lab
