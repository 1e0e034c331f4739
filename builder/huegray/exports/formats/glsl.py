"""A GLSL function."""

from huegray.exports.record import HTML_HAZARDS, Format

FORMAT = Format(
    name="glsl",
    label="GLSL",
    group="Web",
    programs="WebGL, OpenGL",
    extension="glsl",
    comment="// ",
    hazards={r"\\$": r"\\.", **HTML_HAZARDS},  # a final backslash would continue the comment
    defines=("colormap_{snake}",),
    bundled=True,
    with_centre="Compute t over a symmetric range",
    with_breaks="Find each value's class k by the breaks {breaks}, and pass (k + 0.5) / classes",
)
