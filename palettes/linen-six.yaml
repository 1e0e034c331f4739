title: Linen six
description: Six soft fills for posters and full-page charts, where strong colour would tire the eye.
kind: qualitative
method: hue-gray
hues: [45, 191, 25, 116, 345, 226]
saturation: [0.66, 0.19, 0.54, 0.15, 0.37, 0.48]
gray: [0.939, 0.803, 0.67, 0.519, 0.367, 0.218]
tags: [muted, fills]
authors: [huegray]
license: MIT
