title: Quill five
description: Five colours for line charts, with full contrast against white; best with dashes or markers.
kind: qualitative
method: hue-gray
hues: [211, 9, 247, 3, 202]
saturation: [0.67, 0.97, 0.81, 0.92, 0.97]
gray: [0.581, 0.487, 0.361, 0.263, 0.05]
tags: [lines]
authors: [huegray]
license: MIT
