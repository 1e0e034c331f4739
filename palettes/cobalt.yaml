title: Cobalt
description: One blue, from nearly white to navy, for counts and amounts where zero should fade into the page.
kind: sequential
method: hue-gray
hues: [205, 222]
saturation: [0.75, 0.8]
gray: [0.97, 0.16]
tags: [blue, single-hue]
authors: [huegray]
license: MIT
