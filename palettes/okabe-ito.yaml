title: Okabe-Ito
description: The standard set for colour-blind readers, several of whose colours print as the same gray.
kind: qualitative
method: listed
reference: true
authors: [Masataka Okabe, Kei Ito]
license: Matplotlib licence
source: https://jfly.uni-koeln.de/color/
colors:
  - "#e69f00"
  - "#56b4e9"
  - "#009e73"
  - "#f0e442"
  - "#0072b2"
  - "#d55e00"
  - "#cc79a7"
  - "#000000"
