"""Run by Debian's Python: imports presets into ParaView, and prints the colours that it gives to data values."""

import json
import sys

from paraview import simple

found = []
for number, (file, name, data) in enumerate(json.load(sys.stdin)):
    simple.ImportPresets(filename=file)
    table = simple.GetColorTransferFunction(f"table{number}")
    table.ApplyPreset(name, False)
    colors = [[0.0, 0.0, 0.0] for _ in data]
    for value, color in zip(data, colors, strict=True):
        table.GetClientSideObject().GetColor(value, color)
    found.append([[255 * channel for channel in color] for color in colors])
print(json.dumps(found))
