"""The palettes that every consumer must get right, and what "right" means."""

import numpy as np
import pytest

import huegray
from huegray.exports.formats import FORMATS
from huegray.exports.render import Exporter
from tests.support import HOSTILE, NAMES, assert_near, levels, palette

T = np.linspace(0, 1, 256)

OFF_CENTRE = palette(
    "off-centre", kind="diverging", method="lab", colors=["blue", "white", "red"], positions=[200, 271.3, 300]
)
SUBJECTS = {
    "continuous": huegray.load("fjord"),
    "discrete": huegray.load("harbor-six"),
    "reversed": huegray.load("viridis").reversed(),
    "off-centre": OFF_CENTRE,
    "off-centre reversed": OFF_CENTRE.reversed(),
    "hinged at zero": huegray.load("coastline"),
    "cut and rescaled": huegray.load("ember").cut(10).reversed().over(-1, 1),
    "tiny domain": huegray.load("rust").over(0, 2e-5),
    "creased by the gamut": palette("creased", method="gradient", colors=["blue", "black", "red"]),
    "hostile and reserved": palette(
        "class", method="cubehelix", title=HOSTILE, authors=[HOSTILE * 40], license=HOSTILE, description=HOSTILE
    ),
}
each_subject = pytest.mark.parametrize("subject", SUBJECTS.values(), ids=SUBJECTS)
CATALOGUE = [huegray.load(name) for name in NAMES]


def code(subject, form):
    return Exporter(subject).render(FORMATS[form])


def snake(subject):
    return subject.name.replace("-", "_")


def pascal(subject):
    return subject.name.title().replace("-", "")


def values(subject, t=T):
    low, high = subject.domain
    return low + (high - low) * np.asarray(t)


def boundaries(subject):
    """The t of each boundary between classes, and the levels of the class above it."""
    table = levels(subject.colors())
    return (np.arange(1, len(table)) / len(table), table[1:]) if subject.discrete else ([], table[:0])


def assert_faithful(found, subject):
    """`found` holds the levels that a consumer gave at the 256 samples."""
    found, table = np.round(np.asarray(found, dtype=float)), levels(subject.colors())
    if subject.discrete:
        assert_near(found, table[np.minimum(np.arange(256) * len(table) // 255, len(table) - 1)], 0)
    else:
        assert_near(found, table, 2)
        assert_near(found[[0, -1]], table[[0, -1]], 0)


def numbered(subject):
    return (
        levels(subject.colors(None if subject.discrete else 9))
        if subject.kind != "cyclic"
        else levels([*subject.colors(8), subject.colors()[-1]])
    )
