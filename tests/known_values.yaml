# Right answers, each from outside this package. Colours hold within 1 level of 255. `from` names the source:
# Steven Hé's original script, a library, or the manual's formulas evaluated independently.
palettes:
  - spec: {kind: qualitative, method: hue-gray, hues: [60, 180, 120, 240, 0, 300], gray: [0.96, 0.2]}
    colors: "#fdfd00 #00e5e5 #00c200 #6e6eff #b80000 #600060"
    from: original script
  - spec: {kind: qualitative, method: hue-gray, hues: [60, 180, 120, 240, 0, 30, 300], gray: [0.96, 0.04]}
    colors: "#fdfd00 #00e5e5 #00c200 #6d6dff #b50000 #422e00 #1b001b"
    from: original script
  - spec: {kind: qualitative, method: hue-gray, hues: [30, 210, 300, 120, 240, -45], saturation: [0.5, 0.25, 0.75, 0, 0.6, 1], gray: [0.5, 0.8, 0.3, 0.6, 0.9, 0.4]}
    colors: "#957c59 #bfcedc #782e78 #999999 #e4e4f9 #bb00a4"
    from: formula
  - spec: {kind: qualitative, method: hue-gray, hues: [60, 180, 120, 240, 0, 300], max_drift: 6}
    colors: "#fbfb90 #a3d8d8 #8ab18a #7171f1 #8b4545 #511f51"
    from: formula
  - spec: {kind: sequential, method: hue-gray, hues: [250, 420], gray: [0.1, 0.95], saturation: 0.8, gray_model: luma, classes: 5}
    colors: "#1a0b65 #a014b4 #ec5091 #f2aa8c #f8f8c2"
    from: formula
  - spec: {kind: sequential, method: gradient, colors: ['#203060', '#608070', '#c0b090'], gray: [0.15, 0.7], classes: 5}
    colors: "#19264c #394e5c #597768 #8d947d #c1b191"
    from: formula
  - spec: {kind: sequential, method: gradient, colors: ['#0000ff', '#ff0000'], classes: 5}
    colors: "#000000 #5e0dff #ff27ff #ff9fbf #ffffff"
    from: formula
  - spec: {kind: sequential, method: gradient, colors: ['#000000', '#2060c0', '#ffe080'], gray: [0.1, 0.9], classes: 5}
    colors: "#091c38 #1c54a8 #3c8aff #a5b8b8 #ffe69b"
    from: formula
  - spec: {kind: tailed, method: gradient, colors: ['#b04080', '#f0f0e0', '#104060'], positions: [0, 0.25, 1], gray: {0: 0.6, 0.25: 0.95, 1: 0.1}, classes: 5}
    colors: "#ff5fba #f4f4e4 #9fafaf #4d6876 #081f2e"
    from: formula
  - spec: {kind: sequential, method: cubehelix, classes: 5}
    colors: "#000000 #16534c #a07949 #c7b3ed #ffffff"
    from: Matplotlib
  - spec: {kind: sequential, method: cubehelix, gamma: 2, classes: 5}
    colors: "#000000 #031614 #583b17 #997fcb #ffffff"
    from: Matplotlib
  - spec: {kind: sequential, method: cubehelix, start: 2, rotations: 0.5, saturation: 0.8, gamma: 0.7, classes: 5}
    colors: "#000000 #36746d #84a2c6 #d5c9ed #ffffff"
    from: Matplotlib
  - spec: {kind: sequential, method: cubehelix, gray: [0.2, 0.8], classes: 3}
    colors: "#512047 #a07949 #aedfb8"
    from: formula
  - spec: {kind: sequential, method: cubehelix, saturation: 3, classes: 5}
    colors: "#000000 #005d52 #cc7100 #caaeff #ffffff"
    from: formula
  - spec: {kind: sequential, method: cubehelix-blend, colors: ['#4682b4', '#a52a2a'], classes: 5}
    colors: "#4682b4 #655fc2 #8f3eac #ab2a72 #a52a2a"
    from: d3
  - spec: {kind: sequential, method: cubehelix-blend, colors: ['#4682b4', '#a52a2a'], gamma: 3, classes: 5}
    colors: "#4682b4 #6e68cd #a04bbd #bc3480 #a52a2a"
    from: d3
  - spec: {kind: sequential, method: cubehelix-blend, colors: ['#000000', '#4682b4'], classes: 5}
    colors: "#000000 #0a2337 #194467 #2d6491 #4682b4"
    from: d3
  - spec: {kind: sequential, method: cubehelix-blend, colors: ['#ff0000', '#ffffff'], gamut: clip, classes: 5}
    colors: "#ff0000 #ff1e1e #ff5353 #ff9e9e #ffffff"
    from: d3
  - spec: {kind: sequential, method: cubehelix-blend, colors: ['#20304a', '#f2d9a0'], long: true, classes: 5}
    colors: "#20304a #217170 #3daf62 #94cd5b #f2d9a0"
    from: d3
  - spec: {kind: sequential, method: lab, colors: ['#d9e5ce', '#0c1603'], positions: [-0.1, 1], classes: 5}
    colors: "#d9e5ce #a0ab96 #6a7562 #394233 #0c1603"
    from: coloraide
  - spec: {kind: sequential, method: lab, colors: ['#1c2541', '#7a5c61', '#6f9a8d', '#f1e8d0'], classes: 5}
    colors: "#1c2541 #604b57 #7e817d #9cbaaa #f1e8d0"
    from: coloraide
  - spec: {kind: diverging, method: lab, colors: ['#3b5b92', '#f2f2f2', '#a5533f'], positions: [200, 275, 300], classes: 5}
    colors: "#44639a #808fb7 #b9bfd5 #f2f2f2 #9c4b38"
    from: coloraide
  - spec: {kind: isoluminant, method: lab, colors: ['#a08060', '#70a070', '#6090b0'], classes: 5}
    colors: "#a78666 #8a9067 #689868 #68958d #6292b2"
    from: coloraide
  - spec: {kind: wave, method: lab, colors: ['#ffffff', '#4070b0', '#101010', '#60a060'], positions: [-1, 0, 0.2, 1], classes: 5}
    colors: "#ffffff #a5b4d8 #4070b0 #2e412d #60a060"
    from: coloraide
  - spec: {kind: sequential, method: lab, colors: ['#ff0000', '#ffffff'], gamut: clip, classes: 3}
    colors: "#ff0000 #ff9e81 #ffffff"
    from: coloraide
  - spec: {kind: sequential, method: lab, colors: [{lab: [0, 0, 0]}, {lab: [100, 0, 0]}], classes: 3}
    colors: "#000000 #777777 #ffffff"
    from: coloraide
  - spec: {kind: isoluminant, method: lab, colors: ['#ff0000', '#00ff00', '#0000ff'], classes: 5}
    colors: "#ff443d #a18a00 #00a13b #788ea0 #8c76ff"
    from: formula

# sRGB to the cubehelix space (h, s, l), from d3-color. A neutral has no hue.
cubehelix_space:
  "#4682b4": [202.848379, 0.627315, 0.460784]
  "#ff0000": [351.810262, 1.948898, 0.299999]
  "#00ff00": [109.959165, 1.921619, 0.590001]
  "#0000ff": [236.942172, 4.614387, 0.11]
  "#808080": [null, 0, 0.501961]

# Gray levels that real programs gave for one set of colours, within 1 level.
converters:
  colors: "#fdfd00 #00e5e5 #00c200 #6e6eff #b80000 #600060"
  luminance: {program: Ghostscript, levels: [246, 205, 167, 126, 92, 51]}
  luma: {program: pdftoppm -gray, levels: [225, 160, 114, 126, 55, 39]}
  luma709: {program: ImageMagick -colorspace Gray, levels: [234, 180, 138, 120, 39, 27]}

# Measures, with colorspacious for CAM02-UCS, to the digits shown. Ramps are Matplotlib's 256-colour tables, as sequential.
measures:
  - {colors: "#fdfd00 #00e5e5 #00c200 #6e6eff #b80000 #600060", gray_gap: -11.5, distance: 34.4, cvd_distance: 16.7}
  - {colors: "#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00", gray_gap: -13.5, distance: 20.8, cvd_distance: 11.7}
  - {colors: "#8dd3c7 #ffffb3 #bebada", gray_gap: -2.0, distance: 23.0, cvd_distance: 8.9}
  - {ramp: viridis, gray_error: 18.1, gray_reversal: 0, gray_span: 186.0, gray_rise: 28.8, length: 123.8, unevenness: 0.011, cvd_distance: 3.0}
  - {ramp: cividis, gray_error: 9.8, gray_reversal: 0, gray_span: 190.2, gray_rise: 41.4, length: 99.2, unevenness: 0.051, cvd_distance: 2.8}
  - {ramp: cubehelix, gray_error: 13.4, gray_reversal: 0, gray_span: 255, gray_rise: 48.2, length: 193.3, unevenness: 0.209, cvd_distance: 2.6}
  - {ramp: jet, gray_error: 212.9, gray_reversal: 206.5, gray_span: 17.9, gray_rise: -174.2, length: 235.8, unevenness: 0.408, cvd_distance: 0.1}
