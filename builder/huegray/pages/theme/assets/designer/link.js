// A design to and from the page's address. The parameters are the spec's keys, with the spec's defaults.
"use strict";

huegray.link = (() => {
  const { constants, design: designs } = huegray;

  // The keys that say something: those that differ from what leaving them out would mean.
  function keysOf({ hues, gray, saturation, max_drift, gray_model }) {
    const keys = { hues, gray, saturation };
    if (max_drift !== null) keys.max_drift = max_drift;
    if (gray_model !== constants.defaults.gray_model) keys.gray_model = gray_model;
    return keys;
  }

  function toQuery(design) {
    const name = design.name === designs.initial.name ? {} : { name: design.name };
    return Object.entries({ ...keysOf(design), ...name }).map(([key, value]) => [key, String(value)]);
  }

  function numbers(key, text, low, high) {
    return text.split(",").map((item) => {
      const value = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(item) ? Number(item) : NaN;
      if (!(value >= low && value <= high)) throw new RangeError(`${key} has “${item.slice(0, 40)}”, not a number from ${low} to ${high}`);
      return value;
    });
  }

  function demand(condition, complaint) {
    if (!condition) throw new RangeError(complaint);
  }

  const readers = {
    hues(text) {
      const hues = numbers("hues", text, -36000, 36000);
      demand(hues.length >= 2 && hues.length <= constants.mostClasses, `the designer takes 2 to ${constants.mostClasses} hues, not ${hues.length}`);
      return hues;
    },
    gray: (text) => numbers("gray", text, 0, 1),
    saturation: (text) => numbers("saturation", text, 0, 1),
    max_drift(text) {
      demand(!text.includes(","), "max_drift has more than one number");
      return numbers("max_drift", text, 0, 1000)[0];
    },
    gray_model(text) {
      demand(Object.hasOwn(constants.models, text), `“${text.slice(0, 40)}” is not a gray model`);
      return text;
    },
    name(text) {
      demand(designs.isName(text), `“${text.slice(0, 40)}” is not a palette name`);
      return text;
    },
  };

  // Throws a RangeError that says what is damaged. Parameters that are not ours, such as trackers, are ignored.
  function fromQuery(search) {
    const query = new URLSearchParams(search);
    const given = Object.keys(readers).filter((key) => query.has(key)).map((key) => [key, readers[key](query.get(key))]);
    return { ...designs.initial, ...(query.has("hues") && constants.defaults), ...Object.fromEntries(given) };
  }

  return { keysOf, toQuery, fromQuery };
})();
