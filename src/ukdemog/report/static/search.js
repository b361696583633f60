// One box that finds a place, and turns every section that has it to that place.

const MOST_MATCHES = 8;

// As `_words` and `_core` in places.py.
const wordsOf = (text) =>
  (text.normalize("NFKD").toLowerCase().replaceAll("&", " and ").replace(/[\u0300-\u036f'’]/g, "").match(/[\p{L}\p{N}_]+/gu) ?? [])
    .join(" ")
    .replace(/\bicb\b/g, "integrated care board");
const coreOf = (words) =>
  words.replace(/\b(the|nhs|foundation|trust|integrated care board|(city|county) of|(county )?council)\b/g, " ").trim().replace(/ +/g, " ");

// How well the typed words fit a place: 0 is best, and -1 is not at all.
function rank(typed, { name, label, code, aliases, group }) {
  const [own, all] = [wordsOf(name), wordsOf(`${label} ${code} ${group.replace(/s$/, "")}`)];
  const eachWord = (around) => typed.split(" ").every((word) => ` ${all} `.includes(around(word)));
  const hasWholeWords = eachWord((word) => ` ${word} `);
  return [
    [own, wordsOf(label), wordsOf(code)].includes(typed),
    hasWholeWords && coreOf(typed) === coreOf(own),
    aliases.some((alias) => wordsOf(alias) === typed),
    hasWholeWords,
    eachWord((word) => ` ${word}`),
    eachWord((word) => word),
  ].indexOf(true);
}

// A section that lacks the place takes the nearest that it has, and says so.
function followSearch(picker, show) {
  const note = Object.assign(document.createElement("p"), { className: "missing", hidden: true });
  picker.select.closest(".controls").after(note);
  picker.select.addEventListener("change", () => (note.hidden = true));
  document.addEventListener("placefound", ({ detail: [label, ...nearest] }) => {
    const found = [label, ...nearest].find((each) => picker.items.some((item) => item.label === each));
    if (found) picker.choose(found);
    note.hidden = found === label;
    note.textContent = `This section has no figures for ${label}, so it shows ${picker.chosen.label}.`;
    show();
  });
}

// `focusId` is the control that the reader is taken to.
function offerSearch(places, focusId, choose) {
  const [box, list] = [byId("search"), byId("search-matches")];

  function pick(label) {
    choose(label);
    box.value = "";
    showMatches();
    byId(focusId).focus({ preventScroll: true });
    byId(focusId).closest("section").scrollIntoView();
  }

  function showMatches() {
    const typed = wordsOf(box.value);
    const isDistrict = ({ group }) => Number(group === "Districts");
    const matches = places
      .map((place) => ({ ...place, fit: typed ? rank(typed, place) : -1 }))
      .filter(({ fit }) => fit >= 0)
      .sort((a, b) => a.fit - b.fit || isDistrict(b) - isDistrict(a) || a.name.length - b.name.length);
    list.replaceChildren();
    for (const { label, group } of matches.slice(0, MOST_MATCHES)) {
      const button = list.appendChild(document.createElement("li")).appendChild(document.createElement("button"));
      button.append(label, Object.assign(document.createElement("small"), { textContent: group }));
      button.addEventListener("click", () => pick(label));
    }
    const shown = matches.length > MOST_MATCHES ? `, of which ${MOST_MATCHES} are shown` : "";
    say("search-count", typed ? `Places found: ${matches.length}${shown}.` : "");
  }

  box.addEventListener("input", showMatches);
  box.form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("button")?.click();
  });
}
