"""Finding what a figure uses, on figures whose colours are known."""

import matplotlib
import numpy as np
import pytest
from colorspacious import deltaE
from matplotlib.figure import Figure

import huegray
from tests.figures import drawn
from tests.support import levels


def apart(first, second):
    return deltaE(levels(first)[:, None] / 255, levels(second)[None] / 255)


@pytest.mark.parametrize("suffix", [".png", ".jpg"])
def test_the_classes_of_charts_are_found_with_few_false_colours_and_no_colormap(suffix, charts):
    chosen = [chart for chart in charts if chart.path.suffix == suffix]
    found = wanted = false = 0
    for chart in chosen:
        [proof] = huegray.proof(chart.path)
        assert proof.colormap is None, chart.path
        colored = np.ptp(levels(chart.colors), axis=1) > 12
        distances = apart(chart.colors, proof.colors)
        matched = distances.min(axis=1) <= 6
        found, wanted = found + (matched & colored).sum(), wanted + colored.sum()
        false += len(proof.colors) - len(set(distances.argmin(axis=1)[matched]))
        if suffix == ".png" and chart.shape in {"bars", "areas"}:
            assert set(np.array(chart.colors)[colored]) <= set(proof.colors), chart.path
    assert {len(chart.colors) for chart in chosen} == set(range(2, 10))
    assert found >= 0.95 * wanted
    assert false <= len(chosen) / 10


def test_every_colourful_colormap_of_matplotlibs_is_named_or_its_twin(heat_maps):
    assert len(heat_maps) > 120
    for path, name in heat_maps:
        [proof] = huegray.proof(path)
        assert (proof.colormap is not None, proof.colors) == (True, []), path
        if proof.colormap.rpartition(":")[2] != name:
            theirs = matplotlib.colormaps[name](np.linspace(0, 1, 256))[:, :3]
            nearest = deltaE(huegray.load(proof.colormap).rgb[:, None], theirs[None])
            assert max(nearest.min(axis=0).max(), nearest.min(axis=1).max()) < 2, (path, proof.colormap)


@pytest.mark.parametrize(
    ("name", "ok"), [("viridis", True), ("thaw", True), ("jet", False), ("RdBu", False), ("cmocean:thermal", True)]
)
def test_a_heat_map_passes_only_with_a_gray_safe_colormap(name, ok):
    [proof] = huegray.proof(drawn.heat_map(huegray.load(name).cmap(), drawn.field()))
    assert (proof.colormap, proof.ok) == (name.rpartition(":")[2], ok)


def test_a_figure_may_have_classes_and_a_colormap_that_shares_one_of_their_colours():
    figure = Figure(figsize=(9, 4))
    left, right = figure.subplots(1, 2)
    figure.colorbar(left.imshow(drawn.field(), cmap="jet"))
    right.plot(drawn.field()[::10, :60:25] + np.arange(3))
    [proof] = huegray.proof(figure)
    assert (proof.colormap, sorted(proof.colors)) == ("jet", ["#1f77b4", "#2ca02c", "#ff7f0e"])


def test_a_gray_fill_is_a_class_and_a_gray_panel_is_the_background():
    colors = ["#7f7f7f", "#d62728", "#e8e0b0"]
    [proof] = huegray.proof(drawn.matplotlib_chart("bars", colors, np.ones((3, 4)) / 2, style="ggplot"))
    assert sorted(proof.colors) == colors


def test_a_class_can_vanish_into_a_dark_or_a_white_background():
    data = drawn.field()[:2, :20] + np.arange(2)[:, None]
    for style, lost in ("dark_background", "#100820"), ("default", "#fff8c0"):
        with matplotlib.style.context(style):
            [proof] = huegray.proof(drawn.matplotlib_chart("lines", ["#100820", "#fff8c0"], data, style=style))
        assert [problem.split()[:2] for problem in proof.problems] == [[lost, "vanishes"]]


def test_a_photograph_and_an_unknown_colormap_are_not_judged():
    odd = matplotlib.colors.LinearSegmentedColormap.from_list("odd", ["#905080", "#30d0a0", "#806020", "#6080f0"])
    for figure in drawn.photograph(), drawn.photograph().convert("L"), drawn.heat_map(odd, drawn.field()):
        [proof] = huegray.proof(figure)
        assert (proof.ok, proof.colors, proof.colormap) == (None, [], None)
        assert "photograph" in proof.warnings[0]


def test_a_fill_seen_through_the_legend_is_no_class():
    figure = drawn.matplotlib_chart("areas", ["#1f77b4", "#d62728"], np.ones((2, 4)))
    figure.axes[0].legend(loc="center")
    assert sorted(huegray.proof(figure)[0].colors) == ["#1f77b4", "#d62728"]
