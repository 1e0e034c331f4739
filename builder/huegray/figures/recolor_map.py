"""Moving a heat map and its colour bar from one colormap to another, value for value."""

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage
from scipy.spatial import KDTree

from huegray.figures.ink import LIMITS, Integers, Mask, chroma, pack, size, unpack
from huegray.figures.recolor_classes import with_ink

_ON_MAP, _NEAR_MAP = 10, 60  # levels from the colormap
_LEAST_AREA = 25  # pixels of the map, well inside a panel, that make it the map's


def recolor_map(
    pixels: NDArray[np.uint8], old: Integers, new: Integers, ground: Integers
) -> tuple[NDArray[np.uint8], Mask]:
    """The new picture, and which of its pixels are the map's."""
    keys, places = np.unique(pack(pixels), return_inverse=True)
    distances, samples = KDTree(old).query(unpack(keys))
    apart = np.asarray(distances, dtype=np.float32)[places].reshape(pixels.shape[:2])
    sample = np.asarray(samples, dtype=np.uint8)[places].reshape(pixels.shape[:2])
    colored = chroma(pixels) > LIMITS["neutral"]
    panels = _panels(
        size(pixels.astype(np.int16) - ground.astype(np.int16)) > LIMITS["neutral"], colored & (apart <= 2 * _ON_MAP)
    )
    # White and black may be the map's, the paper's or the ink's. They are the map's only inside the frame.
    blurred = np.median(apart[panels & colored]) > 2 if (panels & colored).any() else False
    plain = ndimage.minimum_filter(panels, 5) & (apart <= (_ON_MAP if blurred else 2))
    sure: Mask = panels & ((colored & (apart <= _ON_MAP)) | (~colored & plain))

    recolored = pixels.copy()
    recolored[sure] = new[sample[sure]]
    doubtful = np.nonzero(ndimage.maximum_filter(panels, 5) & ~sure & (chroma(pixels) > 2))
    if not sure.any():
        return recolored, sure
    beside = np.asarray(ndimage.distance_transform_edt(~sure, return_distances=False, return_indices=True))
    rgb, neighbour = pixels[doubtful].astype(np.float32), sample[beside[0][doubtful], beside[1][doubtful]]
    explained, mixed = with_ink(rgb, old[neighbour].astype(np.float32), new[neighbour].astype(np.float32))
    misfit = np.linalg.norm(rgb - explained, axis=1)
    as_mixture = (misfit < apart[doubtful]) | ~colored[doubtful]
    mended = np.where(as_mixture[:, None], mixed, new[sample[doubtful]])
    theirs = np.minimum(misfit, apart[doubtful]) <= _NEAR_MAP  # anything else is a mark drawn over the map
    recolored[doubtful] = np.where(theirs[:, None], mended, rgb).round()
    sure[doubtful] = theirs
    return recolored, sure


def repeats(table: Integers) -> bool:
    """Whether a colormap gives one colour to many distant values, as `flag` does."""
    pairs = KDTree(table).query_pairs(6, output_type="ndarray")
    apart = np.abs(pairs[:, 0] - pairs[:, 1])
    return bool(((apart > 20) & (apart < len(table) - 20)).sum() > 50)


def _panels(drawn: Mask, mapped: Mask) -> Mask:
    """The shapes, with all that they enclose, that hold a broad area of the map."""
    labels, _ = ndimage.label(ndimage.binary_fill_holes(drawn))
    areas = np.bincount(labels[ndimage.minimum_filter(mapped, 5)], minlength=labels.max() + 1)
    areas[0] = 0
    return np.asarray((areas >= _LEAST_AREA)[labels])
