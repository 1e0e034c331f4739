title: Ink five
description: Five colours for line charts on white, from amber down to bottle green.
kind: qualitative
method: hue-gray
hues: [30, 207, 4, 244, 135]
saturation: [0.86, 0.73, 0.83, 0.78, 0.64]
gray: [0.74, 0.615, 0.468, 0.32, 0.15]
tags: [lines]
authors: [huegray]
license: MIT
