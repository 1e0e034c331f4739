title: Oasis
description: Dark brown for dry and pale aqua for wet, for rainfall anomalies that must keep their sign in gray.
kind: signed
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [4.5, 7.6, 5.8]}
  - {lab: [13.5, 16.7, 18]}
  - {lab: [23, 19.1, 29.4]}
  - {lab: [32.9, 16, 29.9]}
  - {lab: [41.4, 9.6, 21.8]}
  - {lab: [48.2, 3, 9.2]}
  - {lab: [55.1, 0, 0]}
  - {lab: [61.6, -6.8, -3.4]}
  - {lab: [69.6, -12, -8.9]}
  - {lab: [78.4, -17.6, -6.5]}
  - {lab: [86.1, -23.8, -13.2]}
  - {lab: [92.8, -14.9, -6.9]}
  - {lab: [98.1, -4.6, -1.9]}
domain: [-1, 1]
tags: [brown, blue, anomaly, rain]
authors: [huegray]
license: MIT
