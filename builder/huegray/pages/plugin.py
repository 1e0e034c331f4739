"""The MkDocs plugin: reads the catalogue, and adds its pages and exports to the site."""

import logging
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files, InclusionLevel

from huegray.catalogue.folder import bundled, palette_files, read_all
from huegray.catalogue.palette import Palette
from huegray.errors import HuegrayError, nearby
from huegray.exports.formats import FORMATS
from huegray.exports.names import bundle_name, collisions
from huegray.exports.record import GROUPS
from huegray.exports.render import render_bundle
from huegray.measures import BADGES
from huegray.measures.likeness import Alternatives
from huegray.measures.report import shown
from huegray.measures.vision import VIEWS
from huegray.measures.words import in_gray, to_colour_blind
from huegray.pages import figures
from huegray.pages.assets import shared_files
from huegray.pages.code import variants
from huegray.pages.comparison import compare
from huegray.pages.entry import Entry
from huegray.pages.output import MANIFEST, manifest
from huegray.pages.published import published_script
from huegray.spec import KINDS

log = logging.getLogger("mkdocs.plugins.huegray")


class Settings(base.Config):  # type: ignore[no-untyped-call]
    catalogue = config_options.Type(str, default="palettes")


class HuegrayPlugin(BasePlugin[Settings]):  # type: ignore[no-untyped-call]
    def __init__(self) -> None:
        self.progress: Callable[[float], None] = lambda done: None
        self.palettes: list[Palette] = []
        self._serving = False
        self._folder = Path()
        self._faults: dict[Path, str] = {}
        self._entries: list[Entry] = []

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self._serving = command == "serve"

    def on_config(self, config: MkDocsConfig) -> None:
        """Read the catalogue now, so that a faulty one stops the build before MkDocs empties its folder."""
        self._folder = nearby(Path(config.config_file_path).parent / self.config.catalogue)
        try:
            files = palette_files(self._folder)
        except HuegrayError as error:
            raise PluginError(str(error)) from None
        palettes, faults = read_all(files)
        self._faults = collisions(files) | faults
        self.palettes = [palette for palette in palettes if palette.path not in self._faults]
        if self._faults and not self._serving:
            raise PluginError("\n".join(self._faults.values()))
        for message in self._faults.values():
            log.error(message)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        def add(address: str, content: str | bytes) -> None:
            data = content.encode() if isinstance(content, str) else content
            files.append(File.generated(config, address, content=data, inclusion=InclusionLevel.INCLUDED))

        for address, content in self._generate(self._prepare(config.theme.get_env()), config):
            add(address, content)
        add(MANIFEST, manifest(file.dest_uri for file in files if file.inclusion != InclusionLevel.EXCLUDED))

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> Environment:
        references = _references(self.palettes) or _references(list(bundled().values()))
        env.globals.update(entries=self._entries, comparison=compare(self._entries, references))
        return self._prepare(env)

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Any) -> None:
        server.watch(str(self._folder))

    def _prepare(self, theme: Environment) -> Environment:
        theme.autoescape = theme.trim_blocks = theme.lstrip_blocks = True  # MkDocs leaves escaping off
        theme.globals.update(
            faults=list(self._faults.values()),
            formats=FORMATS,
            kinds=KINDS,
            badges=BADGES,
            views=VIEWS,
            figures=figures,
            format_groups={group: [form for form in FORMATS.values() if form.group == group] for group in GROUPS},
            shown=shown,
            in_gray=in_gray,
            to_colour_blind=to_colour_blind,
        )
        return theme

    def _generate(self, theme: Environment, config: MkDocsConfig) -> Iterator[tuple[str, str | bytes]]:
        yield from shared_files(theme)
        page, context = theme.get_template("palette.html"), {"config": config, "base_url": "../.."}
        self._entries = list(map(Entry, self.palettes))
        alternatives = Alternatives(entry.report for entry in self._entries)
        yield "assets/check/published.js", published_script(self._entries, alternatives)
        for done, entry in enumerate(self._entries):
            self.progress(done / len(self.palettes))
            palette = entry.palette
            exports = entry.export_files()
            yield (
                entry.address,
                page.render(
                    context,
                    entry=entry,
                    better=alternatives.to(entry.report),
                    python=exports[f"exports/python/{palette.name}.py"],
                ),
            )
            yield f"palettes/{palette.name}/variants.js", variants(entry.exporter, entry.cuts)
            yield from exports.items()

        # While serving, a palette that has just been broken keeps a page, which shows the message.
        for name in {file.stem for file in self._faults} - {palette.name for palette in self.palettes}:
            yield f"palettes/{name}/index.html", theme.get_template("base.html").render(context)
        exporters = [entry.exporter for entry in self._entries]
        for form in FORMATS.values():
            if form.bundled:
                yield f"exports/{bundle_name(form)}", render_bundle(exporters, form)


def _references(palettes: list[Palette]) -> list[Palette]:
    return [palette for palette in palettes if palette.spec.reference]
