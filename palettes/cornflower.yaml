title: Cornflower
description: One blue, from the white of the page to indigo in even steps, for counts and densities.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [97.9, 0.5, -3.1]}
  - {lab: [87.8, 4.1, -16.4]}
  - {lab: [76.5, 9.2, -31]}
  - {lab: [64.5, 16, -43.5]}
  - {lab: [52.2, 22.4, -52]}
  - {lab: [39.8, 26.8, -54.3]}
  - {lab: [27.2, 27.5, -50.2]}
  - {lab: [13.8, 26.5, -42.6]}
tags: [blue, single-hue, even]
authors: [huegray]
license: MIT
