"""The colours of a chart's classes: peaks of density, in CAM02-UCS, among the pixels at the core of its marks."""

from typing import NamedTuple

import numpy as np

from huegray.color.srgb import Colors, Floats
from huegray.figures.ink import LIMITS as INK_LIMITS
from huegray.figures.ink import Integers, Mask, chroma, commonest, pack, size, unpack
from huegray.measures.distances import squared_distances
from huegray.measures.vision import uniform

LIMITS = {
    "mostBins": 800,
    "mostPeaks": 40,
    "near": 3.5,  # the radius of a peak
    "blur": 8,  # how far JPEG scatters a thin mark's colour
    "apart": 8,  # a lesser peak within this is noise, unless both are exact
    "exact": 0.4,  # the share of a peak that has one very colour, where nothing has blurred it
    "solid": 0.97,
    "fewest": 12,  # pixels
    "faint": 0.04,  # of the median class's pixels, for a peak that is not exact
    "tinted": 25,  # the chroma that JPEG can give to a gray line
    "blend": 7,  # a lesser peak within this of a mixture of others is that mixture
    "lightness": 0.5,  # its weight in that, since JPEG keeps an edge sharper in lightness than in colour
    "veil": 0.2,  # what Matplotlib's legend lets through
    "lesser": 0.35,  # of the pixels of another
}


class Peak(NamedTuple):
    rgb: Integers
    ucs: Colors
    pixels: float
    exact: bool
    solid: bool
    """A fill of one very colour, as only a lossless picture has."""


def find_peaks(rgb: Integers, fill: Mask, scale: float) -> list[Peak]:
    """The strongest first."""
    keys, members, counts = np.unique(pack(rgb, 3), return_inverse=True, return_counts=True)
    means = np.column_stack([np.bincount(members, channel, len(keys)) for channel in rgb.T]) / counts[:, None]
    bins = np.argsort(-counts, kind="stable")[: int(LIMITS["mostBins"])]
    ucs, weights = uniform(means[bins] / 255), counts[bins].astype(np.float64)
    apart = squared_distances(ucs, ucs)
    near = (apart <= LIMITS["near"] ** 2).astype(np.float64)
    peaks: list[Peak] = []
    while len(peaks) < LIMITS["mostPeaks"] and weights.any():
        centre = (near @ weights * (weights > 0)).argmax()
        taken = (near[centre] > 0) & (weights > 0)
        mass = weights[taken].sum()
        if mass * scale < LIMITS["fewest"] or mass < 3:
            break
        inside = np.isin(members, bins[taken], kind="table")
        key, count = commonest(pack(rgb[inside]))
        solid = count >= LIMITS["solid"] * mass and fill[inside].sum() * scale >= LIMITS["fewest"]
        exact = count >= LIMITS["exact"] * mass
        color = unpack(key) if exact else _most_vivid(means[bins], weights * (apart[centre] <= LIMITS["blur"] ** 2))
        peaks.append(Peak(color, uniform(color / 255), mass * scale, exact, solid))
        weights[taken] = 0
    return peaks


def _most_vivid(colors: Colors, weights: Floats) -> Integers:
    """The mean of the more colourful half, since JPEG only ever drains a thin mark."""
    vividness = np.ptp(colors, axis=1)
    vivid = weights * (vividness >= weights @ vividness / weights.sum() - 1e-6)
    return np.asarray(np.floor(vivid @ colors / vivid.sum() + 0.5), dtype=np.int64)


def true_classes(peaks: list[Peak], ground: Integers) -> list[Peak]:
    """Less the peaks that antialiasing, JPEG and legends make of others."""
    kept: list[Peak] = []
    for peak in peaks:
        if any(_is_veiled(peak, parent, ground) for parent in kept):
            continue
        if peak.solid or not _is_artefact(peak, kept, ground):
            kept.append(peak)
    return kept


def _is_veiled(peak: Peak, parent: Peak, ground: Integers) -> bool:
    """Whether a peak is a corner of its parent, seen through a translucent legend."""
    through = ground + LIMITS["veil"] * (parent.rgb - ground)
    return peak.pixels < LIMITS["lesser"] * parent.pixels and np.abs(peak.rgb - through).max() <= LIMITS["near"]


def _is_artefact(peak: Peak, stronger: list[Peak], ground: Integers) -> bool:
    if not peak.exact and (size(peak.rgb - ground) <= INK_LIMITS["halo"] or chroma(peak.rgb) <= LIMITS["tinted"]):
        return True
    if not stronger:
        return False
    typical = stronger[len(stronger) // 2].pixels
    if not peak.exact and peak.pixels < LIMITS["faint"] * typical:
        return True
    return any(_comes_from(peak, parent, [ground, *(each.rgb for each in stronger)]) for parent in stronger)


def _comes_from(peak: Peak, parent: Peak, others: list[Integers]) -> bool:
    """Whether a peak is its parent with noise, or mixed with another colour, with black or with its own gray."""
    lesser = peak.pixels < LIMITS["lesser"] * parent.pixels
    if np.linalg.norm(peak.ucs - parent.ucs) < LIMITS["apart"] and (lesser or not peak.exact):
        return True
    if not lesser:
        return False
    spans = np.array([*others, np.zeros(3), np.full(3, parent.rgb.mean())]) - parent.rgb
    shares = (spans @ (peak.rgb - parent.rgb) / np.maximum((spans**2).sum(axis=1), 1)).clip(0, 1)
    offsets = uniform((parent.rgb + shares[:, None] * spans) / 255) - peak.ucs
    return bool(np.linalg.norm(offsets * [LIMITS["lightness"], 1, 1], axis=1).min() < LIMITS["blend"])
