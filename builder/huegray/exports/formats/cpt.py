"""A GMT colour table."""

from huegray.exports.record import Format

DIRECTIVES = {
    "COLOR_(MODEL|LIST)": r"COLOR \1",
    "HINGE": "Hinge",
    "CYCLIC": "Cyclic",
    "RANGE": "Range",
    "ENABLE_B": "ENABLE B",
}


FORMAT = Format(
    name="cpt",
    label="GMT",
    group="Maps and images",
    extension="cpt",
    aliases=("gmt",),
    comment="# ",
    hazards=DIRECTIVES,
)
