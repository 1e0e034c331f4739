"""Swatches for GIMP, Inkscape and Krita."""

from huegray.exports.record import Format

FORMAT = Format(
    name="gimp",
    label="GIMP",
    group="Documents and design",
    programs="Inkscape, Krita",
    extension="gpl",
    aliases=("gpl",),
    comment="# ",
    with_centre="Label the centre in your legend",
    with_breaks="Label the swatches with the breaks {breaks}",
)
