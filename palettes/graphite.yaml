title: Graphite
description: Pure neutrals that look the same in colour, in gray and to every reader, for images and backgrounds.
kind: sequential
method: hue-gray
hues: [0]
saturation: 0
gray: [0.04, 0.98]
tags: [neutral]
authors: [huegray]
license: MIT
