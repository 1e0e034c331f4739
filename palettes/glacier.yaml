title: Glacier
description: From dark wine through blue and aqua to pale lime, for cold, depth and night-time imagery.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [6.4, 27.5, 0.1]}
  - {lab: [18.7, 30.5, -15.7]}
  - {lab: [28.9, 27.8, -28.7]}
  - {lab: [39, 20.8, -37.5]}
  - {lab: [50, 9.5, -41.7]}
  - {lab: [61.5, -6.9, -33.9]}
  - {lab: [72.1, -20.7, -19.7]}
  - {lab: [81.3, -27.6, -2.9]}
  - {lab: [89.3, -24.4, 14.3]}
  - {lab: [97.8, -14.3, 32.2]}
tags: [blue, even]
authors: [huegray]
license: MIT
