title: Madder
description: One red, from the white of the page to dark crimson in even steps, for risk and intensity.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [97.5, 2.9, 1.6]}
  - {lab: [86.9, 15.8, 7.9]}
  - {lab: [75.4, 29, 14]}
  - {lab: [63.5, 39.2, 17.9]}
  - {lab: [51.3, 42, 18.4]}
  - {lab: [38.9, 42.4, 18.1]}
  - {lab: [26.4, 40, 15.3]}
  - {lab: [13.3, 34.7, 10.2]}
tags: [red, single-hue, even]
authors: [huegray]
license: MIT
