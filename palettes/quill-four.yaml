title: Quill four
description: Four colours for lines and scatter points, with full contrast against white.
kind: qualitative
method: hue-gray
hues: [210, 11, 260, 129]
saturation: [0.58, 0.97, 0.97, 0.9]
gray: [0.581, 0.462, 0.272, 0.071]
tags: [lines]
authors: [huegray]
license: MIT
