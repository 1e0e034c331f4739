title: Clay four
description: Four quiet earth tones for fills that sit behind text, symbols or contours.
kind: qualitative
method: hue-gray
hues: [37, 22, 187, 326]
saturation: [0.35, 0.46, 0.35, 0.27]
gray: [0.89, 0.64, 0.44, 0.222]
tags: [muted, fills]
authors: [huegray]
license: MIT
