title: Sepia
description: A warm near-neutral ramp for micrographs, scans and other photographic data.
kind: sequential
method: gradient
colors: ["#2b1a17", "#96704c", "#fbf3e2"]
gray: [0.06, 0.96]
tags: [brown, muted]
authors: [huegray]
license: MIT
