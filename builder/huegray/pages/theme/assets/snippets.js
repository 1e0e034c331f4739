// The code tabs. Snippets are never composed here: the build renders them, with «blanks» to fill in.
"use strict";

huegray.snippets = (() => {
  const { recall, remember, copy } = huegray.site;
  const box = document.getElementById("code");
  const tabs = [...box.querySelectorAll("[role=tab]")];
  const formats = tabs.map((tab) => tab.dataset.format);
  const panel = (format) => document.getElementById(`panel-${format}`);
  const code = (format) => panel(format).querySelector("code").textContent;
  let chosen;

  function choose(format) {
    chosen = format;
    for (const tab of tabs) {
      const selected = tab.dataset.format === format;
      tab.setAttribute("aria-selected", selected);
      tab.tabIndex = selected ? 0 : -1;
      panel(tab.dataset.format).hidden = !selected;
    }
    box.dispatchEvent(new Event("change"));
  }

  function show(format, text, fileName) {
    panel(format).querySelector("code").textContent = text;
    if (fileName) {
      panel(format).querySelector("a").download = fileName;
      panel(format).querySelector(".file span").textContent = fileName;
    }
  }

  function fill(format, values) {
    const blank = huegray.blanks.classes[values.hex.length].snippets[format];
    return blank.replace(/«(.+?)»/g, (_, path) => path.split(".").reduce((value, key) => value[key], values));
  }

  for (const [index, tab] of tabs.entries()) {
    const format = formats[index];
    tab.addEventListener("click", () => {
      choose(format);
      remember("format", format);
    });
    tab.addEventListener("keydown", (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      tabs.at(next).focus();
      tabs.at(next).click();
    });
    panel(format).querySelector("[data-copy]").addEventListener("click", () => copy(code(format), `the ${tab.textContent} code`));
    // A blob holds the options that are set now, and also downloads from file://, where a link would navigate.
    panel(format).querySelector("a").addEventListener("click", ({ currentTarget: link }) => {
      URL.revokeObjectURL(link.href);
      link.href = URL.createObjectURL(new Blob([code(format)], { type: "application/octet-stream" }));
    });
  }
  choose(formats.includes(recall("format")) ? recall("format") : formats[0]);

  return { box, formats, code, show, fill, chosen: () => chosen };
})();
