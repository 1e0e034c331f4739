"""A function for a Sentinel Hub evalscript."""

from huegray.exports.record import HTML_HAZARDS, Format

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


FORMAT = Format(
    name="evalscript",
    label="Evalscript",
    group="Maps and images",
    programs="Sentinel Hub",
    extension="js",
    comment="// ",
    hazards={"VERSION(?==)": "VERSION ", **HTML_HAZARDS},
    case="camel",
    reserved=frozenset((_SCRIPT_WORDS + _SENTINEL_HUB_WORDS).split()),
    defines=("{id}",),
)
