title: Nebula
description: A full turn of the hue circle from black to white, for astronomical images with a wide range.
kind: sequential
method: cubehelix
start: 2.6
rotations: 1
saturation: 1.1
gray: [0.02, 0.98]
tags: [astronomy]
authors: [huegray]
license: MIT
