title: Atlas four
description: Four fills for bars and stacked areas, far apart from each other and from white paper.
kind: qualitative
method: hue-gray
hues: [217, 12, 237, 348]
saturation: [0.93, 0.97, 0.83, 0.87]
gray: [0.683, 0.498, 0.301, 0.119]
tags: [fills]
authors: [huegray]
license: MIT
