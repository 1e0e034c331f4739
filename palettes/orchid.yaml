title: Orchid
description: From midnight green through violet and pink to cream, for densities and probabilities.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [6.6, -6.8, -5.4]}
  - {lab: [19.2, -5.1, -18.8]}
  - {lab: [30.2, 7.2, -35.7]}
  - {lab: [40.6, 21.5, -44.1]}
  - {lab: [49.2, 29.5, -38.2]}
  - {lab: [58.6, 33.9, -27.6]}
  - {lab: [68, 35.4, -12.3]}
  - {lab: [77, 28.2, 6.8]}
  - {lab: [85.3, 12.9, 23.3]}
  - {lab: [95.3, -5.9, 35]}
tags: [purple, pink, even]
authors: [huegray]
license: MIT
