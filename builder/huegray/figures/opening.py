"""A figure's file as sRGB pictures: one, or one for each page."""

import gzip
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError

from huegray.errors import HuegrayError, warn

MAX_PIXELS = 100_000_000
MAX_PAGES = 500
_FORMATS = ("PNG", "JPEG", "TIFF", "GIF", "BMP", "WEBP")
SVG_SIDE = 2000  # pixels, at which even hairlines have a core
_MAX_SVG_BYTES = 200_000_000


@dataclass(frozen=True)
class Page:
    """A picture that is drawn only when asked for, so that a long PDF is never in memory at once."""

    number: int | None
    draw: Callable[[], Image.Image]
    draw_crisp: Callable[[], Image.Image] | None = None
    """Without antialiasing, where the file allows: even the thinnest line then has its true colour."""


def open_pages(path: Path) -> list[Page]:
    try:
        with path.open("rb") as file:
            start = file.read(1024)
    except OSError as error:
        raise HuegrayError(f"{path}: cannot be read: {error.strerror}. Check the path") from None
    if b"%PDF-" in start:
        return _pdf_pages(path)
    if b"<svg" in start or path.suffix.lower() in {".svg", ".svgz"}:
        return [Page(None, partial(_draw_svg, path))]
    with _raster(path) as picture:
        frames = getattr(picture, "n_frames", 1) if picture.format == "TIFF" else 1
    _check_pages(frames, path)
    return [Page(frame + 1 if frames > 1 else None, partial(_draw_raster, path, frame)) for frame in range(frames)]


def to_srgb(picture: Image.Image) -> Image.Image:
    """Upright, in 8-bit sRGB, and with any transparency as RGBA."""
    _check_size(picture, getattr(picture, "filename", "") or "the picture")
    profile = picture.info.get("icc_profile")
    picture = ImageOps.exif_transpose(picture)
    if picture.mode.startswith(("I", "F")):
        values = np.nan_to_num(np.asarray(picture, dtype=np.float32))
        top = 65535 if picture.mode.startswith("I;16") else max(values.max(), 1)
        return Image.fromarray((values * (255 / top)).round().clip(0, 255).astype(np.uint8)).convert("RGB")
    mode, gray = "RGBA" if picture.has_transparency_data else "RGB", picture.mode in {"1", "L", "LA"}
    if picture.mode not in {mode, "CMYK"}:
        picture = picture.convert(mode)
    if profile and not gray:
        try:
            own = ImageCms.ImageCmsProfile(io.BytesIO(profile))
            if "srgb" not in (own.profile.profile_description or "").lower():
                return (
                    ImageCms.profileToProfile(picture, own, ImageCms.createProfile("sRGB"), outputMode=mode) or picture
                )
        except (OSError, ImageCms.PyCMSError):
            warn("the picture's colour profile is damaged, so it was taken as sRGB")
    return picture if picture.mode == mode else picture.convert(mode)


def on_paper(picture: Image.Image) -> NDArray[np.uint8]:
    """The pixels, with white behind any transparency."""
    if picture.mode == "RGBA":
        paper = Image.new("RGB", picture.size, "white")
        paper.paste(picture, mask=picture)
        picture = paper
    return np.asarray(picture)


def page_scale(width: float, height: float) -> float:
    """Pixels to a point: 2 for a page of paper, more for a small figure and fewer for a poster."""
    return float(np.clip(2, *np.array([1400, 3000]) / max(width, height)))


@contextmanager
def _raster(path: Path) -> Iterator[Image.Image]:
    try:
        with (
            warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning),
            Image.open(path, formats=_FORMATS) as picture,
        ):
            _check_size(picture, path)
            yield picture
    except Image.DecompressionBombError:
        raise HuegrayError(_too_large(path)) from None
    except UnidentifiedImageError:
        raise HuegrayError(
            f"{path}: is not a picture that huegray knows. Save it as PNG, JPEG, TIFF, SVG or PDF"
        ) from None
    except HuegrayError:
        raise
    except (OSError, SyntaxError, ValueError, EOFError, TypeError) as error:  # each of Pillow's decoders has its own
        raise HuegrayError(f"{path}: is damaged: {error}. Save it again") from None


def _draw_raster(path: Path, frame: int) -> Image.Image:
    with _raster(path) as picture:
        picture.seek(frame)
        return to_srgb(picture)


def _pdf_pages(path: Path) -> list[Page]:
    try:
        document = pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error) or "security" in str(error)
        cause = "is encrypted. Save a copy without the password" if locked else "is a damaged PDF. Save it again"
        raise HuegrayError(f"{path}: {cause}") from None
    _check_pages(len(document), path)

    def draw(index: int, crisp: bool) -> Image.Image:
        try:
            page = document[index]
            bitmap = page.render(page_scale(*page.get_size()), rev_byteorder=True, no_smoothpath=crisp)
        except (pypdfium2.PdfiumError, ValueError):
            raise HuegrayError(f"{path}: page {index + 1} is damaged. Save the PDF again") from None
        picture: Image.Image = bitmap.to_pil()
        page.close()
        return picture if picture.mode == "RGB" else picture.convert("RGB")

    return [Page(index + 1, partial(draw, index, False), partial(draw, index, True)) for index in range(len(document))]


def _draw_svg(path: Path) -> Image.Image:
    import resvg_py  # only an SVG needs it

    try:
        with (gzip.open if path.suffix.lower() == ".svgz" else open)(path, "rb") as file:
            root = ElementTree.fromstring(file.read(_MAX_SVG_BYTES))
        for element in root.iter():
            for key, target in list(element.attrib.items()):
                if key.endswith("href") and not target.lstrip().startswith(("#", "data:")):
                    del element.attrib[key]
                    if element.tag.lower().endswith("image"):
                        warn(f"{path}: links to a picture outside it, which was left out. Embed it")
        source = ElementTree.tostring(root, encoding="unicode")
        drawn = resvg_py.svg_to_bytes(svg_string=source, width=SVG_SIDE, height=SVG_SIDE, dpi=96)
    except (ElementTree.ParseError, ValueError, OSError, EOFError, RecursionError) as error:
        raise HuegrayError(f"{path}: is a damaged SVG: {error}. Save it again") from None
    return to_srgb(Image.open(io.BytesIO(bytes(drawn))))


def _check_size(picture: Image.Image, where: object) -> None:
    if picture.width * picture.height > MAX_PIXELS:
        raise HuegrayError(_too_large(where))


def _too_large(where: object) -> str:
    return f"{where}: is over the limit of {MAX_PIXELS // 10**6} megapixels. Save it smaller"


def _check_pages(count: int, path: Path) -> None:
    if count > MAX_PAGES:
        raise HuegrayError(f"{path}: has {count} pages, over the limit of {MAX_PAGES}. Split it")
