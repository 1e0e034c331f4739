"""The catalogue itself."""

from itertools import combinations

import matplotlib
import numpy as np
import pytest
from colorspacious import deltaE

import huegray
from huegray.measures.gate import gate_faults
from huegray.measures.report import measure
from tests.support import NAMES, assert_near, levels

REPORTS = {name: measure(huegray.load(name)) for name in NAMES}
OWN = {name: report for name, report in REPORTS.items() if not report.palette.spec.reference}


@pytest.mark.parametrize("name", OWN)
def test_each_palette_passes_the_gate_and_states_its_purpose_and_licence(name):
    spec = OWN[name].palette.spec
    assert gate_faults(OWN[name]) == []
    assert spec.description.endswith(".")
    assert spec.license
    assert spec.authors


def test_every_kind_and_method_is_used():
    assert len({report.palette.kind for report in OWN.values()}) == 7
    assert len({report.palette.spec.method for report in REPORTS.values()}) >= 6
    assert len({report.palette.spec.method for report in OWN.values() if report.palette.kind == "sequential"}) >= 5


@pytest.mark.parametrize(
    ("name", "gap", "cvd"), [("harbor-four", 58, 40), ("harbor-six", 33, 29), ("harbor-eight", 24, 23)]
)
def test_the_leading_sets_reach_their_figures(name, gap, cvd):
    assert OWN[name].measures["gray_gap"] >= gap
    assert OWN[name].measures["cvd_distance"] >= cvd


@pytest.mark.parametrize("name", ["fjord", "ember", "moss", "orchid", "glacier"])
def test_the_leading_ramps_reach_their_figures(name):
    measures = OWN[name].measures
    assert measures["gray_error"] <= 6
    assert measures["length"] >= 124
    assert measures["unevenness"] <= 0.05
    assert measures["gray_span"] >= 180
    assert "cvd-safe" in OWN[name].badges


def test_no_two_ramps_are_near_duplicates():
    ramps = [report.palette for report in OWN.values() if not report.palette.discrete]
    for a, b in combinations(ramps, 2):
        assert min(deltaE(a.rgb[::15], b.rgb[::step]).mean() for step in (15, -15)) > 6, (a.name, b.name)


@pytest.mark.parametrize("name", ["viridis", "magma", "cividis", "cubehelix", "jet", "tab10"])
def test_a_reference_is_matplotlibs_table_unaltered(name):
    cmap = matplotlib.colormaps[name]
    assert_near(huegray.load(name).rgb, cmap(np.arange(cmap.N))[:, :3], 1e-9)


def test_okabe_ito_has_its_published_colours():
    published = "#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #000000"
    assert_near(levels(huegray.load("okabe-ito").colors()), levels(published), 0)
