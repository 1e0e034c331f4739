// A design as snippets, as a spec, and as a proposal for the catalogue.
"use strict";

huegray.takeaway = (() => {
  const { color, picker, ramp } = huegray;
  const title = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
  const toHexes = (colors) => colors.map(color.toHex);

  // Even stops. The last count has one on every sample and on the centre, for a ramp with a cliff in it.
  const stopCounts = [33, 65, 129, 511];
  const tolerance = 1.45;

  function follows(stops, samples) {
    const levels = stops.map((rgb) => rgb.map(color.toLevel));
    return samples.every((rgb, sample) => {
      const at = (sample / 255) * (levels.length - 1);
      const [below, above] = [levels[Math.floor(at)], levels[Math.ceil(at)]];
      const mixed = below.map((level, channel) => level + (above[channel] - level) * (at % 1));
      return rgb.every((value, channel) => Math.abs(mixed[channel] - 255 * value) <= tolerance);
    });
  }

  function rampShape(design, samples) {
    const count = stopCounts.find((each) => follows(ramp.sample(design, each), samples)) ?? stopCounts.at(-1);
    const hex = toHexes(ramp.sample(design, count));
    return {
      discrete: false,
      domain: ramp.domain(design),
      centre: ramp.isSided(design) ? 0.5 : null,
      stops: { t: hex.map((_, index) => index / (count - 1)), hex },
      even: count > samples.length ? toHexes(samples) : hex,
      numbered: toHexes(ramp.sample(design, 9)),
    };
  }

  function subject(design, colors) {
    const quoted = JSON.stringify(title(design.name));
    return {
      name: design.name,
      kind: design.kind,
      credit: title(design.name),
      json: { title: quoted, credit: quoted, authors: "[]", license: "null" },
      hex: toHexes(colors),
      floats: colors.map(huegray.numbers.floatRow),
      ...(design.kind === "qualitative" ? { discrete: true, domain: [0, 1] } : rampShape(design, colors)),
    };
  }

  function written(value) {
    if (value instanceof Map) return `{${[...value].map((entry) => entry.join(": ")).join(", ")}}`;
    return Array.isArray(value) && value.length > 1 ? `[${value.join(", ")}]` : value;
  }

  function spec(design) {
    const head = { title: JSON.stringify(title(design.name)), kind: design.kind, method: "hue-gray" };
    const keys = {
      ...head,
      ...huegray.link.keysOf(design),
      ...(design.kind !== "qualitative" && ramp.specKeys(design)),
    };
    return Object.entries(keys)
      .map(([key, value]) => `${key}: ${written(value)}\n`)
      .join("");
  }

  function show(design, colors) {
    picker.follow(() => subject(design, colors), { yaml: () => ({ text: spec(design), file: `${design.name}.yaml` }) });
    picker.refresh();

    const propose = document.getElementById("propose");
    if (propose) {
      const file = new URLSearchParams({ filename: `palettes/${design.name}.yaml`, value: spec(design) });
      propose.href = `${propose.dataset.repository.replace(/\/$/, "")}/new/main?${file}`;
    }
  }

  return { show };
})();
