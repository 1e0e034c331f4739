title: Ink three
description: Three colours dark enough for thin lines, markers and labels on white.
kind: qualitative
method: hue-gray
hues: [24, 219, 349]
saturation: [0.93, 0.91, 0.82]
gray: [0.662, 0.441, 0.191]
tags: [lines]
authors: [huegray]
license: MIT
