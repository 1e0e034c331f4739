title: Orchard seven
description: Seven fills in leaf and blossom colours, for vegetation classes and ecological charts.
kind: qualitative
method: hue-gray
hues: [62, 341, 84, 271, 156, 351, 241]
saturation: [0.79, 0.98, 0.6, 0.46, 0.56, 0.61, 0.76]
gray: [0.96, 0.812, 0.704, 0.552, 0.446, 0.257, 0.15]
tags: [fills, green, purple]
authors: [huegray]
license: MIT
