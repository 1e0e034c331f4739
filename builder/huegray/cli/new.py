"""`huegray new`."""

from pathlib import Path

import click

from huegray.cli import options, spec_files
from huegray.cli.spec_files import OWN_FOLDER
from huegray.methods import METHODS


@click.command()
@click.argument("name")
@click.option("--method", type=options.Word("method", METHODS), default="hue-gray", show_default=True)
@click.option("-o", "--output", type=options.FILE, help="Default: NAME.yaml, in ./palettes if that folder exists.")
@spec_files.force_option
def new(name: str, method: str, output: Path | None, force: bool) -> None:
    """Write a commented palette file, called a spec, to start from, and print its path.

    \b
    Examples:
      huegray new my-classes
      huegray new my-ramp --method lab
    """
    from huegray.catalogue.reader import check_name
    from huegray.catalogue.writer import starter

    check_name(name, "NAME")
    output = output or Path(OWN_FOLDER if OWN_FOLDER.is_dir() else ".", f"{name}.yaml")
    spec_files.check_free(output, force)
    spec_files.save(output, starter(name, method), force)
    click.echo(output)
    click.echo(
        f"Edit it, then run: huegray check {output}\nTo see it as you edit: huegray serve {output.parent}", err=True
    )
