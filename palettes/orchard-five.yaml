title: Orchard five
description: Five fills in greens and purples, for a second set of categories beside a harbor palette.
kind: qualitative
method: hue-gray
hues: [66, 5, 112, 277, 156]
saturation: [0.69, 0.61, 0.58, 0.66, 0.58]
gray: [0.944, 0.721, 0.55, 0.341, 0.176]
tags: [fills, green, purple]
authors: [huegray]
license: MIT
