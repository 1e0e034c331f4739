title: Quill four
description: Four colours for lines and scatter points, with full contrast against white.
kind: qualitative
method: hue-gray
hues: [212, 6, 244, 9]
saturation: [0.8, 0.97, 0.78, 0.73]
gray: [0.581, 0.45, 0.268, 0.109]
tags: [lines]
authors: [huegray]
license: MIT
