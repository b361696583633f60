// One box that finds a place, and turns every section that has it to that place.

const MOST_MATCHES = 8;

const searchable = (text) =>
  text.normalize("NFKD").replace(/[\u0300-\u036f'’]/g, "").toLowerCase();

function followSearch(picker, show) {
  document.addEventListener("placefound", ({ detail: label }) => {
    if (!picker.items.some((item) => item.label === label)) return;
    picker.choose(label);
    show();
  });
}

// `focusId` is the control that the reader is taken to.
function offerSearch(places, focusId) {
  const [box, list] = [byId("search"), byId("search-matches")];

  function pick(label) {
    document.dispatchEvent(new CustomEvent("placefound", { detail: label }));
    box.value = "";
    showMatches();
    byId(focusId).focus({ preventScroll: true });
    byId(focusId).closest("section").scrollIntoView();
  }

  function showMatches() {
    const words = searchable(box.value).split(/\s+/).filter(Boolean);
    const matches = places
      .filter(({ label, code }) => words.length && words.every((word) => searchable(`${label} ${code}`).includes(word)))
      .sort((a, b) => a.label.length - b.label.length);
    list.replaceChildren();
    for (const { label, group } of matches.slice(0, MOST_MATCHES)) {
      const button = list.appendChild(document.createElement("li")).appendChild(document.createElement("button"));
      button.append(label, Object.assign(document.createElement("small"), { textContent: group }));
      button.addEventListener("click", () => pick(label));
    }
    const shown = matches.length > MOST_MATCHES ? `, of which ${MOST_MATCHES} are shown` : "";
    say("search-count", words.length ? `Places found: ${matches.length}${shown}.` : "");
  }

  box.addEventListener("input", showMatches);
  box.form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("button")?.click();
  });
}
