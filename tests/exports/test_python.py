import runpy
import sys

import matplotlib
import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

import huegray
from tests.exports.subjects import CATALOGUE, T, assert_faithful, code, each_subject, snake, values
from tests.support import huegray as cli
from tests.support import palette, run


def imported(subject, folder):
    file = folder / "snippet.py"
    file.write_text(code(subject, "python"), encoding="utf-8")
    return runpy.run_path(str(file))


@pytest.fixture(autouse=True)
def clean_registry():
    before = set(matplotlib.colormaps)
    yield
    for name in set(matplotlib.colormaps) - before:
        matplotlib.colormaps.unregister(name)


def drawn(cmap, data, domain):
    figure = Figure(figsize=(256, 1), dpi=1)
    figure.figimage([data], cmap=cmap, vmin=domain[0], vmax=domain[1])
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    return np.asarray(canvas.buffer_rgba())[0, :, :3]


@each_subject
def test_matplotlib_draws_the_palettes_colours(subject, tmp_path):
    module = imported(subject, tmp_path)
    domain = module[f"{snake(subject).upper()}_DOMAIN"]
    assert domain == subject.domain
    assert module[snake(subject).upper()] == tuple(subject.colors())
    # Matplotlib finds the class itself, and needs a nudge past float error at a boundary.
    data = values(subject) + 1e-6 * (domain[1] - domain[0])
    assert_faithful(drawn(module[f"{snake(subject)}_cmap"](), data, domain), subject)


def test_a_discrete_palette_colours_lines_in_turn(tmp_path):
    subject = huegray.load("ink-four")
    axes = Figure().subplots()
    axes.set_prop_cycle(imported(subject, tmp_path)["ink_four_cycle"]())
    assert [to_hex(line.get_color()) for line in axes.plot(np.eye(5))] == [*subject.colors(), subject.colors()[0]]


@pytest.mark.filterwarnings("error")
def test_registering_twice_adds_the_name_and_its_reverse(tmp_path):
    subject = huegray.load("harbor-six")
    register = imported(subject, tmp_path)["register"]
    register()
    register()
    assert list(matplotlib.colormaps["harbor-six"].colors) == subject.colors()
    assert list(matplotlib.colormaps["harbor-six_r"].colors) == subject.colors()[::-1]


def test_registering_leaves_a_built_in_name_alone(tmp_path):
    imported(huegray.load("viridis").cut(3), tmp_path)["register"]()
    assert matplotlib.colormaps["viridis"].N == matplotlib.colormaps["viridis_r"].N == 256


def test_the_bundle_loads_beside_a_single_palette(site, tmp_path):
    bundle = runpy.run_path(str(site / "exports" / "palettes.py"))
    imported(huegray.load("fjord"), tmp_path)["register"]()
    bundle["register"]()
    bundle["register"]()
    for subject in CATALOGUE:
        assert bundle[snake(subject).upper()] == tuple(subject.colors())
        assert_faithful(drawn(bundle[f"{snake(subject)}_cmap"](), T + 1e-6, (0, 1)), subject)
        assert {subject.name, f"{subject.name}_r"} <= set(matplotlib.colormaps)


def test_the_colours_need_no_third_party_import(site):
    script = "import harbor_six; print(*harbor_six.HARBOR_SIX)"
    assert (
        run(sys.executable, "-S", "-B", "-c", script, cwd=site / "exports" / "python").split()
        == huegray.load("harbor-six").colors()
    )


@pytest.mark.parametrize("name", ["class", "random"])
def test_a_name_that_python_has_taken_still_gives_a_module_to_import(name, workdir):
    (workdir / f"{name}.yaml").write_text("kind: sequential\nmethod: cubehelix\n")
    assert cli("build", ".").exit_code == 0
    script = f"import {name}_; print({name}_.{name.upper()}[0])"
    assert run(sys.executable, "-c", script, cwd=workdir / "dist" / "exports" / "python").strip() == "#000000"


def test_a_title_cannot_declare_an_encoding(tmp_path):
    subject = palette(method="cubehelix", title="Colour coding: rain")
    assert imported(subject, tmp_path)["TEST"][-1] == "#ffffff"
