title: Heath five
description: Five muted moorland fills for base maps and large areas.
kind: qualitative
method: hue-gray
hues: [42, 82, 319, 217, 16]
saturation: [0.27, 0.24, 0.2, 0.45, 0.34]
gray: [0.91, 0.72, 0.546, 0.374, 0.207]
tags: [muted, fills]
authors: [huegray]
license: MIT
