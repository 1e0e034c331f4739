title: NDVI meadow
description: NDVI from -0.2 to 1, from pale bare ground to dark canopy, so that denser vegetation prints darker.
kind: sequential
method: lab
colors: ["#f7f3ee", "#e2c896", "#a4b054", "#4c8048", "#0c2e24"]
positions: [-0.2, 0.1, 0.35, 0.65, 1]
lightness: linear
smooth: true
tags: [remote-sensing, vegetation, ndvi]
authors: [huegray]
license: MIT
