"""How colours look: in gray, with a colour-vision deficiency, and in the uniform space CAM02-UCS."""

import warnings

import numpy as np

from huegray.color.gray import MODELS, gray_levels
from huegray.color.srgb import Colors, Floats, decode, encode

with warnings.catch_warnings(action="ignore"):  # a docstring there has an escape that Python 3.12 warns of
    from colorspacious import cspace_converter, machado_et_al_2009_matrix

# Machado, Oliveira and Fernandes (2009) at severity 100. The matrices apply in linear light.
DEFICIENCIES: dict[str, Floats] = {
    name: np.array(machado_et_al_2009_matrix(f"{stem}anomaly", 100))
    for name, stem in {"protan": "prot", "deutan": "deuter", "tritan": "trit"}.items()
}
VIEWS = ("color", *MODELS, *DEFICIENCIES)

_linear_to_ucs = cspace_converter("sRGB1-linear", "CAM02-UCS")


def views(rgb: Colors) -> Colors:
    """The colours as sRGB in each of `VIEWS`, along a new first axis."""
    grays = np.repeat(gray_levels(rgb)[..., None] / 255, 3, axis=-1)
    return np.concatenate([rgb[None], grays, encode(_seen(rgb)[1:])])


def appearances(rgb: Colors) -> Colors:
    """CAM02-UCS coordinates along a new first axis: normal vision, then each of `DEFICIENCIES`."""
    return np.asarray(_linear_to_ucs(_seen(rgb)))


def uniform(rgb: Colors) -> Colors:
    """CAM02-UCS coordinates, with normal vision."""
    return np.asarray(_linear_to_ucs(decode(np.clip(rgb, 0, 1))))


def _seen(rgb: Colors) -> Colors:
    light = decode(rgb)
    return np.asarray(np.clip([light, *(light @ matrix.T for matrix in DEFICIENCIES.values())], 0, 1))
