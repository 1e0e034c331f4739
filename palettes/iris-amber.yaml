title: Iris and amber
description: Violet against amber, with even arms that match in gray, for correlations and changes.
kind: diverging
method: lab
lightness: keep
colors:
  - {lab: [15.3, 34, -41.3]}
  - {lab: [26.7, 34.1, -43.1]}
  - {lab: [37.5, 33.5, -43.9]}
  - {lab: [48.1, 31.2, -42]}
  - {lab: [58.8, 27.1, -37]}
  - {lab: [69.7, 21.4, -30.1]}
  - {lab: [80.5, 14.5, -20.7]}
  - {lab: [90.5, 7, -9.8]}
  - {lab: [98.6, 0, 0]}
  - {lab: [90.5, 4.3, 14.5]}
  - {lab: [80.5, 8.8, 29.8]}
  - {lab: [69.7, 13.4, 39.4]}
  - {lab: [58.9, 18.6, 40.2]}
  - {lab: [48.2, 22.3, 38.5]}
  - {lab: [37.5, 24, 36.5]}
  - {lab: [26.7, 23.5, 31.9]}
  - {lab: [15.3, 22.8, 23.2]}
domain: [-1, 1]
tags: [purple, orange, even, anomaly]
authors: [huegray]
license: MIT
