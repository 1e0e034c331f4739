title: Classic six, gray-safe
description: The hues of classic-six, calmed until their ladder holds in every gray converter.
kind: qualitative
method: hue-gray
hues: [60, 180, 120, 240, 0, 300]
gray: [0.96, 0.2]
max_drift: 6
tags: [fills]
authors: [huegray]
license: MIT
