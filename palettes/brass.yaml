title: Brass
description: From navy through slate to gold, with no reliance on red against green.
kind: sequential
method: lab
colors: ["#101f48", "#4a6088", "#98927c", "#dcbc62", "#fff4c4"]
smooth: true
tags: [blue, yellow]
authors: [huegray]
license: MIT
