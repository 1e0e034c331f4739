title: Fern
description: From pale yellow to deep forest green, for cover, yield and growth.
kind: sequential
method: cubehelix-blend
colors: ["#f9f6d0", "#5ea058", "#0c3030"]
tags: [green]
authors: [huegray]
license: MIT
