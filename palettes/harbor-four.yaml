title: Harbor four
description: Four fills that stay far apart in gray and for colour-blind readers, for bars and stacked areas.
kind: qualitative
method: hue-gray
hues: [43, 202, 5, 236]
saturation: [1, 0.69, 0.87, 0.89]
gray: [0.905, 0.675, 0.421, 0.16]
tags: [fills]
authors: [huegray]
license: MIT
