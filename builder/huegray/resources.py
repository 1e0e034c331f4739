"""Where the bundled catalogue, manual and site settings are: inside the wheel, or at the checkout's root."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]

CATALOGUE = _ROOT / "palettes"
SITE_SETTINGS = _ROOT / "mkdocs.yml"
