// The nearest gray-safe colours to someone's own: a lighter twin of huegray/design/repair.py, with the same cost.
// A class is [hue, saturation, gray] under the luminance model.
"use strict";

huegray.repair = (() => {
  const { color, solver, uniform } = huegray;
  const { models, safeGap } = huegray.constants;
  const {
    hueFreedom,
    hueWeight,
    grays: [darkest, lightest],
  } = huegray.measures.repair;
  const [chains, stepsForEach] = [3, 1200];
  const strides = [12, 0.35, 0.06];
  const grid = [10, 1000, 10000];
  const levelsOf = (rgb) => Object.keys(models).map((model) => 255 * color.toGray(rgb, model));

  // Seeded, so that the same colours always get the same repair (Park and Miller's generator).
  function seeded(state) {
    return () => (state = (state * 48271) % 2147483647) / 2147483647;
  }

  function toClass(hex) {
    const rgb = color.fromHex(hex);
    const { hue, saturation } = solver.toHueSaturation(rgb, "luminance", grid);
    return [hue, saturation, Math.round(color.toGray(rgb, "luminance") * grid[2]) / grid[2]];
  }

  // What a class would be with these values: its grays, and the square of how far it has moved, hue counting most.
  function variant({ own, seen }, values) {
    const low = [own[0] - hueFreedom, own[1] / 4, Math.min(own[2], darkest)];
    const high = [own[0] + hueFreedom, Math.min(2 * own[1], 1), Math.max(own[2], lightest)];
    const kept = values.map(
      (value, at) => Math.round(Math.min(Math.max(value, low[at]), high[at]) * grid[at]) / grid[at],
    );
    const rgb = solver.hueGray(kept[0], kept[2], kept[1], "luminance", null).map((value) => color.toLevel(value) / 255);
    const now = uniform.of(rgb);
    const angle = Math.atan2(now[2] * seen[1] - now[1] * seen[2], now[1] * seen[1] + now[2] * seen[2]);
    const turn = Math.hypot(seen[1], seen[2]) * angle;
    return { values: kept, levels: levelsOf(rgb), change: uniform.distance(now, seen) ** 2 + hueWeight * turn ** 2 };
  }

  function judge(state, fixed) {
    const rungs = [...state.map(({ levels }) => levels), ...fixed].sort((a, b) => a[0] - b[0]);
    const lacking = (rung, below) =>
      Math.max(safeGap - Math.min(...rung.map((level, model) => level - below[model])), 0);
    const shortfall = rungs.slice(1).reduce((sum, rung, at) => sum + lacking(rung, rungs[at]), 0);
    return { state, shortfall, change: Math.sqrt(state.reduce((sum, { change }) => sum + change, 0)) };
  }

  // Calm colours on an even ladder, in their order of lightness and clear of the ground: nearly always gray-safe.
  function safeStart(classes, fixed) {
    const isClear = (gray) => fixed.every(([level]) => Math.abs(255 * gray - level) > safeGap + 3);
    const rungs = Array.from({ length: 256 }, (_, at) => darkest + ((lightest - darkest) * at) / 255).filter(isClear);
    const order = classes.toSorted((a, b) => a.own[2] - b.own[2]);
    const rung = (each) => rungs[Math.round((order.indexOf(each) / (order.length - 1)) * (rungs.length - 1))];
    return classes.map((each) => variant(each, [each.own[0], each.own[1] / 4, rung(each)]));
  }

  // Nudge one class, and now and then swap its gray with another's.
  function mutate(state, classes, random) {
    const [one, other] = [random(), random()].map((share) => Math.floor(share * state.length));
    const size = 10 ** (2 * random() - 1.7);
    const nudged = state[one].values.map((value, at) => value + (random() + random() - 1) * 2 * size * strides[at]);
    if (random() > 0.15) return state.with(one, variant(classes[one], nudged));
    const traded = (from, to) => variant(classes[from], state[from].values.with(2, state[to].values[2]));
    return state.with(one, traded(one, other)).with(other, traded(other, one));
  }

  // `ground` is a background that counts as one more class, and cannot move.
  function nearest(hexes, ground) {
    const classes = hexes.map((hex) => ({ own: toClass(hex), seen: uniform.of(color.fromHex(hex)) }));
    const fixed = ground ? [levelsOf(color.fromHex(ground))] : [];
    const [given, safe] = [classes.map((each) => variant(each, each.own)), safeStart(classes, fixed)];
    const cost = ({ change, shortfall }, wall) => change + wall * shortfall;
    const [random, steps] = [seeded(20), stepsForEach * hexes.length];
    if (!judge(given, fixed).shortfall) return given.map(({ values }) => values);
    let best = judge(safe, fixed);
    for (let chain = 0; chain < chains; chain++) {
      let now = judge(chain ? given : safe, fixed);
      for (let step = 0; step < steps; step++) {
        const [temperature, wall] = [1.5 * 0.01 ** (step / steps), 0.3 + (4 * step) / steps];
        const trial = judge(mutate(now.state, classes, random), fixed);
        if (cost(now, wall) - cost(trial, wall) > temperature * Math.log(random())) now = trial;
        if (cost(now, 1e6) < cost(best, 1e6)) best = now;
      }
    }
    return best.state.map(({ values }) => values);
  }

  return { toClass, nearest };
})();
