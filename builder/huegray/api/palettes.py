"""Opening palettes."""

import os

from huegray.catalogue import folder
from huegray.catalogue.palette import Palette

Source = Palette | str | os.PathLike[str]


def load(name_or_path: Source) -> Palette:
    return name_or_path if isinstance(name_or_path, Palette) else folder.load(name_or_path)
