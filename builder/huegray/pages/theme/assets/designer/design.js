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

  // Take saturation, a little at a time, from whichever class of the worst pair strays more from its gray.
  // On the wide ladder this always ends, since neutrals there are gray-safe.
  function calmed(design) {
    for (let worst = verdict(design); !worst.safe; worst = verdict(design)) {
      const stray = (index) => Math.abs(color.toGray(colorOf(design, index), worst.model) - grays(design)[index]);
      const colored = worst.pair.filter((index) => saturations(design)[index] > 0);
      const [index] = colored.sort((a, b) => stray(b) - stray(a));
      design = setSaturation(design, index, Math.max(round(saturations(design)[index] - 0.05), 0));
    }
    return design;
  }

  // The gentlest change that makes the design gray-safe, and what it does.
  function mend(design) {
    const wide = setRange(design, wideLadder);
    const ladders = [
      [design, ""],
      [setRange(design, range(design)), "even out the grays"],
      [wide, "widen the grays"],
    ];
    // A limit below 4 would drain every class, where calming a few is enough.
    const tighter = [12, 10, 8, 6, 5, 4].filter((drift) => drift < (design.max_drift ?? Infinity));
    for (const [laddered, change] of ladders) {
      for (const drift of [design.max_drift, ...tighter]) {
        const mended = { ...laddered, max_drift: drift };
        const limit = drift === design.max_drift ? "" : `let printers differ by only ${drift} levels`;
        if (verdict(mended).safe) return { design: mended, change: [change, limit].filter(Boolean).join(" and ") };
      }
    }
    return { design: calmed({ ...wide, max_drift: null }), change: "widen the grays and calm the classes that clash" };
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
