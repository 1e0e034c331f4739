title: Atlas three
description: Three strong fills for bars and simple maps, all clear of white paper.
kind: qualitative
method: hue-gray
hues: [219, 10, 241]
saturation: [0.88, 0.97, 0.74]
gray: [0.656, 0.457, 0.195]
tags: [fills, blue, orange]
authors: [huegray]
license: MIT
