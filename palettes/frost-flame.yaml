title: Frost and flame
description: Blue and red arms of equal lightness around white, for temperature anomalies.
kind: diverging
method: lab
colors: ["#1c3a70", "#5c9ccc", "#f6f5f2", "#dc8060", "#741a24"]
domain: [-1, 1]
smooth: true
tags: [blue, red, anomaly]
authors: [huegray]
license: MIT
