title: Sand and sea
description: Brown for dry and teal for wet, for rainfall and soil-moisture anomalies.
kind: diverging
method: lab
colors: ["#583410", "#c4984c", "#f6f4ec", "#54aaa8", "#08444c"]
domain: [-1, 1]
smooth: true
tags: [brown, green, anomaly]
authors: [huegray]
license: MIT
