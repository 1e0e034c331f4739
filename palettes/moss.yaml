title: Moss
description: From dark plum through olive and mint to white, for biomass, soils and other natural fields.
kind: sequential
method: lab
lightness: keep
smooth: true
colors:
  - {lab: [4.8, 24.3, -14.3]}
  - {lab: [16.5, 24.3, 1.5]}
  - {lab: [27.2, 21.5, 19.2]}
  - {lab: [37.8, 14.1, 35.1]}
  - {lab: [48.7, 0.5, 44.5]}
  - {lab: [59.7, -17.5, 40.2]}
  - {lab: [70.2, -29.1, 25.1]}
  - {lab: [79.4, -23.5, 5.4]}
  - {lab: [88.2, -8.9, -6.6]}
  - {lab: [95.7, 5.2, -10.7]}
tags: [green, brown, even]
authors: [huegray]
license: MIT
