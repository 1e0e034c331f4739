"""`huegray list` and `huegray show`."""

import click

from huegray.errors import printable


@click.command("list")
def list_palettes() -> None:
    """List the bundled palettes.

    \b
    Examples:
      huegray list
      huegray list | grep diverging
    """
    from huegray.catalogue.folder import palette_files
    from huegray.catalogue.reader import read_palette
    from huegray.cli import terminal
    from huegray.measures.report import measure
    from huegray.resources import CATALOGUE
    from huegray.spec import KINDS

    out = terminal.console()
    colored = terminal.shows_color(out)
    rows = terminal.table("name", "kind", "classes", *["colours"] * colored, "badges")
    palettes = map(read_palette, palette_files(CATALOGUE))
    for palette in sorted(palettes, key=lambda each: (each.spec.reference, KINDS.index(each.kind), len(each.rgb))):
        notes = measure(palette).badges + ["(reference)"] * palette.spec.reference
        bar = [terminal.swatch(palette.rgb, 10 if out.width < 100 else 30)] * colored
        rows.add_row(
            palette.name,
            palette.kind,
            str(len(palette.rgb)) if palette.discrete else "-",
            *bar,
            " ".join(notes),
        )
    terminal.print_table(out, rows)


@click.command()
@click.argument("source", metavar="NAME|FILE")
def show(source: str) -> None:
    """Show a palette's colours, grays and measures.

    \b
    Examples:
      huegray show harbor-six
      huegray show viridis
    """
    from huegray.catalogue.folder import load
    from huegray.cli import terminal
    from huegray.color.gray import MODELS, gray_levels
    from huegray.color.srgb import quantize, to_hex
    from huegray.measures import BADGES
    from huegray.measures.report import measure, shown
    from huegray.measures.vision import VIEWS, views

    palette = load(source)
    spec, report, out = palette.spec, measure(palette), terminal.console()
    size = f"{len(palette.rgb)} classes" if palette.discrete else "continuous"
    out.print(printable(f"{palette.title} ({palette.name})"), style="bold")
    for line in (spec.description, ", ".join(spec.authors), spec.license and f"Licence: {spec.license}"):
        if line:
            out.print(printable(line))
    out.print(f"{palette.kind}, {size}, method {spec.method}, domain {palette.domain[0]:g} to {palette.domain[1]:g}")
    if moved := palette.moved:
        out.print(f"{moved} of {len(palette.rgb)} samples were moved into sRGB")

    if terminal.shows_color(out):
        bars = terminal.table("", "")
        for name, rgb in zip(VIEWS, views(quantize(palette.rgb)), strict=True):
            bars.add_row(name, terminal.swatch(rgb, max(10, min(60, out.width - 12))))
        out.print()
        terminal.print_table(out, bars)

    listed = quantize((palette if palette.discrete else palette.cut(9)).rgb)
    colors = terminal.table("hex", *MODELS)
    for color, levels in zip(to_hex(listed), gray_levels(listed).T, strict=True):
        colors.add_row(color, *(f"{level:.0f}" for level in levels))
    out.print()
    terminal.print_table(out, colors)

    facts = terminal.table("", "")
    for name, value in report.measures.items():
        facts.add_row(name, shown(name, value))
    for badge in BADGES:
        reasons = report.shortfalls(badge)
        facts.add_row(badge, f"no: {'; '.join(reasons)}" if reasons else "yes")
    out.print()
    terminal.print_table(out, facts)
