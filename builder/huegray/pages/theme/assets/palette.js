// A palette's page: cutting and reversing, with the previews and snippets following.
"use strict";

(() => {
  const { site, color, previews, snippets } = huegray;
  const page = document.getElementById("palette");
  const form = document.getElementById("options");
  const beside = document.getElementById("beside");
  const steps = document.getElementById("steps");
  const blanksAddress = new URL("blanks.js", document.currentScript.src);

  const whole = {
    hexes: page.dataset.colors.split(" "),
    discrete: Boolean(page.dataset.discrete),
    seriesCount: document.querySelector("#shapes g")?.childElementCount,
    snippets: Object.fromEntries(snippets.formats.map((format) => [format, snippets.code(format)])),
  };
  let hexes = whole.hexes;
  let loading;

  const options = () => ({ n: form.elements.n?.value ?? "", reverse: form.elements.reverse.checked });

  function loadScript(src) {
    return new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  }

  function variant({ n, reverse }) {
    const mirror = (list) => (reverse ? [...list].reverse() : list);
    if (!n) return { hexes: mirror(whole.hexes), snippet: (format) => (reverse ? huegray.variants.reversed : whole.snippets)[format] };
    const { words, formatWords, cuts } = huegray.variants;
    const table = { ...cuts[n], hex: mirror(cuts[n].hex), levels: mirror(cuts[n].levels), floats: mirror(cuts[n].floats) };
    return { hexes: table.hex, snippet: (format) => snippets.fill(format, { ...words, ...formatWords[format], ...table }) };
  }

  function drawFigures() {
    const count = Math.min(hexes.length, whole.seriesCount);
    if (count) previews.shapeCharts(count);
    for (const [side, view] of [["color", "color"], ["beside", beside.value]]) {
      if (count) previews.paintCharts(page.querySelector(`[data-side=${side}]`), hexes.slice(0, count), view);
      else previews.paintLookup(document.getElementById(`lookup-${side}`), hexes, view);
    }
  }

  function drawGrayChart(discrete) {
    const width = discrete ? 255 / hexes.length : 1;
    for (const line of page.querySelectorAll("[data-model]")) {
      const points = hexes.map((hex, index) => {
        const y = 255 - 255 * color.toGray(color.fromHex(hex), line.dataset.model);
        return `${index * width},${y}${discrete ? ` ${(index + 1) * width},${y}` : ""}`;
      });
      line.setAttribute("points", points.join(" "));
    }
  }

  function describeCut() {
    const { gap, safe } = color.grayGap(hexes);
    const verdict = safe ? "enough to tell them apart in print" : `short of the ${huegray.constants.safeGap} that tells classes apart in print`;
    return `As ${hexes.length} classes, the smallest step in gray is ${gap.toFixed(1)} levels: ${verdict}.`;
  }

  function showCommand() {
    const { n, reverse } = options();
    const flags = `--format ${snippets.chosen()}${n && ` -n ${n}`}${reverse ? " --reverse" : ""}`;
    document.getElementById("command").textContent = `huegray export ${page.dataset.argument} ${flags}`;
  }

  async function update() {
    // Until the data has come, the code on show is for other options, so it must not be copied.
    snippets.box.inert = true;
    try {
      await (loading ??= Promise.all(["variants.js", blanksAddress].map(loadScript)));
    } catch {
      loading = undefined;
      form.reset();
      site.toast("The other versions of this palette could not be loaded.");
    }
    const chosen = options();
    const shown = variant(chosen);
    const discrete = whole.discrete || Boolean(chosen.n);
    hexes = shown.hexes;

    for (const format of snippets.formats) snippets.show(format, shown.snippet(format));
    snippets.box.inert = false;
    previews.paintStrips(page, hexes);
    previews.paintSteps(steps, discrete ? hexes : []);
    drawFigures();
    drawGrayChart(discrete);
    showCommand();
    document.getElementById("band").hidden = discrete;
    document.getElementById("cut-note").textContent = chosen.n ? describeCut() : "";
    document.getElementById("centre-note")?.toggleAttribute("hidden", !chosen.reverse);
    site.setQuery([...new FormData(form)].filter(([, value]) => value));
  }

  const query = new URLSearchParams(location.search);
  for (const option of form.querySelectorAll("option")) option.selected = option.value === query.get("n");
  form.elements.reverse.checked = query.get("reverse") === "1";

  form.addEventListener("change", update);
  beside.addEventListener("change", drawFigures);
  snippets.box.addEventListener("change", showCommand);
  previews.copyStepsOnClick(steps);
  showCommand();
  if (options().n || options().reverse) update();
})();
