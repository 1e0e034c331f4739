"""The site: a MkDocs plugin that computes every page, and the theme that lays them out."""
