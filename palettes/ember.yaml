title: Ember
description: A warm ramp from deep violet through red to pale gold, for heat, energy and intensity.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [4, 25.6, -30.4]}
  - {lab: [16.8, 28.3, -24.5]}
  - {lab: [28.4, 32.5, -15.7]}
  - {lab: [39, 36.8, -2.2]}
  - {lab: [49.7, 40.4, 14.9]}
  - {lab: [60.6, 42, 35.8]}
  - {lab: [70.3, 34.3, 59.1]}
  - {lab: [79.4, 15.2, 74.2]}
  - {lab: [88, -5, 48.6]}
  - {lab: [96.5, -4.8, 18.8]}
tags: [red, orange, even]
authors: [huegray]
license: MIT
