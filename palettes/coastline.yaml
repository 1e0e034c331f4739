title: Coastline
description: Land heights in greens and browns, with a short blue tail for shallow water below zero metres.
kind: tailed
method: gradient
colors: ["#3f7fb8", "#f2f4e6", "#b4c080", "#a88450", "#48281e"]
positions: [-500, 0, 800, 1800, 3000]
gray: {-500: 0.5, 0: 0.95, 3000: 0.16}
tags: [terrain, elevation]
authors: [huegray]
license: MIT
