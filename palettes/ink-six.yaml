title: Ink six
description: Six colours for lines on white, best drawn at least a point wide.
kind: qualitative
method: hue-gray
hues: [31, 204, 6, 234, 136, 324]
saturation: [0.86, 0.67, 0.77, 0.8, 0.57, 0.8]
gray: [0.76, 0.654, 0.52, 0.4, 0.278, 0.136]
tags: [lines]
authors: [huegray]
license: MIT
