// Can it be read in gray, and by colour-blind people? The twin of huegray/measures: clashes, words and likeness.
// An answer is {yes, why}.
"use strict";

huegray.verdicts = (() => {
  const { color, uniform, measures } = huegray;
  const { models, deficiencies, safeGap } = huegray.constants;
  const { words, limits } = measures;
  const pairsOf = (items) => items.flatMap((_, a) => items.slice(a + 1).map((_, after) => [a, a + 1 + after]));
  const grays = (rgb) => Object.keys(models).map((model) => 255 * color.toGray(rgb, model));
  const least = (items, value) => items.reduce((best, item) => (value(item) < value(best) ? item : best));
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

  function grayClashes(hexes) {
    const levels = hexes.map(color.fromHex).map(grays);
    return pairsOf(hexes).filter(([a, b]) => {
      const steps = levels[b].map((level, model) => level - levels[a][model]);
      return steps.some((step) => (steps[0] < 0 ? -step : step) < safeGap - 1e-9);
    });
  }

  // Each pair with the deficiency under which it is closest, and that distance.
  function closeness(colors, pairs) {
    const seen = Object.keys(deficiencies).map((under) => ({
      under,
      ucs: colors.map((rgb) => uniform.of(rgb, under)),
    }));
    return pairs.map((pair) => {
      const options = seen.map(({ under, ucs }) => ({
        pair,
        under,
        value: uniform.distance(ucs[pair[0]], ucs[pair[1]]),
      }));
      return least(options, (each) => each.value);
    });
  }

  const cvdClashes = (hexes) =>
    closeness(hexes.map(color.fromHex), pairsOf(hexes)).filter(({ value }) => value < measures.classDistance);

  function some(pairs) {
    const more = pairs.length - words.mostPairs;
    return pairs.slice(0, words.mostPairs).join("; ") + (more > 0 ? `; and ${more} more` : "");
  }

  function classesInGray(hexes) {
    const pairs = grayClashes(hexes);
    const named = pairs.map(([a, b]) => `${hexes[a]} and ${hexes[b]}`);
    if (pairs.length) return { yes: false, why: `These print alike: ${some(named)}.`, pairs };
    const lightness = (hex) => Math.max(...grays(color.fromHex(hex)));
    const palest = least(hexes, (hex) => -lightness(hex));
    const pale = 255 - lightness(palest) < safeGap - 1e-9;
    const caveat = pale ? ` But ${palest} all but vanishes on white paper.` : "";
    return { yes: true, why: `All ${hexes.length} colours print as different grays.${caveat}`, pairs, pale };
  }

  function classesToColourBlind(hexes) {
    const clashes = cvdClashes(hexes);
    const named = clashes.map(({ pair: [a, b], under }) => `${hexes[a]} and ${hexes[b]} (${words.readers[under]})`);
    const why = clashes.length ? `These look alike: ${some(named)}.` : "No two colours look alike.";
    return { yes: !clashes.length, why, pairs: clashes.map(({ pair }) => pair) };
  }

  const ofClasses = (hexes) => ({ gray: classesInGray(hexes), colourBlind: classesToColourBlind(hexes) });

  // How far one model's gray runs backward, how much it spans, and where it rises least.
  function grayFindings(levels) {
    const gray = levels.at(-1) >= levels[0] ? levels : levels.map((level) => -level);
    let peak = 0;
    const falls = gray.map((level, at) => {
      if (level > gray[peak]) peak = at;
      return { value: gray[peak] - level, pair: [peak, at] };
    });
    const stride = measures.riseStride;
    const rises = gray.slice(stride).map((level, at) => ({ value: level - gray[at], pair: [at, at + stride] }));
    return {
      gray_reversal: least(falls, (each) => -each.value),
      gray_span: { value: gray.at(-1) - gray[0], pair: [0, gray.length - 1] },
      gray_rise: least(rises, (each) => each.value),
    };
  }

  function rampFault(measure, { pair, under }, [low, high]) {
    const valueAt = (sample) => Number((low + (high - low) * Number((sample / 255).toFixed(2))).toPrecision(6));
    const fields = { first: valueAt(pair[0]), second: valueAt(pair[1]), readers: words.readers[under] };
    return { yes: false, why: words.faults[measure].replace(/\{(\w+)\}/g, (_, name) => fields[name]) };
  }

  // `samples` are a ramp's 256 colours, from 0 to 1.
  function rampInGray(samples, kind, domain) {
    if (kind in words.byKind) return { yes: false, why: words.byKind[kind] };
    const byModel = Object.keys(models).map((model) =>
      grayFindings(samples.map((rgb) => 255 * color.toGray(rgb, model))),
    );
    for (const { measure, sign, bound } of limits) {
      const worst = least(
        byModel.map((findings) => findings[measure]),
        ({ value }) => sign * value,
      );
      if (sign * (worst.value - bound) < -1e-9) return rampFault(measure, worst, domain);
    }
    return { yes: true, why: words.oneWay };
  }

  function ofRamp(samples, kind, domain) {
    const far = pairsOf(samples).filter(([a, b]) => b - a >= measures.cvdStride);
    const closest = least(closeness(samples, far), ({ value }) => value);
    const distinct = closest.value >= measures.rampDistance;
    return {
      gray: rampInGray(samples, kind, domain),
      colourBlind: distinct ? { yes: true, why: words.noneAlike } : rampFault("cvd_distance", closest, domain),
    };
  }

  // Of `sets`, each with its `hexes`: the two of the least size that is enough that look most like these colours.
  function setsLike(hexes, sets) {
    const count = Math.min(...sets.map((set) => set.hexes.length).filter((size) => size >= hexes.length));
    const seen = (colors) => colors.map((hex) => uniform.of(color.fromHex(hex)));
    const toNearest = (from, to) => mean(from.map((a) => Math.min(...to.map((b) => uniform.distance(a, b)))));
    const apart = (set) => toNearest(seen(hexes), seen(set.hexes)) + toNearest(seen(set.hexes), seen(hexes));
    return sets
      .filter((set) => set.hexes.length === count)
      .sort((a, b) => apart(a) - apart(b))
      .slice(0, 2);
  }

  // Fill in the markup of parts/verdicts.html. `yes` may also be null, for "not judged".
  function show(box, answers) {
    for (const line of box.querySelectorAll("[data-answer]")) {
      const { yes, why } = answers[line.dataset.answer];
      line.dataset.yes = yes;
      line.querySelector("b").textContent = line.dataset[yes === null ? "unsure" : yes ? "good" : "bad"];
      line.querySelector("span").textContent = why;
    }
  }

  return { grayClashes, cvdClashes, ofClasses, rampInGray, ofRamp, setsLike, show };
})();
