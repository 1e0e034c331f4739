// Colours that a visitor pastes, in any notation that the browser knows.
"use strict";

huegray.pasted = (() => {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

  // The hex of one opaque colour. Throws a RangeError that says what is wrong with anything else.
  function toHex(text) {
    const css = text.trim().replace(/^[0-9a-f]{6}$/i, "#$&");
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = "transparent"; // a canvas keeps its old style when the new one is no colour
    context.fillStyle = /currentcolor/i.test(css) ? "" : css;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    if (alpha < 255) throw new RangeError(`“${text.slice(0, 40)}” is not an opaque colour.`);
    return huegray.color.toHex([red / 255, green / 255, blue / 255]);
  }

  // A list as it comes out of code or a spreadsheet: with any brackets, quotes and separators.
  function toHexes(text) {
    return (text.match(/\b(?:rgb|hsl|hwb|lab|lch|oklab|oklch|color)a?\([^()]*\)|[^\s,;"'[\]()]+/gi) ?? []).map(toHex);
  }

  return { toHex, toHexes };
})();
