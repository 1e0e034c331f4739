// The designer's controls. Every edit makes a new design, and the whole page is redrawn from it.
"use strict";

(() => {
  const { site, color, previews, constants, design: designs, link, pasted } = huegray;
  const element = (id) => document.getElementById(id);
  const list = element("classes");
  const noDriftLimit = Number(element("drift").max);
  const percent = (value) => `${Math.round(value * 100)}%`;
  let design = designs.initial;
  let pastedHexes = [];

  function change(next) {
    design = next;
    draw();
    site.setQuery(link.toQuery(design));
  }

  function draw() {
    const colors = designs.colors(design);
    const hexes = colors.map(color.toHex);
    const verdict = color.grayGap(hexes);
    drawClasses(hexes, verdict);
    drawSettings();
    drawVerdict(verdict);
    previews.paintSteps(element("steps"), hexes);
    previews.paintStrips(document.querySelector(".panels"), hexes);
    previews.shapeCharts(hexes.length);
    for (const panel of document.querySelectorAll("[data-side]")) previews.paintCharts(panel, hexes, panel.dataset.side);
    huegray.takeaway.show(design, colors);
  }

  const control = (index, name) => list.children[index].querySelector(`[data-control=${name}]`);

  // Rows are reused, so that a slider keeps its focus and its drag.
  function drawClasses(hexes, verdict) {
    while (list.children.length > hexes.length) list.lastElementChild.remove();
    while (list.children.length < hexes.length) {
      list.append(element("class-row").content.cloneNode(true));
      for (const each of list.lastElementChild.querySelectorAll("[data-label]")) {
        each.title = each.ariaLabel = `${each.dataset.label} ${list.children.length}`;
      }
    }
    hexes.forEach((hex, index) => {
      const row = list.children[index];
      const hue = design.hues[index];
      const track = (count, variation) => {
        const stops = Array.from({ length: count + 1 }, (_, step) => designs.colorOf(design, index, variation(step / count)));
        // The thumb's centre stops short of both ends, and so must the colours.
        const [first, ...rest] = stops.map(color.toHex);
        return `linear-gradient(to right, ${first} 0.625rem, ${rest} calc(100% - 0.625rem))`;
      };
      row.classList.toggle("at-fault", !verdict.safe && verdict.pair.includes(index));
      row.firstElementChild.textContent = index + 1;
      row.firstElementChild.style.cssText = `background:${hex};color:${designs.grays(design)[index] > 0.46 ? "#000" : "#fff"}`;
      control(index, "color").value = hex;
      control(index, "hue").value = hue === 360 ? hue : ((hue % 360) + 360) % 360;
      control(index, "hue").style.background = track(36, (t) => ({ hue: 360 * t }));
      control(index, "saturation").value = designs.saturations(design)[index];
      control(index, "saturation").style.background = track(8, (t) => ({ saturation: t }));
      control(index, "up").disabled = index === 0;
      control(index, "down").disabled = index === hexes.length - 1;
      control(index, "remove").disabled = hexes.length === 2;
    });
    element("add").disabled = hexes.length === constants.mostClasses;
  }

  function drawSettings() {
    const [light, dark] = designs.range(design);
    const most = Math.max(...design.saturation);
    const drift = design.max_drift;
    for (const [id, value, text] of [
      ["lightest", light, percent(light)],
      ["darkest", dark, percent(dark)],
      ["saturation", most, design.saturation.length > 1 ? `up to ${percent(most)}` : percent(most)],
      ["drift", drift ?? noDriftLimit, drift === null ? "no limit" : `${drift} of 255`],
    ]) {
      element(id).value = value;
      element(id).ariaValueText = element(`${id}-value`).textContent = text;
    }
  }

  function explain({ gap, model, pair, safe }) {
    const fault = `Classes ${pair[0] + 1} and ${pair[1] + 1} ${gap < 0 ? "swap places" : "are too close"} under ${model}. `;
    return `${safe ? "" : fault}The smallest step (gray_gap) is ${site.shown(gap, constants.safeGap, safe)} levels; ${constants.safeGap} is enough.`;
  }

  function drawVerdict(verdict) {
    element("verdict").classList.toggle("failing", !verdict.safe);
    element("verdict-word").textContent = verdict.safe ? "✓ Gray-safe." : "Not gray-safe.";
    element("verdict-text").textContent = explain(verdict);
    element("mend").hidden = verdict.safe;
    if (!verdict.safe) element("mend").textContent = `Mend it: ${designs.mend(design).change}`;
  }

  const rowIndex = (target) => [...list.children].indexOf(target.closest("li"));

  list.addEventListener("input", ({ target }) => {
    const edit = { hue: designs.setHue, saturation: designs.setSaturation }[target.dataset.control];
    if (edit) change(edit(design, rowIndex(target), target.valueAsNumber));
  });

  function takeColor(index, text) {
    try {
      const { hue, saturation } = huegray.solver.toHueSaturation(color.fromHex(pasted.toHex(text)), design.gray_model);
      change(designs.setSaturation(designs.setHue(design, index, hue), index, saturation));
    } catch (error) {
      site.toast(error.message);
      draw();
    }
  }
  list.addEventListener("change", ({ target }) => {
    if (target.dataset.control === "color") takeColor(rowIndex(target), target.value);
  });
  list.addEventListener("paste", (event) => {
    if (event.target.dataset.control !== "color") return;
    event.preventDefault();
    takeColor(rowIndex(event.target), event.clipboardData.getData("text"));
  });

  list.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    const index = rowIndex(target);
    const action = target.dataset.control;
    const next = index + ({ up: -1, down: 1 }[action] ?? 0);
    change(action === "remove" ? designs.remove(design, index) : designs.swap(design, index, next));
    // Focus follows the class, so that the keyboard can keep moving it.
    const row = Math.min(next, design.hues.length - 1);
    control(row, control(row, action).disabled ? "hue" : action).focus();
  });

  element("add").addEventListener("click", () => {
    change(designs.add(design));
    control(design.hues.length - 1, "hue").focus();
  });
  element("mend").addEventListener("click", () => {
    change(designs.mend(design).design);
    element("steps").querySelector("button").focus();
  });

  const settings = {
    lightest: (value, [, dark]) => designs.setRange(design, [Math.max(value, dark), dark]),
    darkest: (value, [light]) => designs.setRange(design, [light, Math.min(value, light)]),
    saturation: (value) => ({ ...design, saturation: [value] }),
    drift: (value) => ({ ...design, max_drift: value === noDriftLimit ? null : value }),
  };
  for (const [id, edit] of Object.entries(settings)) {
    element(id).addEventListener("input", ({ target }) => change(edit(target.valueAsNumber, designs.range(design))));
  }

  element("name").addEventListener("input", ({ target }) => {
    const valid = designs.isName(target.value);
    target.ariaInvalid = !valid;
    element("name-message").textContent = valid ? "" : `Use lower-case words joined by hyphens. The name is still ${design.name}.`;
    if (valid) change({ ...design, name: target.value });
  });
  element("copy-link").addEventListener("click", () => {
    site.copy(new URL(site.queryString(link.toQuery(design)), location.href).href, "the link");
  });

  element("pasted").addEventListener("input", ({ target }) => {
    let message = "";
    try {
      pastedHexes = pasted.toHexes(target.value);
      if (pastedHexes.length === 1 || pastedHexes.length > constants.mostClasses) {
        throw new RangeError(`Paste 2 to ${constants.mostClasses} colours, not ${pastedHexes.length}.`);
      }
    } catch (error) {
      [pastedHexes, message] = [[], error.message];
    }
    if (pastedHexes.length) {
      const verdict = color.grayGap(pastedHexes);
      message = `Today these are ${verdict.safe ? "" : "not "}gray-safe. ${explain(verdict)}`;
      previews.paintStrips(element("pasted-today"), pastedHexes);
    }
    element("pasted-message").textContent = message;
    element("pasted-today").hidden = !pastedHexes.length;
  });
  element("adopt").addEventListener("click", () => {
    change(designs.adopt(design, pastedHexes));
    control(0, "hue").focus();
  });

  try {
    design = link.fromQuery(location.search);
  } catch (error) {
    element("link-message").textContent = `This link is damaged: ${error.message}. Here is the default palette instead.`;
    element("link-message").hidden = false;
  }
  element("name").value = design.name;
  previews.copyStepsOnClick(element("steps"));
  draw();
})();
