title: Grove four
description: Four fills in apricot, green and plum, for a second set of categories on white paper.
kind: qualitative
method: hue-gray
hues: [27, 165, 270, 139]
saturation: [0.97, 0.51, 0.66, 0.63]
gray: [0.806, 0.574, 0.369, 0.165]
tags: [fills, green, purple]
authors: [huegray]
license: MIT
