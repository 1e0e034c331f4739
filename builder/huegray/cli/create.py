"""`huegray new` and `huegray design`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from huegray.cli import options
from huegray.errors import HuegrayError
from huegray.methods import METHODS

if TYPE_CHECKING:
    from huegray.catalogue.palette import Palette

_force = click.option("--force", is_flag=True, help="Overwrite the file if it exists.")


@click.command()
@click.argument("name")
@click.option("--method", type=options.Word("method", METHODS), default="hue-gray", show_default=True)
@click.option("-o", "--output", type=options.FILE, help="Default: NAME.yaml, in ./palettes if that folder exists.")
@_force
def new(name: str, method: str, output: Path | None, force: bool) -> None:
    """Write a commented spec to start from, and print its path.

    \b
    Examples:
      huegray new my-classes
      huegray new my-ramp --method lab
    """
    from huegray.catalogue.reader import check_name
    from huegray.catalogue.writer import starter

    check_name(name, "NAME")
    output = output or Path("palettes" if Path("palettes").is_dir() else ".", f"{name}.yaml")
    _check_free(output, force)
    _save(output, starter(name, method), force)
    click.echo(output)
    click.echo(f"Edit it, then run: huegray check {output}", err=True)


@click.command()
@click.option("--classes", type=int, metavar="N", help="The N most distinct classes, for N from 2 to 10.")
@click.option("--hues", callback=options.numbers, metavar="H,H,...", help="Grays and saturations for these hues.")
@click.option("--colors", callback=options.colors, metavar="C,C,...", help="The nearest gray-safe palette to this one.")
@click.option(
    "--ramp",
    callback=options.colors,
    metavar="C,C,...",
    help="A sequential ramp through these colours' hues.",
)
@click.option(
    "--gray",
    callback=options.gray_range,
    metavar="FIRST,LAST",
    help="The range of grays, from 0 (black) to 1 (white). Default: 0.96,0.16 for classes, 0.12,0.93 for a ramp.",
)
@click.option("--max-saturation", callback=options.share, metavar="S", help="For --classes and --hues. Default: 1.")
@click.option("-o", "--output", type=options.FILE, help="Write the spec to this file, not to standard output.")
@_force
def design(
    classes: int | None,
    hues: tuple[float, ...] | None,
    colors: list[object] | None,
    ramp: list[object] | None,
    gray: tuple[float, float] | None,
    max_saturation: float | None,
    output: Path | None,
    force: bool,
) -> None:
    """Search for a gray-safe palette, and write its spec.

    Give one of --classes, --hues, --colors and --ramp. The same request always gives the same palette.

    \b
    Examples:
      huegray design --classes 4 -o four-fills.yaml
      huegray design --classes 4 --gray 0.7,0.12 --max-saturation 0.8
      huegray design --hues 40,200,330
      huegray design --colors "#1f77b4,#ff7f0e,#2ca02c"
      huegray design --ramp "navy,teal,khaki"
    """
    from huegray.catalogue.reader import from_keys
    from huegray.catalogue.writer import to_yaml
    from huegray.cli.terminal import progress
    from huegray.design.classes import FILLS, design_classes, design_hues
    from huegray.design.ramp import design_ramp
    from huegray.design.repair import repair

    if sum(request is not None for request in (classes, hues, colors, ramp)) != 1:
        raise click.UsageError("Give exactly one of --classes, --hues, --colors and --ramp.")
    if (colors and gray) or ((colors or ramp) and max_saturation is not None):
        raise click.UsageError("--max-saturation goes with --classes or --hues, and --gray also with --ramp.")
    if output:
        _check_free(output, force)

    given = (
        from_keys("given", {"kind": "qualitative", "method": "listed", "colors": colors or ramp})
        if colors or ramp
        else None
    )
    saturation = 1 if max_saturation is None else max_saturation
    with progress("Searching") as report:
        if given:
            keys = repair(given.rgb, report) if colors else design_ramp(given.rgb, gray, report)
        elif hues is not None:
            keys = design_hues(hues, gray or FILLS, saturation, report)
        else:
            keys = design_classes(classes or 0, gray or FILLS, saturation, report)

    if given and colors:
        _summarise("before", given)
    _summarise("after" if colors else "found", from_keys("found", keys))
    if output:
        _save(output, to_yaml(keys), force)
        click.echo(f"Wrote {output}", err=True)
    else:
        click.echo(to_yaml(keys), nl=False)


def _summarise(label: str, palette: "Palette") -> None:
    from huegray.cli import terminal
    from huegray.measures.report import measure, shown

    out, report = terminal.console(stderr=True), measure(palette)
    out.print(f"{label}: {' '.join(palette.colors(None if palette.discrete else 7))}")
    if terminal.shows_color(out):
        out.print(" ", terminal.swatch(palette.rgb, 60))
    out.print("  " + ", ".join(f"{name} {shown(name, value)}" for name, value in report.measures.items()))
    out.print(f"  badges: {' '.join(report.badges) or 'none'}")


def _check_free(path: Path, force: bool) -> None:
    """Refuse before the work is done, not after."""
    from huegray.catalogue.reader import check_name

    check_name(path.stem, path)
    if path.exists() and not force:
        raise HuegrayError(f"{path}: already exists. Choose another name, or add --force to overwrite it")
    if not path.parent.is_dir():
        raise HuegrayError(f"{path.parent}: is not a folder. Create it first")


def _save(path: Path, text: str, force: bool) -> None:
    with path.open("w" if force else "x", encoding="utf-8", newline="\n") as file:
        file.write(text)
