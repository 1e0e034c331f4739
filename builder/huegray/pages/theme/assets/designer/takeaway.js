// A design as snippets, as a spec, and as a proposal for the catalogue.
"use strict";

huegray.takeaway = (() => {
  const { color, picker } = huegray;
  const title = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");

  function subject(name, colors) {
    const quoted = JSON.stringify(title(name));
    return {
      name,
      kind: "qualitative",
      discrete: true,
      domain: [0, 1],
      credit: title(name),
      json: { title: quoted, credit: quoted, authors: "[]", license: "null" },
      hex: colors.map(color.toHex),
      floats: colors.map(huegray.numbers.floatRow),
    };
  }

  function spec(design) {
    const keys = { title: JSON.stringify(title(design.name)), kind: "qualitative", method: "hue-gray", ...huegray.link.keysOf(design) };
    const written = (value) => (Array.isArray(value) && value.length > 1 ? `[${value.join(", ")}]` : value);
    return Object.entries(keys).map(([key, value]) => `${key}: ${written(value)}\n`).join("");
  }

  function show(design, colors) {
    picker.follow(() => subject(design.name, colors), { yaml: () => ({ text: spec(design), file: `${design.name}.yaml` }) });
    picker.refresh();

    const propose = document.getElementById("propose");
    if (propose) {
      const file = new URLSearchParams({ filename: `palettes/${design.name}.yaml`, value: spec(design) });
      propose.href = `${propose.dataset.repository.replace(/\/$/, "")}/new/main?${file}`;
    }
  }

  return { show };
})();
