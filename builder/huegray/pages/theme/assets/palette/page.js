// A palette's page: the previews and the code follow the options.
"use strict";

(() => {
  const { site, color, previews, picker, options } = huegray;
  const element = (id) => document.getElementById(id);
  const page = element("palette");
  const whole = page.dataset.colors.split(" ");
  const seriesCount = document.querySelector("#shapes g")?.childElementCount;
  let hexes = whole;

  async function subject() {
    await site.load(`palettes/${page.dataset.name}/variants.js`);
    return options.apply(huegray.variants, whole, options.read());
  }

  function drawFigures() {
    const count = Math.min(hexes.length, seriesCount);
    if (count) previews.shapeCharts(count);
    for (const [side, view] of [
      ["color", "color"],
      ["beside", element("beside").value],
    ]) {
      if (count) previews.paintCharts(page.querySelector(`[data-side=${side}]`), hexes.slice(0, count), view);
      else previews.paintLookup(element(`lookup-${side}`), hexes, view);
    }
  }

  function describeCut() {
    const { gap, safe } = color.grayGap(hexes);
    const { safeGap } = huegray.constants;
    const verdict = safe
      ? "enough to tell them apart in print"
      : `short of the ${safeGap} that tells classes apart in print`;
    return `As ${hexes.length} classes, the smallest step in gray is ${site.shown(gap, safeGap, safe)} levels: ${verdict}.`;
  }

  function describeRange(chosen) {
    if (chosen.fault) return chosen.fault;
    const stray = options.strayCentre(chosen);
    if (stray !== undefined)
      return `Over this range the middle colour falls at ${stray}. To keep it at 0, set the centre.`;
    const moves = chosen.reverse && chosen.center === undefined && page.dataset.offCentre;
    return moves ? "This palette’s centre is not in the middle, so reversing moves it to another value." : "";
  }

  function showCommand() {
    const words = [
      "huegray export",
      page.dataset.argument,
      "--format",
      picker.chosen(),
      ...options.flags(options.read()),
    ];
    element("command").textContent = words.join(" ");
  }

  async function update() {
    const chosen = options.read();
    site.setQuery(options.toQuery(chosen));
    element("range-note").textContent = describeRange(chosen);
    picker.refresh();
    let shown;
    try {
      [shown] = await Promise.all([subject(), seriesCount && site.load("assets/shapes.js")]);
    } catch {
      options.form.reset();
      return site.toast("The other versions of this palette could not be loaded.");
    }
    hexes = shown.hex;
    previews.paintStrips(page, hexes);
    previews.paintSteps(element("steps"), shown.discrete ? hexes : shown.numbered);
    previews.paintGrayChart(page, hexes, shown.discrete);
    drawFigures();
    page.querySelectorAll(".gray-chart .ends span").forEach((end, index) => (end.textContent = shown.domain[index]));
    element("band").hidden = shown.discrete;
    element("copy-colors").textContent = `Copy all ${hexes.length} for a spreadsheet`;
    element("cut-note").textContent = chosen.n ? describeCut() : "";
  }

  element("copy-colors").addEventListener("click", () => {
    const rows = hexes.map((hex) => [hex, ...color.fromHex(hex).map(color.toLevel)].join("\t"));
    site.copy(["hex\tred\tgreen\tblue", ...rows, ""].join("\n"), `${hexes.length} colours`);
  });
  options.form.addEventListener("input", update);
  element("beside").addEventListener("change", drawFigures);
  picker.box.addEventListener("shown", showCommand);
  previews.copyStepsOnClick(element("steps"));
  picker.follow(subject);

  const linkIsWhole = options.fromQuery(location.search);
  if (options.flags(options.read()).length || options.read().fault) update();
  else if (picker.chosen() === "python") showCommand();
  else picker.refresh();
  if (!linkIsWhole)
    element("range-note").textContent = "This link is damaged: its range or centre does not fit this palette.";
})();
