"""Writing a spec without overwriting someone's work."""

from pathlib import Path

import click

from huegray.errors import HuegrayError

force_option = click.option("--force", is_flag=True, help="Overwrite the file if it exists.")


def check_free(path: Path, force: bool) -> None:
    """Refuse before the work is done, not after."""
    from huegray.catalogue.reader import check_name

    check_name(path.stem, path)
    if path.exists() and not force:
        raise HuegrayError(f"{path}: already exists. Choose another name, or add --force to overwrite it")
    if not path.parent.is_dir():
        raise HuegrayError(f"{path.parent}: is not a folder. Create it first")


def save(path: Path, text: str, force: bool) -> None:
    with path.open("w" if force else "x", encoding="utf-8", newline="\n") as file:
        file.write(text)
