title: Harbor nine
description: Nine fills, close to the most that gray can keep apart, for large areas with a legend in order.
kind: qualitative
method: hue-gray
hues: [47, 197, 32, 154, 230, 8, 271, 71, 235]
saturation: [0.95, 0.73, 0.86, 0.12, 0.75, 0.79, 0.62, 0.85, 0.76]
gray: [0.964, 0.864, 0.767, 0.661, 0.568, 0.472, 0.368, 0.244, 0.122]
tags: [fills]
authors: [huegray]
license: MIT
