"""Palettes as code. A format is a record and a template, side by side in `formats/`."""
