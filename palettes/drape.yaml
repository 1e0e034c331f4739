title: Drape
description: Blue to orange at one lightness, to lay any field over relief shading.
kind: isoluminant
method: lab
colors: ["#6cb0f4", "#f49460"]
tags: [relief]
authors: [huegray]
license: MIT
