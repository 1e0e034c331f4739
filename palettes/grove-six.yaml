title: Grove six
description: Six fills in garden colours, for ecological charts or a second set of categories on white paper.
kind: qualitative
method: hue-gray
hues: [36, 153, 323, 133, 254, 137]
saturation: [0.93, 0.25, 0.54, 0.5, 0.73, 0.53]
gray: [0.855, 0.74, 0.567, 0.444, 0.297, 0.145]
tags: [fills, green, purple]
authors: [huegray]
license: MIT
