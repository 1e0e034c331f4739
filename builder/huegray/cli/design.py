"""`huegray design`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from huegray.cli import options, spec_files

if TYPE_CHECKING:
    from huegray.catalogue.palette import Palette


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
@spec_files.force_option
def design(
    classes: int | None,
    hues: tuple[float, ...] | None,
    colors: "Palette | None",
    ramp: "Palette | None",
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
        spec_files.check_free(output, force)

    saturation = 1 if max_saturation is None else max_saturation
    with progress("Searching") as report:
        if colors:
            keys = repair(colors.rgb, report)
        elif ramp:
            keys = design_ramp(ramp.rgb, gray, report)
        elif hues is not None:
            keys = design_hues(hues, gray or FILLS, saturation, report)
        else:
            keys = design_classes(classes or 0, gray or FILLS, saturation, report)

    if colors:
        _summarise("before", colors)
    _summarise("after" if colors else "found", from_keys("found", keys))
    if output:
        spec_files.save(output, to_yaml(keys), force)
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
