"""JSON with every fact of the palette."""

from huegray.exports.record import Format

FORMAT = Format(
    name="json",
    label="JSON",
    group="Plain data",
    extension="json",
    defines=("{id}",),
    bundled=True,
)
