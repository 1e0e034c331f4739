// The gallery's filters and view switch, kept in the address.
"use strict";

(() => {
  const form = document.getElementById("filters");
  const gallery = document.getElementById("gallery");
  const { views, models } = huegray.constants;
  const firstChoices = document.getElementById("first-choices");
  const elsewhere = document.getElementById("elsewhere");
  const badgeWords = JSON.parse(form.dataset.words);

  const cards = [...gallery.querySelectorAll(".card")].map((element) => {
    const { name, kind, use, classes, badges, tags, cuts } = element.dataset;
    const link = element.querySelector("a");
    const size = element.querySelector("h3 small");
    const useWords = form.querySelector(`[name=use][value=${use}]`)?.dataset.words ?? "";
    const otherWords = [useWords, ...badges.split(" ").map((badge) => badgeWords[badge] ?? "")].join(" ");
    return {
      element, link, size, name, kind, use, classes,
      shelf: element.parentElement,
      badges: badges.split(" "),
      words: `${name} ${kind} ${tags} ${badges} ${otherWords} ${element.textContent}`.toLowerCase(),
      cuts: new Map(cuts.split(" ").filter(Boolean).map((digits) => [String(digits.length / 6), digits])),
      whole: { style: element.style.cssText, address: link.getAttribute("href"), size: size.textContent },
      cut: "",
    };
  });

  // Show a ramp as the number of classes asked for, and open its page cut the same way.
  function recut(card, count) {
    const cut = count !== card.classes && card.cuts.has(count) ? count : "";
    if (cut === card.cut) return;
    card.cut = cut;
    card.link.href = card.whole.address + (cut && `?n=${cut}`);
    card.size.textContent = cut ? `cut to ${cut}` : card.whole.size;
    card.element.style.cssText = card.whole.style;
    if (cut) huegray.previews.paintStrips(card.element, card.cuts.get(cut).match(/.{6}/g).map((digits) => `#${digits}`));
  }

  // With no filter set, the first choices leave their shelves for the top of the page.
  let filtered = true;
  function shelve(nowFiltered) {
    if (nowFiltered === filtered) return;
    filtered = nowFiltered;
    for (const card of cards) card.shelf.append(card.element);
    const chosen = firstChoices.dataset.names.split(" ").flatMap((name) => cards.filter((card) => card.name === name));
    if (!filtered) firstChoices.lastElementChild.append(...chosen.map((card) => card.element));
  }

  function apply() {
    const state = new FormData(form);
    const [kind, use, classes, view] = ["kind", "use", "classes", "view"].map((name) => state.get(name));
    const words = state.get("q").toLowerCase().split(/\s+/);
    for (const card of cards) {
      card.element.hidden = !(
        (!kind || card.kind === kind) &&
        (!use || card.use === use) &&
        (!classes || card.classes === classes || card.cuts.has(classes)) &&
        state.getAll("badge").every((badge) => card.badges.includes(badge)) &&
        words.every((word) => card.words.includes(word))
      );
      if (!card.element.hidden) recut(card, classes);
    }
    shelve([...state].some(([name, value]) => value && name !== "view"));
    const sought = state.get("q").trim();
    elsewhere.hidden = !sought;
    elsewhere.firstElementChild.textContent = `Look up “${sought}” on the Check page`;
    elsewhere.firstElementChild.search = huegray.site.queryString([["name", sought]]);
    for (const shelf of gallery.querySelectorAll(".shelf")) shelf.hidden = !shelf.querySelector(".card:not([hidden])");
    gallery.style.setProperty("--view", views.indexOf(view));
    gallery.style.setProperty("--gray-view", views.indexOf(view in models ? view : "luminance"));

    const count = cards.filter((card) => !card.element.hidden).length;
    document.getElementById("count").textContent = `${count} of ${cards.length} palettes`;
    document.getElementById("nothing").hidden = count > 0;
    huegray.site.setQuery([...state].filter(([name, value]) => value && !(name === "view" && value === "color")));
  }

  const query = new URLSearchParams(location.search);
  for (const input of form.elements) {
    if (input.name === "q") input.value = query.get("q") ?? "";
    else if (query.getAll(input.name).includes(input.value)) input.checked = true;
  }
  document.addEventListener("input", apply);
  form.querySelector("details").open = query.has("kind") || query.has("badge");
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!elsewhere.hidden && cards.every((card) => card.element.hidden)) elsewhere.firstElementChild.click();
  });
  form.addEventListener("reset", () => setTimeout(apply));
  apply();
})();
