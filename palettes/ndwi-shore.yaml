title: NDWI shore
description: 'NDWI from -1 to 1 in two waves of gray: green vegetation, black at the shoreline, then blue to white water.'
kind: wave
method: lab
colors: ["#78c060", "#101010", "#3c78c8", "#ffffff"]
positions: [-1, 0, 0.45, 1]
tags: [remote-sensing, water, ndwi]
authors: [huegray]
license: MIT
