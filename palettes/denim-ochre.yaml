title: Denim and ochre
description: Blue against ochre, with even arms that match in gray and stay far apart for red-green colour blindness.
kind: diverging
method: lab
lightness: keep
colors:
  - {lab: [17, 22.5, -44.2]}
  - {lab: [28.4, 22, -50.5]}
  - {lab: [39.2, 19.8, -54.6]}
  - {lab: [50, 16.7, -53.8]}
  - {lab: [60.7, 12.7, -47.6]}
  - {lab: [71.6, 6.8, -37.9]}
  - {lab: [81.4, 3.3, -24.3]}
  - {lab: [89.9, 1.6, -10.4]}
  - {lab: [98.3, 0, 0]}
  - {lab: [89.9, 0.4, 14.8]}
  - {lab: [81.4, 1.3, 34.2]}
  - {lab: [71.6, 3.7, 50.5]}
  - {lab: [60.7, 8.8, 56.5]}
  - {lab: [50, 11.7, 53]}
  - {lab: [39.2, 11.7, 45.7]}
  - {lab: [28.4, 10.4, 36.6]}
  - {lab: [17, 8.4, 25.3]}
domain: [-1, 1]
tags: [blue, yellow, even, anomaly]
authors: [huegray]
license: MIT
