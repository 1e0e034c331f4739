"""CSS custom properties."""

from huegray.exports.record import HTML_HAZARDS, Format

FORMAT = Format(
    name="css",
    label="CSS",
    group="Web",
    extension="css",
    comment="   ",
    hazards={r"\*(?=/)": "* ", **HTML_HAZARDS},
    defines=("--{id}-gradient",),
    bundled=True,
    with_centre="Lay the gradient over a symmetric range",
    with_breaks="Choose each value's numbered colour by the breaks {breaks}",
)
