title: Harbor eight
description: Eight fills for crowded charts and land-cover maps, with a neutral that suits an "other" class.
kind: qualitative
method: hue-gray
hues: [50, 198, 27, 149, 235, 5, 233, 4]
saturation: [0.91, 0.97, 0.92, 0.09, 0.73, 0.85, 0.61, 0.64]
gray: [0.963, 0.864, 0.758, 0.636, 0.48, 0.384, 0.251, 0.14]
tags: [fills]
authors: [huegray]
license: MIT
