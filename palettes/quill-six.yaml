title: Quill six
description: Six colours for line charts, the most that keep full contrast against white; add dashes or markers.
kind: qualitative
method: hue-gray
hues: [210, 12, 250, 357, 238, 123]
saturation: [0.62, 0.97, 0.88, 0.75, 0.92, 0.87]
gray: [0.581, 0.499, 0.41, 0.301, 0.196, 0.05]
tags: [lines]
authors: [huegray]
license: MIT
