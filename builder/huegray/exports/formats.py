"""The export formats: one record each."""

import keyword
import sys
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Format:
    """How a language names things and what it reacts to. Its template is `templates/NAME.jinja`."""

    name: str
    label: str
    extension: str
    comment: str
    """What starts each further line of the opening comment."""
    hazards: dict[str, str] = field(default_factory=dict)
    """Patterns that the language or its tools obey even inside a comment, and what to write in their place."""
    case: str = "name"
    """The spelling of the palette's name that the template gets as `id`: a key of `names.spellings`."""
    reserved: frozenset[str] = frozenset()
    """Values of `id` that get a trailing underscore."""
    defines: tuple[str, ...] = ()
    """The names that a palette takes up, as format strings over `id` and the spellings."""
    imported: bool = False
    """Whether the language imports a file by its name, which must then be `id`."""
    bundled: bool = False
    """Whether the whole catalogue is also exported as one file."""


# A module named after one of these would hide a module that Matplotlib needs.
_PYTHON_MODULES = {
    *sys.stdlib_module_names,
    "matplotlib",
    "numpy",
    "cycler",
    "packaging",
    "pyparsing",
    "dateutil",
}

_SCRIPT_WORDS = """
    arguments await break case catch class const continue debugger default delete do else enum eval export
    extends false finally for function if implements import in instanceof interface let new null package
    private protected public return static super switch this throw true try typeof undefined var void while
    with yield isFinite isNaN parseFloat parseInt globalThis console
"""
_SENTINEL_HUB_WORDS = """
    setup evaluatePixel updateOutput updateOutputMetadata preProcessScenes filterScenes
    colorBlend combine index inverse int2rgb rgb2int normalizeRGB valueMap valueInterpolate sample samples
"""

_HTML = {"<(?=[/!])": "< "}  # a snippet may be pasted inside <script> or <style>
_GMT_WORDS = {
    "COLOR_(MODEL|LIST)": r"COLOR \1",
    "HINGE": "Hinge",
    "CYCLIC": "Cyclic",
    "RANGE": "Range",
    "ENABLE_B": "ENABLE B",
}

FORMATS = {
    each.name: each
    for each in (
        Format(
            "python",
            "Python",
            "py",
            "# ",
            hazards={"(?<=coding)(?=[:=])": " "},
            case="snake",
            reserved=frozenset({*keyword.kwlist, *_PYTHON_MODULES}),
            defines=("{upper}", "{upper}_DOMAIN", "{snake}_cmap", "{snake}_cycle"),
            imported=True,
            bundled=True,
        ),
        Format(
            "javascript",
            "JavaScript",
            "js",
            "// ",
            hazards=_HTML,
            defines=("scheme{pascal}", "interpolate{pascal}"),
            bundled=True,
        ),
        Format(
            "css", "CSS", "css", "   ", hazards={r"\*(?=/)": "* ", **_HTML}, defines=("--{id}-gradient",), bundled=True
        ),
        Format(
            "glsl",
            "GLSL",
            "glsl",
            "// ",
            hazards={r"\\$": r"\\.", **_HTML},  # a final backslash would continue the comment
            defines=("colormap_{snake}",),
            bundled=True,
        ),
        Format(
            "latex",
            "LaTeX",
            "tex",
            "% ",
            hazards={"(?i)!(?= *tex)|(?<=arara)(?=:)": " "},  # directives to editors and build tools
            reserved=frozenset({"hot", "color"}),  # pgfplots' default colormap and cycle list
            defines=("{id}",),
            bundled=True,
        ),
        Format("json", "JSON", "json", "", defines=("{id}",), bundled=True),
        Format(
            "evalscript",
            "Evalscript",
            "js",
            "// ",
            hazards={"VERSION(?==)": "VERSION ", **_HTML},
            case="camel",
            reserved=frozenset((_SCRIPT_WORDS + _SENTINEL_HUB_WORDS).split()),
            defines=("{id}",),
        ),
        Format("cpt", "GMT", "cpt", "# ", hazards=_GMT_WORDS),
        Format("gdal", "GDAL", "txt", "# ", hazards=_GMT_WORDS),  # gdaldem reads GMT's tables too
    )
}
