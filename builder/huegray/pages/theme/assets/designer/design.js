// A design is the keys of a qualitative hue-gray spec, and a name. Each edit here returns a new one.
"use strict";

huegray.design = (() => {
  const { color, solver, constants } = huegray;

  // Its steps are twice its drift wider than a safe gap, so it stays gray-safe for nearly any hues.
  const initial = {
    name: "my-palette",
    hues: [52, 198, 17, 227, 2, 270],
    saturation: [0.85],
    gray: [0.96, 0.16],
    gray_model: "luminance",
    max_drift: 10,
  };
  const wideLadder = [0.96, 0.12];
  const round = (value) => Math.round(value * 1000) / 1000;
  const replaced = (list, index, value) => list.map((old, at) => (at === index ? value : old));

  // One value for each class, from a list that is spread evenly over them.
  function spread(values, count) {
    if (values.length === count) return values;
    return Array.from({ length: count }, (_, index) => {
      const at = (index / (count - 1)) * (values.length - 1);
      const [below, above] = [values[Math.floor(at)], values[Math.ceil(at)]];
      return below + (above - below) * (at % 1);
    });
  }

  const grays = (design) => spread(design.gray, design.hues.length);
  const saturations = (design) => spread(design.saturation, design.hues.length);

  // The colour of one class, or the one it would have with another hue or saturation.
  function colorOf(design, index, { hue = design.hues[index], saturation = saturations(design)[index] } = {}) {
    return solver.hueGray(hue, grays(design)[index], saturation, design.gray_model, design.max_drift);
  }

  const colors = (design) => design.hues.map((_, index) => colorOf(design, index));
  const verdict = (design) => color.grayGap(colors(design).map(color.toHex));

  function withSaturations(design, values) {
    return { ...design, saturation: values.every((value) => value === values[0]) ? [values[0]] : values.map(round) };
  }

  const setHue = (design, index, hue) => ({ ...design, hues: replaced(design.hues, index, hue) });
  const setSaturation = (design, index, value) => withSaturations(design, replaced(saturations(design), index, value));

  // Even steps from `light` to `dark`, with the classes in the gray order of `levels`.
  function ladder(levels, [light, dark]) {
    const order = [...levels.keys()].sort((a, b) => levels[b] - levels[a]);
    if (order.every((index, rung) => index === rung)) return [light, dark];
    if (order.every((index, rung) => index === order.length - 1 - rung)) return [dark, light];
    return levels.map((_, index) => round(light + ((dark - light) * order.indexOf(index)) / (order.length - 1)));
  }

  const range = (design) => [Math.max(...design.gray), Math.min(...design.gray)];
  const setRange = (design, ends) => ({ ...design, gray: ladder(grays(design), ends) });

  // Rebuild the classes from a list of {hue, saturation, gray}, on an even ladder over the same range.
  function withClasses(design, classes) {
    const next = { ...design, hues: classes.map((each) => each.hue), gray: ladder(classes.map((each) => each.gray), range(design)) };
    return withSaturations(next, classes.map((each) => each.saturation));
  }

  function classesOf(design) {
    return design.hues.map((hue, index) => ({ hue, saturation: saturations(design)[index], gray: grays(design)[index] }));
  }

  // The new class takes the hue furthest from all the others, and the next step of the ladder.
  function add(design) {
    const classes = classesOf(design);
    const room = (hue) => Math.min(...design.hues.map((other) => Math.abs(((((hue - other) % 360) + 540) % 360) - 180)));
    const hue = Array.from({ length: 72 }, (_, step) => step * 5).reduce((best, each) => (room(each) > room(best) ? each : best));
    const gray = classes.at(-1).gray > classes[0].gray ? 2 : -1;
    return withClasses(design, [...classes, { hue, saturation: classes.at(-1).saturation, gray }]);
  }

  const remove = (design, index) => withClasses(design, classesOf(design).filter((_, at) => at !== index));

  // The two classes trade hues, and each takes the other's gray.
  function swap(design, a, b) {
    const swapped = (list) => replaced(replaced(list, a, list[b]), b, list[a]);
    return withSaturations({ ...design, hues: swapped(design.hues) }, swapped(saturations(design)));
  }

  // The gentlest change that makes the design gray-safe, and what it does. The last always works.
  function mend(design) {
    const ladders = [
      { design, change: "" },
      { design: setRange(design, range(design)), change: "even out the grays" },
      { design: setRange(design, wideLadder), change: "widen the grays" },
    ];
    for (const drifts of [[design.max_drift, 12, 10, 8, 6, 5, 4], [3, 2, 1, 0]]) {
      for (const step of ladders) {
        for (const drift of drifts.filter((each) => (each ?? Infinity) <= (design.max_drift ?? Infinity))) {
          const mended = { ...step.design, max_drift: drift };
          const calm = drift === design.max_drift ? "" : `let printers differ by only ${drift} level${drift === 1 ? "" : "s"}`;
          if (verdict(mended).safe) return { design: mended, change: [step.change, calm].filter(Boolean).join(" and ") };
        }
      }
    }
    return { design: { ...ladders[2].design, max_drift: 0 }, change: "widen the grays and remove the colour" };
  }

  // Someone's colours, in their order and their order of lightness, on a safe ladder.
  function adopt(design, hexes) {
    const base = { ...initial, name: design.name, max_drift: null };
    const classes = hexes.map(color.fromHex).map((rgb) => ({
      ...solver.toHueSaturation(rgb, base.gray_model),
      gray: color.toGray(rgb, base.gray_model),
    }));
    return mend(withClasses(base, classes)).design;
  }

  function isName(name) {
    return name.length <= constants.longestName && new RegExp(`^(?:${constants.namePattern})$`).test(name);
  }

  return { initial, grays, saturations, colorOf, colors, verdict, range, setHue, setSaturation, setRange, add, remove, swap, mend, adopt, isName };
})();
