title: Dusk
description: From night blue through mauve to peach, a gentle ramp for spectrograms and slides.
kind: sequential
method: cubehelix-blend
colors: ["#1a2040", "#94769a", "#f6e6d2"]
tags: [purple]
authors: [huegray]
license: MIT
