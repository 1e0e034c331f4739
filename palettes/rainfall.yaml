title: Rainfall
description: From dry white through green and blue to violet, for precipitation totals.
kind: sequential
method: gradient
colors: ["#fbf9ec", "#b4dba4", "#52a8ac", "#3c64aa", "#3c1e5c"]
gray: [0.97, 0.14]
tags: [blue, green, weather]
authors: [huegray]
license: MIT
