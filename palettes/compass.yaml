title: Compass
description: A closed loop through light, warm, dark and cool, for wind direction and slope aspect in degrees.
kind: cyclic
method: lab
colors: ["#eeeae2", "#c87850", "#38203c", "#548cbc", "#eeeae2"]
domain: [0, 360]
tags: [direction, angle]
authors: [huegray]
license: MIT
