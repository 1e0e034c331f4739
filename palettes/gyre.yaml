title: Gyre
description: An even loop through cream, red, midnight and blue, for phase, direction and time of day.
kind: cyclic
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [94.3, 0, 13.6]}
  - {lab: [82.9, 8.6, 28.5]}
  - {lab: [70.5, 18.7, 37]}
  - {lab: [58.9, 30.7, 33]}
  - {lab: [48.3, 39.3, 20.4]}
  - {lab: [38, 41.1, 4.2]}
  - {lab: [28.3, 37.1, -10.7]}
  - {lab: [19.8, 30.1, -21.6]}
  - {lab: [16, 23.5, -31.2]}
  - {lab: [24.3, 16.5, -38.9]}
  - {lab: [36.4, 9.1, -41.8]}
  - {lab: [48.4, -0.4, -38.5]}
  - {lab: [59.8, -10.5, -30.5]}
  - {lab: [70.9, -16.2, -19.5]}
  - {lab: [81.3, -15.9, -7.6]}
  - {lab: [89.9, -10.7, 2.8]}
  - {lab: [94.3, 0, 13.6]}
tags: [phase, angle, even]
authors: [huegray]
license: MIT
