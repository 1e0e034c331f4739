title: Cloud top
description: Infrared brightness temperature from 200 to 300 K, with cold cloud tops bright and warm ground dark.
kind: sequential
method: lab
colors: ["#fffad8", "#f8b880", "#c07ca4", "#54689c", "#24384c", "#141414"]
positions: [200, 218, 240, 262, 282, 300]
smooth: true
tags: [remote-sensing, weather, infrared, temperature]
authors: [huegray]
license: MIT
