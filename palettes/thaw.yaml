title: Thaw
description: Dark blue for cold and pale amber for warm, for temperature anomalies that must keep their sign in gray.
kind: signed
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [7.4, 15.2, -29.1]}
  - {lab: [16.1, 22.2, -43.2]}
  - {lab: [25.8, 21, -49.4]}
  - {lab: [34.2, 12.3, -39.4]}
  - {lab: [41.1, 4, -24]}
  - {lab: [47, 1.7, -10.4]}
  - {lab: [52, 0, 0]}
  - {lab: [58.9, 4.3, 8]}
  - {lab: [65.7, 9.9, 20.6]}
  - {lab: [72.9, 15.7, 33.9]}
  - {lab: [81.4, 14.6, 42.1]}
  - {lab: [88.3, 5.7, 28.1]}
  - {lab: [92.9, -0.6, 10.5]}
domain: [-1, 1]
tags: [blue, orange, anomaly, temperature]
authors: [huegray]
license: MIT
