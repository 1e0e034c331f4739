title: Fjord
description: An all-purpose ramp from indigo through teal and straw to shell white, straight in every gray.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [5.9, 31.4, -31.2]}
  - {lab: [17.7, 16.5, -31.2]}
  - {lab: [29.9, 2.4, -30]}
  - {lab: [41.2, -11.9, -20.1]}
  - {lab: [51, -20.9, -6.7]}
  - {lab: [60.3, -25.2, 8.1]}
  - {lab: [70.1, -31.1, 27.8]}
  - {lab: [78.6, -18.6, 44.7]}
  - {lab: [87.8, -3.4, 29.2]}
  - {lab: [94.9, 4.9, 5.9]}
tags: [blue, green, even]
authors: [huegray]
license: MIT
