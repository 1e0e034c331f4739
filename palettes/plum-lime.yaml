title: Plum and lime
description: Purple against green, for correlations and changes that have no hot or cold meaning.
kind: diverging
method: lab
colors: ["#4c2468", "#a888c4", "#f6f5f3", "#8cae50", "#1c4414"]
domain: [-1, 1]
smooth: true
tags: [purple, green]
authors: [huegray]
license: MIT
