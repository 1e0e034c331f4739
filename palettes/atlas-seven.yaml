title: Atlas seven
description: Seven fills, from pale blue to dark wine, for stacked charts with many bands on white paper.
kind: qualitative
method: hue-gray
hues: [217, 30, 223, 9, 179, 245, 352]
saturation: [0.92, 0.83, 0.84, 0.83, 0.9, 0.77, 0.86]
gray: [0.824, 0.727, 0.623, 0.506, 0.398, 0.24, 0.126]
tags: [fills]
authors: [huegray]
license: MIT
