"""Running MkDocs with the bundled settings and manual, on any catalogue."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, cast

from mkdocs.commands.build import build
from mkdocs.commands.serve import serve
from mkdocs.config import load_config

from huegray.pages.output import replacing
from huegray.pages.plugin import HuegrayPlugin
from huegray.resources import SITE_SETTINGS


def build_site(catalogue: Path, output: Path, progress: Callable[[float], None]) -> int:
    """Build into `output`, and return the number of palettes."""
    with replacing(output, catalogue) as folder:
        config = load_config(**_settings(catalogue), site_dir=str(folder))
        plugin = cast(HuegrayPlugin, config.plugins["huegray"])
        plugin.progress = progress
        plugin.on_startup(command="build", dirty=False)
        build(config)
    return len(plugin.palettes)


def serve_site(catalogue: Path, port: int) -> None:
    serve(**_settings(catalogue), dev_addr=f"127.0.0.1:{port}")


def _settings(catalogue: Path) -> dict[str, Any]:
    return {"config_file": str(SITE_SETTINGS), "plugins": [{"huegray": {"catalogue": str(catalogue.absolute())}}]}
