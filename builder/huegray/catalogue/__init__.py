"""From YAML files to `Palette` objects."""
