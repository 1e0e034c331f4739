title: Atlas nine
description: Nine fills, the most that gray can keep apart from each other and from paper, for large areas.
kind: qualitative
method: hue-gray
hues: [42, 208, 22, 228, 164, 4, 242, 196, 342]
saturation: [0.97, 0.47, 0.63, 0.83, 0.21, 0.77, 0.76, 0.56, 0.85]
gray: [0.883, 0.793, 0.698, 0.617, 0.522, 0.425, 0.33, 0.213, 0.063]
tags: [fills]
authors: [huegray]
license: MIT
