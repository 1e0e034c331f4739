title: Tab10
description: Matplotlib's default colour cycle, from Tableau, with most of its colours in the middle grays.
kind: qualitative
method: listed
reference: true
authors: [Maureen Stone]
license: Matplotlib licence
source: https://matplotlib.org/stable/users/explain/colors/colormaps.html
colors:
  - "#1f77b4"
  - "#ff7f0e"
  - "#2ca02c"
  - "#d62728"
  - "#9467bd"
  - "#8c564b"
  - "#e377c2"
  - "#7f7f7f"
  - "#bcbd22"
  - "#17becf"
