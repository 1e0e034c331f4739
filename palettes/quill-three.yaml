title: Quill three
description: Three colours for thin lines, markers and labels, with full contrast against white.
kind: qualitative
method: hue-gray
hues: [10, 226, 346]
saturation: [0.93, 0.93, 0.77]
gray: [0.559, 0.379, 0.139]
tags: [lines]
authors: [huegray]
license: MIT
