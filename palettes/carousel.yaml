title: Carousel
description: One turn of the hue circle with a gentle swing of gray, for phase and time of day.
kind: cyclic
method: cubehelix
start: 2
rotations: 1
saturation: 1.2
gray: [0.85, 0.3, 0.85]
tags: [phase, angle]
authors: [huegray]
license: MIT
