title: Verge
description: Dark violet for loss and pale green for gain, for changes and correlations that must keep their sign in gray.
kind: signed
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [5.2, 13.9, -16.5]}
  - {lab: [13.6, 26.6, -29.3]}
  - {lab: [23.2, 32.4, -36.9]}
  - {lab: [32.5, 27.6, -31.8]}
  - {lab: [40.5, 17, -20.3]}
  - {lab: [47.4, 7.1, -8.7]}
  - {lab: [53.1, 0, 0]}
  - {lab: [60.8, -7.3, 5.7]}
  - {lab: [68.8, -16.5, 13.9]}
  - {lab: [76.9, -25.8, 24]}
  - {lab: [84.9, -33.2, 33.9]}
  - {lab: [91.8, -22.1, 24.3]}
  - {lab: [96.8, -9.5, 10.6]}
domain: [-1, 1]
tags: [purple, green, anomaly]
authors: [huegray]
license: MIT
