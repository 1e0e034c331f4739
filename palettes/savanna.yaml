title: Savanna
description: From deep teal through olive to pale rose, a soft ramp for elevation, age and other slow gradients.
kind: sequential
method: cubehelix
start: 2.6
rotations: -0.6
saturation: 0.95
gray: [0.13, 0.93]
tags: [green, brown, muted]
authors: [huegray]
license: MIT
