"""Proofing figures."""

import io
import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PIL import Image

from huegray.errors import HuegrayError
from huegray.figures.judging import Proof, judge_page
from huegray.figures.opening import Page, open_pages, to_srgb

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Proofs(list[Proof]):
    """A result for each picture or page. A notebook shows the sheet of the first that fails, or else of the first."""

    def _repr_png_(self) -> bytes | None:
        return min(self, key=lambda each: each.ok is not False)._repr_png_() if self else None


def proof(figure: "str | os.PathLike[str] | Image.Image | Figure") -> Proofs:
    """Judge a file, a Pillow image or a Matplotlib figure in gray. Results have the fields of `proof --json`."""
    if isinstance(figure, str | os.PathLike):
        return proof_pages(Path(figure), open_pages(Path(figure)))
    if isinstance(figure, Image.Image):
        picture = to_srgb(figure)
    elif hasattr(figure, "savefig"):
        drawn = io.BytesIO()
        figure.savefig(drawn, format="png", dpi=200)
        picture = to_srgb(Image.open(drawn))
    else:
        raise HuegrayError(
            f"a {type(figure).__name__} is not a figure. Give a path, a Pillow image or a Matplotlib figure"
        )
    return Proofs([judge_page(Page(None, lambda: picture), None)])


def choose_pages(path: Path, number: int | None) -> list[Page]:
    pages = open_pages(path)
    if number and number > len(pages):
        raise HuegrayError(f"{path}: has no page {number}. Its last is {len(pages)}")
    return pages[number - 1 : number] if number else pages


def proof_pages(path: Path, pages: list[Page], progress: Callable[[float], None] = lambda done: None) -> Proofs:
    """Pages without colour get no result."""
    proofs = Proofs()
    for done, page in enumerate(pages):
        progress(done / len(pages))
        result = judge_page(page, str(path))
        if result.found.colored or page.number is None:
            proofs.append(result)
    return proofs
