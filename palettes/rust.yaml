title: Rust
description: From cream through orange to dark red, for risk, damage and exceedance on a white page.
kind: sequential
method: hue-gray
hues: [42, 16, -4]
saturation: [0.9, 0.85, 0.85]
gray: [0.97, 0.17]
tags: [red, orange]
authors: [huegray]
license: MIT
