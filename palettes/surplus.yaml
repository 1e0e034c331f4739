title: Surplus
description: Deepening blue for gains, with a short orange tail for the occasional loss.
kind: tailed
method: lab
colors: ["#d88438", "#f7f5ef", "#78b4c8", "#3464a0", "#1c2050"]
positions: [-0.25, 0, 0.35, 0.7, 1]
smooth: true
tags: [blue, orange]
authors: [huegray]
license: MIT
