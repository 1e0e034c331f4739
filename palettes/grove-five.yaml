title: Grove five
description: Five softer fills in sand, sage and plum, for maps and posters on white paper.
kind: qualitative
method: hue-gray
hues: [30, 159, 286, 142, 265]
saturation: [0.97, 0.25, 0.52, 0.64, 0.69]
gray: [0.832, 0.64, 0.479, 0.341, 0.157]
tags: [fills, green, purple, muted]
authors: [huegray]
license: MIT
