title: Laurel
description: One green, from the white of the page to dark pine in even steps, for cover and yield.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [97.7, -0.3, 3.3]}
  - {lab: [88.3, -11.8, 3.1]}
  - {lab: [77.8, -25.2, 9.5]}
  - {lab: [66, -31.9, 16.3]}
  - {lab: [53.6, -28.4, 11.8]}
  - {lab: [41.1, -27.7, 11.3]}
  - {lab: [28.2, -26.1, 10.6]}
  - {lab: [14.3, -21.5, 10.4]}
tags: [green, single-hue, even]
authors: [huegray]
license: MIT
