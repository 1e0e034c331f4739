# The theme has no settings.
