title: Reef and rose
description: Sea blue against rose, with even arms that match in gray, for differences and residuals.
kind: diverging
method: lab
lightness: keep
colors:
  - {lab: [15.7, -5.1, -17.2]}
  - {lab: [27.1, -6.6, -21.4]}
  - {lab: [37.9, -7.7, -22.5]}
  - {lab: [48.5, -9.1, -21.3]}
  - {lab: [59, -11.1, -18.5]}
  - {lab: [69.5, -10.3, -16.3]}
  - {lab: [79.2, -11.7, -9.4]}
  - {lab: [88.9, -6.4, -4.7]}
  - {lab: [97.4, 0, 0]}
  - {lab: [88.8, 10, 4.2]}
  - {lab: [79, 21.7, 9.9]}
  - {lab: [69.3, 34.3, 15.3]}
  - {lab: [58.9, 41.7, 13.8]}
  - {lab: [48.5, 42.3, 8.7]}
  - {lab: [37.9, 41.9, 5.3]}
  - {lab: [27.1, 39.4, 1.2]}
  - {lab: [16.1, 34.5, -3.9]}
domain: [-1, 1]
tags: [blue, red, even, anomaly]
authors: [huegray]
license: MIT
