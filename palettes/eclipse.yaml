title: Eclipse
description: Bright blue and amber arms around a dark centre, for signed fields on dark backgrounds.
kind: diverging
method: lab
colors: ["#b4e0fc", "#3c78b4", "#17171c", "#b0642c", "#fcd49c"]
domain: [-1, 1]
smooth: true
tags: [dark, blue, orange]
authors: [huegray]
license: MIT
