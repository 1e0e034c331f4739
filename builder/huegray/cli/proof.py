"""`huegray proof`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from huegray.cli import options
from huegray.errors import HuegrayError, printable

if TYPE_CHECKING:
    from huegray.catalogue.palette import Palette
    from huegray.figures.judging import Proof


@click.command()
@click.argument("figures", nargs=-1, required=True, type=options.FILE, metavar="FIGURE...")
@click.option(
    "-o", "--output", type=options.FILE, metavar="SHEET.png", help="Draw it in gray and as colour-blind readers see it."
)
@click.option("--page", type=click.IntRange(1), metavar="N", help="Only this page of a PDF.")
@click.option("--json", "as_json", is_flag=True, help="Print the results as JSON.")
@click.option("--fix", type=options.FILE, metavar="OUT.png", help="Write a copy in colours that read in gray.")
@click.option(
    "--with", "source", metavar="SOURCE", help="The palette to mend it with. Default: the nearest that works."
)
def proof(
    figures: tuple[Path, ...],
    output: Path | None,
    page: int | None,
    as_json: bool,
    fix: Path | None,
    source: str | None,
) -> None:
    """Say whether finished figures will survive a gray printer, and mend them.

    A FIGURE is a PNG, JPEG, TIFF, SVG or PDF. Exits 1 if any fails. -o and --fix take one figure, or one --page.

    \b
    Examples:
      huegray proof figure.png -o sheet.png
      huegray proof figure.png --fix mended.png --with atlas-four
      huegray proof paper.pdf --json
    """
    from huegray.api.palettes import load
    from huegray.figures.sheet import proof_sheet

    targets = [each for each in (output, fix) if each]
    _check_targets(targets, figures)
    chosen = load(source) if source else None
    proofs, faults = _proof_all(figures, page, only_one=bool(targets))
    if as_json:
        click.echo(json.dumps([each.as_json() for each in proofs], indent=2))
    else:
        click.echo("".join(map(_describe, proofs)), nl=False)
    if targets and not proofs and not faults:
        faults.append("The page has no colour, so nothing was written.")
    if output and proofs:
        output.write_bytes(proof_sheet(proofs[0]))
        click.echo(f"Wrote {output}", err=True)

    failed = [each for each in proofs if each.ok is False]
    if len(proofs) == 1 and (fix or (not as_json and (failed or chosen))):
        _mend(proofs[0], chosen, fix, err=as_json)
    elif failed and not as_json:
        click.echo("For the colours to use instead, proof one figure, or one --page, at a time.", err=True)
    if faults:
        raise HuegrayError("\n".join(faults))
    if failed:
        raise SystemExit(1)


def _check_targets(targets: list[Path], figures: tuple[Path, ...]) -> None:
    if targets and len(figures) > 1:
        raise click.UsageError("-o and --fix take one figure.")
    if len({target.resolve() for target in targets}) < len(targets):
        raise click.UsageError("Give -o and --fix different files.")
    for target in targets:
        if target.exists() and figures[0].exists() and target.samefile(figures[0]):
            raise HuegrayError(f"{target}: is the figure itself, which is never overwritten. Choose another name")
        if target.suffix.lower() != ".png":
            raise click.UsageError(f"{target} would be a PNG, so end its name in .png.")


def _proof_all(figures: tuple[Path, ...], page: int | None, *, only_one: bool) -> tuple[list["Proof"], list[str]]:
    """The results, and a message for each file that could not be read."""
    from huegray.api.proof import choose_pages, proof_pages
    from huegray.cli.terminal import progress

    proofs: list[Proof] = []
    faults = []
    for figure in figures:
        try:
            pages = choose_pages(figure, page)
            if only_one and len(pages) > 1:
                raise click.UsageError(f"{figure} has {len(pages)} pages. For -o and --fix, choose one with --page.")
            with progress(printable(figure.name), shown=len(pages) > 1) as report:
                found = proof_pages(figure, pages, report)
        except HuegrayError as error:
            faults.append(str(error))
        else:
            proofs += found
            if plain := len(pages) - len(found):
                click.echo(f"{figure}: passed over {plain} page{'s' * (plain > 1)} without colour", err=True)
    return proofs, faults


def _describe(proof: "Proof") -> str:
    lines = [f"{printable(proof.file or '')}{f', page {proof.page}' if proof.page else ''}: {proof.verdict}"]
    lines += [f"Colours: {' '.join(proof.colors)}"] * bool(proof.colors)
    lines += [f"Colormap: {name}" for name in proof.found.colormaps]
    return "\n  ".join([*lines, *proof.problems, *(f"Note: {each}" for each in proof.warnings)]) + "\n"


def _mend(proof: "Proof", chosen: "Palette | None", fix: Path | None, *, err: bool) -> None:
    from huegray.cli.terminal import progress
    from huegray.figures.mending import mend, replacements
    from huegray.measures.likeness import as_source

    with progress("Searching", shown=bool(proof.colors)) as report:
        mended = mend(proof, chosen, report) if fix else None
        plan = mended.plan if mended else replacements(proof, chosen, report)
    lines = [f"{old} -> {new}" + " (unchanged)" * (old == new) for old, new in plan.colors.items()]
    lines += [f"{old} -> {as_source(new)} (reverse it if you reversed {old})" for old, new in plan.colormaps.items()]
    if lines:
        click.echo("\n  ".join(["In your plotting script, replace:", *lines]), err=err)
    if fix and not lines and proof.ok is None:
        raise HuegrayError("No classes or colormap that could be mended were found, so nothing was written.")
    if fix and mended:
        mended.picture.save(fix, "PNG")
        click.echo("\n  ".join([f"Wrote {fix}: {mended.proof.verdict}", *mended.proof.problems]), err=True)
