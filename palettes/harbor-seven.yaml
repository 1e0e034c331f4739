title: Harbor seven
description: Seven fills, from cream to dark umber, for stacked charts with many bands.
kind: qualitative
method: hue-gray
hues: [49, 197, 23, 219, 4, 238, 23]
saturation: [1, 0.79, 0.9, 0.68, 0.79, 0.67, 0.73]
gray: [0.96, 0.843, 0.682, 0.555, 0.424, 0.281, 0.152]
tags: [fills]
authors: [huegray]
license: MIT
