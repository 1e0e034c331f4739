title: Heather
description: A muted ramp from pale sand to dusky purple, for choropleth maps under labels and borders.
kind: sequential
method: gradient
colors: ["#f6f0e4", "#d2aca6", "#8e6c94", "#30304e"]
gray: [0.95, 0.18]
tags: [purple, muted]
authors: [huegray]
license: MIT
