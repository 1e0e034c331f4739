"""Searches for palettes. Each returns the keys of a short, ordinary spec that passes the gate."""
