// Redrawing previews from hex colours, in the same markup that the build writes.
"use strict";

huegray.previews = (() => {
  const { seenAs, toHex, toLevel } = huegray.color;
  const { views } = huegray.constants;

  function paintStrips(container, hexes) {
    const pixels = views.flatMap((view) => hexes.flatMap((hex) => [...seenAs(hex, view).map(toLevel), 255]));
    const canvas = Object.assign(document.createElement("canvas"), { width: hexes.length, height: views.length });
    canvas.getContext("2d").putImageData(new ImageData(new Uint8ClampedArray(pixels), hexes.length), 0, 0);
    container.style.setProperty("--sprite", `url(${canvas.toDataURL()})`);
  }

  function paintSteps(list, hexes) {
    list.replaceChildren(
      ...hexes.map((hex) => {
        const button = Object.assign(document.createElement("button"), { type: "button", title: "Copy" });
        button.textContent = hex;
        button.style.setProperty("--color", hex);
        const item = document.createElement("li");
        item.append(button);
        return item;
      }),
    );
  }

  function copyStepsOnClick(list) {
    list.addEventListener("click", ({ target }) => {
      if (target.matches("button")) huegray.site.copy(target.textContent, target.textContent);
    });
  }

  // Point every class chart at the shapes for this many classes. A count that the page lacks comes from blanks.js.
  function shapeCharts(count) {
    if (!document.getElementById(`bars-${count}`)) {
      document.getElementById("shapes").insertAdjacentHTML("beforeend", huegray.blanks.classes[count].shapes);
    }
    for (const use of document.querySelectorAll("use[data-shape]")) {
      use.setAttribute("href", `#${use.dataset.shape}-${count}`);
    }
  }

  function paintCharts(container, hexes, view) {
    hexes.forEach((hex, index) => container.style.setProperty(`--c${index}`, toHex(seenAs(hex, view))));
  }

  function paintLookup(filter, hexes, view) {
    const levels = hexes.map((hex) => seenAs(hex, view).map(toLevel));
    filter.querySelectorAll("[tableValues]").forEach((table, channel) => {
      // A quarter level up, so that the level comes back whether a browser rounds or truncates.
      table.setAttribute("tableValues", levels.map((rgb) => Math.min((rgb[channel] + 0.25) / 255, 1)).join(" "));
    });
  }

  return { paintStrips, paintSteps, copyStepsOnClick, shapeCharts, paintCharts, paintLookup };
})();
