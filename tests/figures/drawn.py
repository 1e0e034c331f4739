"""Figures with known colours, drawn in Matplotlib, ggplot2, gnuplot and pgfplots."""

import io
from typing import NamedTuple

import matplotlib
import matplotlib.style
import numpy as np
from matplotlib.figure import Figure
from PIL import Image
from scipy.ndimage import gaussian_filter

import huegray
from tests.support import run

SHAPES = ("bars", "areas", "lines", "markers")
SOURCES = [
    "tab10",
    "Set2",
    "Set1",
    "Dark2",
    "okabe-ito",
    "harbor-nine",
    "viridis",
    "Paired",
    "atlas-nine",
    "muted",
    "Pastel1",
]
LINE_PIXELS = {"png": 2, "jpg": 4}


class Chart(NamedTuple):
    path: object
    shape: str
    colors: list


def requests(seed, count):
    """A shape, 2 to 9 colours and their data for each chart."""
    random = np.random.default_rng(seed)
    for index in range(count):
        palette = huegray.load(SOURCES[(seed + index) % len(SOURCES)])
        size = min(2 + (3 * index + index // 8 + seed) % 8, len(palette.rgb))
        colors = palette.colors()[:size] if palette.discrete else palette.colors(size)
        x = np.linspace(0, 6, 25)
        waves = 1.3 + np.sin(random.uniform(0.4, 1.3, (size, 1)) * x + random.uniform(0, 6, (size, 1)))
        shape = SHAPES[index % 4]
        yield shape, colors, (waves[:, ::6] if shape == "bars" else waves).round(3)


def saved(picture, path):
    """A picture as a PNG, or as a JPEG at quality 75."""
    Image.open(picture).convert("RGB").save(path, quality=75)
    return path


def rendered(figure):
    file = io.BytesIO()
    figure.savefig(file, format="png", dpi=100)
    return file


def matplotlib_chart(shape, colors, data, width=2, style="default"):
    with matplotlib.style.context(style):
        figure = Figure(figsize=(6.4, 4.8))
        axes, x = figure.subplots(), np.arange(data.shape[1])
        if shape == "areas":
            axes.stackplot(x, data, colors=colors, labels=["Class"] * len(colors))
        for k, (color, row) in enumerate(zip(colors, data, strict=True)):
            if shape == "bars":
                axes.bar(x, row, bottom=data[:k].sum(axis=0), color=color, label=f"Class {k}")
            elif shape != "areas":
                marks = {"linestyle": "", "marker": "os^"[k % 3]} if shape == "markers" else {}
                axes.plot(x, row, color=color, linewidth=0.72 * width, label=f"Class {k}", **marks)
        axes.set(title="A chart of classes", xlabel="Time (s)", ylabel="Share")
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
        axes.grid(shape in {"lines", "markers"})
        figure.subplots_adjust(right=0.78)
        return figure


def draw_matplotlib(jobs, folder):
    for k, (shape, colors, data, width) in enumerate(jobs):
        matplotlib_chart(shape, colors, data, width).savefig(folder / f"{k}.png", dpi=100)


def draw_ggplot2(jobs, folder):
    script = ["library(ggplot2)"]
    for k, (shape, colors, data, width) in enumerate(jobs):
        layer = {
            "bars": "geom_col(aes(fill = class))",
            "areas": "geom_area(aes(fill = class))",
            "lines": f"geom_line(aes(colour = class), linewidth = {width / 2.845 * 0.96})",
            "markers": "geom_point(aes(colour = class), size = 2.5)",
        }[shape]
        script += [
            f"d <- data.frame(x = 1:{data.shape[1]}, y = c{tuple(data.ravel().tolist())}, class = gl{data.shape})",
            f"scale <- scale_fill_manual(values = c{tuple(colors)}, aesthetics = c('fill', 'colour'))",
            f"ggsave('{k}.png', ggplot(d, aes(x, y)) + {layer} + scale, width = 6.4, height = 4.8, dpi = 100)",
        ]
    (folder / "draw.R").write_text("\n".join(script))
    run("Rscript", "draw.R", cwd=folder)


def draw_gnuplot(jobs, folder):
    script = ["set terminal pngcairo size 640,480; set key outside; set grid; set style fill solid border -1"]
    for k, (shape, colors, data, width) in enumerate(jobs):
        np.savetxt(folder / f"{k}.txt", (np.cumsum(data[::-1], axis=0)[::-1] if shape in {"bars", "areas"} else data).T)
        look = {
            "bars": "boxes",
            "areas": "filledcurves y=0",
            "lines": f"lines lw {width}",
            "markers": "points pt 7 ps 1.5",
        }
        plots = (
            f'"{k}.txt" using 0:{at + 1} with {look[shape]} lc rgb "{color}" title "Class"'
            for at, color in enumerate(colors)
        )
        script.append(f'set output "{k}.png"; set boxwidth 0.8; plot [][0:] {", ".join(plots)}')
    run("gnuplot", input="\n".join(script).encode(), cwd=folder)


def draw_pgfplots(jobs, folder):
    pages = []
    for shape, colors, data, width in jobs:
        axis = {"bars": "ybar stacked,bar width=30pt", "areas": "stack plots=y,area style"}.get(shape, "grid=major")
        look = {"lines": f"line width={0.72 * width}bp,color", "markers": "only marks,mark size=2.5pt,color"}.get(
            shape, "fill"
        )
        end = "\\closedcycle;" if shape == "areas" else ";"
        pages += [f"\\definecolor{{c{k}}}{{HTML}}{{{color[1:].upper()}}}" for k, color in enumerate(colors)]
        pages.append(f"\\begin{{tikzpicture}}\\begin{{axis}}[{axis},width=12cm,ymin=0,legend pos=outer north east]")
        for k, row in enumerate(data):
            points = "".join(f"({x},{y})" for x, y in enumerate(row))
            pages.append(f"\\addplot[{look}=c{k}] coordinates {{{points}}}{end}\\addlegendentry{{Class}}")
        pages.append("\\end{axis}\\end{tikzpicture}\\newpage")
    head = "\\documentclass{article}\\usepackage{pgfplots}\\usepackage[papersize={16.3cm,12.2cm},margin=5mm]{geometry}"
    (folder / "a.tex").write_text(head + "\\pagestyle{empty}\\begin{document}" + "\n".join(pages) + "\\end{document}")
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex", cwd=folder)
    run("pdftoppm", "-r", "100", "-png", "a.pdf", "page", cwd=folder)
    for k, page in enumerate(sorted(folder.glob("page-*.png"))):
        page.rename(folder / f"{k}.png")


PROGRAMS = {"Matplotlib": draw_matplotlib, "ggplot2": draw_ggplot2, "gnuplot": draw_gnuplot, "pgfplots": draw_pgfplots}


def charts(root, count=16, first_seed=5):
    """From each program, `count` charts as PNG and as many as JPEG."""
    found = []
    for seed, (program, draw) in enumerate(PROGRAMS.items(), first_seed):
        folder = root / program
        folder.mkdir()
        asked = [(suffix, *each) for suffix in LINE_PIXELS for each in requests(seed, count)]
        draw([(shape, colors, data, LINE_PIXELS[suffix]) for suffix, shape, colors, data in asked], folder)
        for k, (suffix, shape, colors, _) in enumerate(asked):
            found.append(Chart(saved(folder / f"{k}.png", folder / f"{shape}-{k}.{suffix}"), shape, colors))
    return found


def field(seed=0, shape=(60, 80)):
    """Smooth data from 0 to 1."""
    values = gaussian_filter(np.random.default_rng(seed).normal(size=shape), 5)
    return (values - values.min()) / np.ptp(values)


def heat_map(colormap, data):
    figure = Figure(figsize=(6.4, 4.8))
    axes = figure.subplots()
    figure.colorbar(axes.imshow(data, cmap=colormap, vmin=0, vmax=1, interpolation="nearest"), label="Value")
    axes.set(title="A heat map", xlabel="East", ylabel="North")
    return figure


def colourful_colormaps():
    """The names of Matplotlib's continuous colormaps that have colour in them."""
    own = [name for name in matplotlib.cm._gen_cmap_registry() if not name.endswith("_r")]
    tables = {name: matplotlib.colormaps[name] for name in own}
    return [
        name
        for name, each in tables.items()
        if each.N >= 256 and np.ptp(each(range(each.N))[:, :3], axis=1).max() > 0.05
    ]


def heat_maps(folder):
    """Each one's path, and its colormap's name."""
    pictures = {name: rendered(heat_map(name, field(seed))) for seed, name in enumerate(colourful_colormaps())}
    return [
        (saved(each, folder / f"{name}.{suffix}"), name) for name, each in pictures.items() for suffix in LINE_PIXELS
    ]


def photograph():
    """The portrait that Matplotlib ships as sample data."""
    return Image.open(matplotlib.cbook.get_sample_data("grace_hopper.jpg", asfileobj=False))
