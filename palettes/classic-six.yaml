title: Classic six
description: Six saturated hues on an even ladder of luminance.
kind: qualitative
method: hue-gray
hues: [60, 180, 120, 240, 0, 300]
gray: [0.96, 0.2]
authors: [Steven Hé]
reference: true
