title: Harbor three
description: Three strong fills, far apart in gray, for bars and simple maps.
kind: qualitative
method: hue-gray
hues: [40, 200, 348]
saturation: [0.9, 0.85, 0.79]
gray: [0.883, 0.569, 0.195]
tags: [fills]
authors: [huegray]
license: MIT
