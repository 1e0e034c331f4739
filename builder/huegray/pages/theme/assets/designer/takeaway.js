// A design as snippets, as a spec, and as a proposal for the catalogue.
"use strict";

huegray.takeaway = (() => {
  const { color, snippets, blanks } = huegray;
  const capitalize = (word) => word[0].toUpperCase() + word.slice(1);
  const title = (name) => capitalize(name.replaceAll("-", " "));

  function spellings(name) {
    const pascal = name.split("-").map(capitalize).join("");
    const snake = name.replaceAll("-", "_");
    return { name, snake, upper: snake.toUpperCase(), pascal, camel: name[0] + pascal.slice(1) };
  }

  // Six decimals that still give the same hex.
  function decimal(value) {
    const rounded = Number(value.toFixed(6));
    return (rounded + 1e-6 * (color.toLevel(value) - color.toLevel(rounded))).toFixed(6);
  }

  // The values that huegray/exports/fields.py gives a template.
  function fields(name, colors) {
    return {
      ...spellings(name),
      ...blanks.classes[colors.length].edges,
      kind: "qualitative",
      low: 0,
      high: 1,
      credit: title(name),
      json: { title: JSON.stringify(title(name)), authors: "[]", license: "null" },
      hex: colors.map(color.toHex),
      levels: colors.map((rgb) => rgb.map(color.toLevel)),
      floats: colors.map((rgb) => rgb.map(decimal).join(", ")),
    };
  }

  function spec(design) {
    const keys = { title: JSON.stringify(title(design.name)), kind: "qualitative", method: "hue-gray", ...huegray.link.keysOf(design) };
    const written = (value) => (Array.isArray(value) && value.length > 1 ? `[${value.join(", ")}]` : value);
    return Object.entries(keys).map(([key, value]) => `${key}: ${written(value)}\n`).join("");
  }

  function show(design, colors) {
    const values = fields(design.name, colors);
    for (const [format, naming] of Object.entries(blanks.formats)) {
      const id = values[naming.case] + (naming.reserved.includes(values[naming.case]) ? "_" : "");
      snippets.show(format, snippets.fill(format, { ...values, id }), `${naming.imported ? id : design.name}.${naming.extension}`);
    }
    snippets.show("yaml", spec(design), `${design.name}.yaml`);

    const propose = document.getElementById("propose");
    if (propose) {
      const file = new URLSearchParams({ filename: `palettes/${design.name}.yaml`, value: spec(design) });
      propose.href = `${propose.dataset.repository.replace(/\/$/, "")}/new/main?${file}`;
    }
  }

  return { show };
})();
