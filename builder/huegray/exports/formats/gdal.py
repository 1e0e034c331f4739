"""A table for `gdaldem color-relief`."""

from huegray.exports.formats.cpt import DIRECTIVES
from huegray.exports.record import Format

FORMAT = Format(
    name="gdal",
    label="GDAL",
    group="Maps and images",
    extension="txt",
    comment="# ",
    hazards=DIRECTIVES,  # gdaldem reads GMT's tables too
)
