title: Prism
description: A rainbow in the manner of GrADS whose gray has a single peak, for weather maps whose readers expect one.
kind: diverging
method: gradient
colors:
  - "#602c90"
  - "#3c64c8"
  - "#40b0c8"
  - "#90d49c"
  - "#f8f088"
  - "#f4b450"
  - "#e87038"
  - "#c03038"
  - "#781c48"
gray: [0.22, 0.92, 0.22]
tags: [rainbow, weather]
authors: [huegray]
license: MIT
