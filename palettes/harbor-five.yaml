title: Harbor five
description: Five fills that alternate warm and cool, so that neighbouring bands of a stacked chart stand apart.
kind: qualitative
method: hue-gray
hues: [50, 199, 13, 229, 345]
saturation: [1, 0.59, 0.81, 0.8, 0.75]
gray: [0.952, 0.757, 0.548, 0.362, 0.16]
tags: [fills]
authors: [huegray]
license: MIT
