"""Palettes as code. A format is one record in `formats.py` and one template in `templates/`."""
