"""`huegray export`."""

from pathlib import Path

import click

from huegray.cli.options import FILE, Word
from huegray.errors import HuegrayError
from huegray.exports.formats import FORMATS


@click.command()
@click.argument("source", metavar="NAME|FILE")
@click.option("-f", "--format", "form", required=True, type=Word("format", list(FORMATS)))
@click.option("-n", "count", type=click.IntRange(2, 4096), metavar="N", help="Cut into N classes, or keep N of them.")
@click.option("--reverse", is_flag=True, help="Mirror the palette.")
@click.option("--domain", nargs=2, type=float, metavar="A B", help="The first and last data value.")
@click.option("-o", "--output", type=FILE, help="Write to this file, not to standard output.")
def export(
    source: str,
    form: str,
    count: int | None,
    reverse: bool,
    domain: tuple[float, float] | None,
    output: Path | None,
) -> None:
    """Write a palette as code.

    \b
    Examples:
      huegray export harbor-six --format css
      huegray export fjord --format latex -n 5 --reverse
      huegray export fjord --format gdal --domain 0 3000 -o fjord.txt
    """
    from huegray.catalogue.folder import load
    from huegray.exports.numbers import data_values
    from huegray.exports.render import Exporter

    palette = load(source)
    if output and palette.path and output.resolve() == palette.path.resolve():
        raise HuegrayError(f"{output}: is the palette's own file. Choose another name for the export")
    if domain:
        try:
            palette = palette.over(*domain)
        except HuegrayError as error:
            raise click.UsageError(f"--{error}") from None
    if count:
        palette = palette.cut(count)
    if reverse:
        if palette.centre is not None and palette.off_centre:
            before, after = data_values([palette.centre, 1 - palette.centre], palette.domain)
            click.echo(f"warning: --reverse moves the centre of {palette.name} from {before} to {after}", err=True)
        palette = palette.reversed()

    # Bytes, so that neither the terminal's encoding nor its line ends can change the code.
    code = Exporter(palette).render(FORMATS[form]).encode()
    if output:
        output.write_bytes(code)
    else:
        click.echo(code, nl=False)
