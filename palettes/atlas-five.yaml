title: Atlas five
description: Five fills that alternate cool and warm, the palest still clear of white paper.
kind: qualitative
method: hue-gray
hues: [213, 23, 225, 1, 240]
saturation: [0.9, 0.94, 0.8, 0.82, 0.72]
gray: [0.756, 0.612, 0.464, 0.318, 0.13]
tags: [fills]
authors: [huegray]
license: MIT
