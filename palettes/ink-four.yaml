title: Ink four
description: Four colours for lines and scatter points on white paper.
kind: qualitative
method: hue-gray
hues: [28, 211, 1, 238]
saturation: [0.89, 0.82, 0.83, 0.7]
gray: [0.716, 0.558, 0.374, 0.17]
tags: [lines]
authors: [huegray]
license: MIT
