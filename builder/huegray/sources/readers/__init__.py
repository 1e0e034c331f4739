"""One module for each format of colour table. Each has `accepts(text)`, and `read(text)`, which gives a `Table`."""

from huegray.sources.readers import gdal, gimp, gmt, ncl, own_json, paraview, plain, qgis

# The first that accepts a file reads it, so the formats with the clearest marks lead.
READERS = (paraview, own_json, gimp, qgis, ncl, gmt, gdal, plain)
