title: NDVI relief
description: NDVI from -0.2 to 1 at one lightness, so that relief shading alone shows the terrain.
kind: isoluminant
method: lab
colors: ["#c8a0d0", "#c0a890", "#68bc54"]
positions: [-0.2, 0.25, 1]
tags: [remote-sensing, vegetation, ndvi, relief]
authors: [huegray]
license: MIT
