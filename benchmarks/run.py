"""Measures each speed target beside its baseline, in one run. Run it with `make bench`."""

import colorsys
import os
import platform
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

from huegray import hue_gray
from huegray.catalogue.writer import to_yaml

PROGRAMS = Path(sys.executable).parent
LARGE, SMALL = 660, 66

Sample = tuple[float, float]  # seconds, and peak megabytes where there is a process to measure
Task = Callable[[], Sample]


def process(program: str, *arguments: object, clear: Path | None = None) -> Task:
    def task() -> Sample:
        if clear:
            shutil.rmtree(clear, ignore_errors=True)
        environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
        command = [str(each) for each in (PROGRAMS / program, *arguments)]
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            sys.exit(f"failed: {' '.join(command)}")
        return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)

    return task


def call(function: Callable[[], object]) -> Task:
    def task() -> Sample:
        start = time.perf_counter()
        function()
        return time.perf_counter() - start, 0

    return task


def side_by_side(rounds: int, *tasks: Task) -> list[Sample]:
    """Each task's median time and highest memory. They take turns, after a round that fills every cache."""
    samples = [[task() for task in tasks] for _ in range(rounds + 1)][1:]
    return [
        (statistics.median(seconds for seconds, _ in column), max(memory for _, memory in column))
        for column in zip(*samples, strict=True)
    ]


def write_catalogue(folder: Path, count: int) -> Path:
    """Different palettes, two thirds of them continuous, that use every method in turn."""
    folder.mkdir()
    dice = random.Random(0)

    def colors(number: int) -> list[str]:
        hue, grays = dice.random(), np.linspace(0.12, 0.92, number)
        rows = (colorsys.hls_to_rgb(hue + gray / 2, gray, dice.uniform(0.3, 0.8)) for gray in grays)
        return ["#" + bytes(round(255 * value) for value in row).hex() for row in rows]

    def hues(number: int) -> list[int]:
        return [dice.randrange(360) for _ in range(number)]

    def table() -> list[list[float]]:
        ramp = hue_gray(dice.randrange(360) + np.linspace(0, 150, 256), np.linspace(0.1, 0.9, 256), 0.7)
        return list(ramp.round(6).tolist())

    ramp, classes = {"kind": "sequential"}, {"kind": "qualitative"}
    makers: list[Callable[[], dict[str, object]]] = [
        lambda: {**ramp, "method": "hue-gray", "hues": hues(2), "saturation": 0.8},
        lambda: {**ramp, "method": "gradient", "colors": colors(4)},
        lambda: {**classes, "method": "hue-gray", "hues": hues(dice.randint(3, 10))},
        lambda: {**ramp, "method": "cubehelix", "start": dice.uniform(0, 3), "rotations": dice.uniform(-1.5, 1.5)},
        lambda: {**ramp, "method": "cubehelix-blend", "colors": colors(3)},
        lambda: {**classes, "method": "listed", "colors": colors(dice.randint(3, 10))},
        lambda: {**ramp, "method": "lab", "colors": colors(5), "smooth": True},
        lambda: {**ramp, "method": "listed", "colors": table()},
        lambda: {**classes, "method": "hue-gray", "hues": hues(dice.randint(3, 10)), "max_drift": 8},
    ]
    for number in range(count):
        (folder / f"sample-{number}.yaml").write_text(to_yaml(makers[number % len(makers)]()))
    return folder


def write_bare_site(folder: Path) -> Path:
    for part in "docs", "theme":
        (folder / part).mkdir(parents=True)
    for number in range(LARGE):
        (folder / "docs" / f"page-{number}.md").write_text(f"Page {number}\n")
    (folder / "theme" / "main.html").write_text("{{ page.content }}\n")
    (folder / "mkdocs.yml").write_text("site_name: bare\ntheme: {name: null, custom_dir: theme}\n")
    return folder / "mkdocs.yml"


def plain_hue_gray(hue: float, gray: float, saturation: float) -> list[float]:
    """The manual's formula for one colour, under the luminance model."""
    sector = hue / 60 % 6
    pure = [min(max(x, 0.0), 1.0) for x in (abs(sector - 3) - 1, 2 - abs(sector - 2), 2 - abs(sector - 4))]
    p = gray / 12.92 if gray <= 0.04045 else ((gray + 0.055) / 1.055) ** 2.4
    m = saturation * (2 * (0.2126 * pure[0] + 0.7152 * pure[1] + 0.0722 * pure[2]) - 1)
    lightness = p / (1 + m) if p <= (1 + m) / 2 else (p - m) / (1 - m)
    chroma = saturation * (1 - abs(2 * lightness - 1))
    light = [lightness + chroma * (x - 0.5) for x in pure]
    return [12.92 * x if x <= 0.0031308 else 1.055 * x ** (1 / 2.4) - 0.055 for x in light]


def report(work: str, detail: str, result: float, relation: str, target: float) -> bool:
    met = result <= target if relation == "at most" else result >= target
    print(f"{work}\n  {detail}\n  {result:.3g} ({relation} {target}): {'met' if met else 'MISSED'}", flush=True)
    return met


def measure_builds(scratch: Path) -> list[bool]:
    output = scratch / "out"
    large, small = (write_catalogue(scratch / str(count), count) for count in (LARGE, SMALL))
    (bare, _), (whole, memory), (tenth, _) = side_by_side(
        5,
        process("mkdocs", "build", "-f", write_bare_site(scratch / "bare"), "-d", output, clear=output),
        process("huegray", "build", large, "-o", output, clear=output),
        process("huegray", "build", small, "-o", output, clear=output),
    )
    each = f"{1000 * whole / LARGE:.1f} ms / {1000 * tenth / SMALL:.1f} ms"
    return [
        report(f"{LARGE} palettes / bare MkDocs", f"{whole:.2f} s / {bare:.2f} s", whole / bare, "at most", 20),
        report(f"Time for each palette, {LARGE} / {SMALL}", each, whole / LARGE / (tenth / SMALL), "at most", 1),
        report("Peak memory", f"megabytes, at {LARGE} palettes", memory, "at most", 500),
    ]


def measure_export() -> bool:
    (ours, _), (theirs, _) = side_by_side(
        15,
        process("huegray", "export", "viridis", "--format", "css"),
        process("palettize", "create", "viridis", "-f", "css", "-n", "256"),
    )
    return report("One export / palettize", f"{ours:.3f} s / {theirs:.3f} s", ours / theirs, "at most", 0.7)


def measure_solver() -> bool:
    inputs = np.random.default_rng(0).uniform(0, [[360], [1], [1]], (3, 1_000_000))
    rows = inputs.T.tolist()
    np.testing.assert_allclose([plain_hue_gray(*row) for row in rows[:1000]], hue_gray(*inputs[:, :1000]), atol=1e-6)

    def loop() -> None:
        for row in rows:
            plain_hue_gray(*row)

    (plain, _), (ours, _) = side_by_side(5, call(loop), call(lambda: hue_gray(*inputs)))
    return report("Python loop / hue_gray", f"{plain:.2f} s / {ours:.3f} s", plain / ours, "at least", 15)


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        results = [*measure_builds(Path(folder)), measure_export(), measure_solver()]
    sys.exit(not all(results))
