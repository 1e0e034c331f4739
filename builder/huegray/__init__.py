"""Colour palettes that stay readable in grayscale.

`load` opens a palette. The other functions are the conversion core, and broadcast over NumPy arrays.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from huegray.catalogue.folder import load
    from huegray.catalogue.palette import Palette
    from huegray.color.cubehelix import from_cubehelix, to_cubehelix
    from huegray.color.gray import to_gray
    from huegray.color.hue import hue_gray
    from huegray.color.lab import from_lab, to_lab
    from huegray.errors import HuegrayError

__all__ = [
    "HuegrayError",
    "Palette",
    "from_cubehelix",
    "from_lab",
    "hue_gray",
    "load",
    "to_cubehelix",
    "to_gray",
    "to_lab",
]

# Names are imported on first use, so that the core works without loading pydantic, and --help without NumPy.
_HOMES = {
    "HuegrayError": "errors",
    "Palette": "catalogue.palette",
    "from_cubehelix": "color.cubehelix",
    "from_lab": "color.lab",
    "hue_gray": "color.hue",
    "load": "catalogue.folder",
    "to_cubehelix": "color.cubehelix",
    "to_gray": "color.gray",
    "to_lab": "color.lab",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'huegray' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"huegray.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
