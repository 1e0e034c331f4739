"""Run by Debian's Python: imports styles into QGIS, and prints the colours of their ramps."""

import json
import sys

from qgis.core import QgsApplication, QgsStyle

application = QgsApplication([], False)
found = []
for file, name, places in json.load(sys.stdin):
    style = QgsStyle()
    style.createMemoryDatabase()
    assert style.importXml(file), style.errorString()
    ramp = style.colorRamp(name)
    found.append([ramp.color(t).getRgb()[:3] for t in places])
print(json.dumps(found), flush=True)
