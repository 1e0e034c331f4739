title: Damson
description: One purple, from the white of the page to dark plum in even steps, for shares and probabilities.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [97.8, 3.7, -3.1]}
  - {lab: [87.2, 15.3, -13.1]}
  - {lab: [75.4, 27.6, -23.7]}
  - {lab: [63.1, 37.6, -32.4]}
  - {lab: [50.7, 43.1, -37.4]}
  - {lab: [38.3, 43.9, -38.5]}
  - {lab: [25.8, 41, -36.5]}
  - {lab: [12.3, 36.7, -33.3]}
tags: [purple, single-hue, even]
authors: [huegray]
license: MIT
