title: Atlas eight
description: Eight fills for crowded charts and land-cover maps, with a gold that still shows on white paper.
kind: qualitative
method: hue-gray
hues: [40, 208, 20, 215, 5, 243, 172, 349]
saturation: [0.97, 0.63, 0.69, 0.56, 0.79, 0.83, 0.84, 0.94]
gray: [0.867, 0.772, 0.651, 0.555, 0.448, 0.353, 0.236, 0.059]
tags: [fills]
authors: [huegray]
license: MIT
