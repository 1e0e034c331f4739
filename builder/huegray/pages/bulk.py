"""Each palette's page and exports. There are thousands, so they bypass MkDocs, and are rewritten only on change."""

import os
from collections.abc import Callable, Hashable, Iterable, Mapping
from pathlib import Path

_FOLDERS = ("exports", "palettes")
_ASIDE = ".kept"  # MkDocs spares hidden folders when it empties the site


class Bulk:
    def __init__(self) -> None:
        self._groups: dict[str, tuple[Hashable, list[str]]] = {}
        """For each group of files: what they were made from, and their addresses."""
        self._folders: set[str] = set()

    @property
    def addresses(self) -> list[str]:
        return [address for _, addresses in self._groups.values() for address in addresses]

    def set_aside(self, site: Path) -> None:
        """Before MkDocs empties the site."""
        if self._groups:
            (site / _ASIDE).mkdir(exist_ok=True)
            _move(site, site / _ASIDE)

    def bring_back(self, site: Path) -> None:
        if (site / _ASIDE).is_dir():
            _move(site / _ASIDE, site)
            (site / _ASIDE).rmdir()

    def write(self, site: Path, group: str, made_from: Hashable, make: Callable[[], Mapping[str, str]]) -> None:
        """Write a group of files, unless they were last made from the same."""
        if group in self._groups and self._groups[group][0] == made_from:
            return
        files = make()
        for address, content in files.items():
            folder = os.path.join(site, address.rpartition("/")[0])  # noqa: PTH118 (pathlib would cost more than writing)
            if folder not in self._folders:
                Path(folder).mkdir(parents=True, exist_ok=True)
                self._folders.add(folder)
            with open(f"{site}/{address}", "wb") as file:  # noqa: PTH123
                file.write(content.encode())
        self._groups[group] = made_from, list(files)

    def keep_only(self, site: Path, groups: Iterable[str]) -> None:
        for group in self._groups.keys() - set(groups):
            for address in self._groups.pop(group)[1]:
                (site / address).unlink(missing_ok=True)


def _move(source: Path, target: Path) -> None:
    for name in _FOLDERS:
        if (source / name).is_dir():
            (source / name).rename(target / name)
