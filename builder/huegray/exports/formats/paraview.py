"""A ParaView colour map preset."""

from huegray.exports.record import Format

FORMAT = Format(
    name="paraview",
    label="ParaView",
    group="Maps and images",
    extension="json",
    bundled=True,
)
