// One box that finds a place. Its rules of wording come from places/wording.py.

const MOST_MATCHES = 8;
// As `_Fit` in places/finding.py. The last two serve a name that is still being typed.
const [CODE, NAME, NAME_WITHOUT_TITLES, OTHER_NAME, SMALL_AREAS_NAME, SOME_WORDS, WORD_STARTS, ANY_PART] = Array(8).keys();

function offerSearch({ places, smallAreas, spellings, titles }) {
  const [box, list] = [byId("search"), byId("search-matches")];
  const readings = spellings.map(([pattern, reading]) => [new RegExp(pattern, "g"), reading]);
  const patterns = new Map(Object.entries(titles).map(([kind, pattern]) => [kind, new RegExp(pattern, "g")]));

  function wordsOf(text) {
    const read = readings.reduce((sofar, each) => sofar.replace(...each), text.normalize("NFKD").toLowerCase());
    return (read.match(/[\p{L}\p{N}_]+/gu) ?? []).join(" ");
  }

  const withoutTitles = (words, kind) => words.replace(patterns.get(kind), " ").trim().replace(/ +/g, " ");
  const spell = (words, kind) => ({ words, core: withoutTitles(words, kind) });

  let entries;
  const readEntries = () => [
    ...places,
    ...Object.entries(smallAreas).flatMap(([district, its]) => its.map(([code, name, kind]) => ({ code, name, kind, district }))),
  ].map((place) => ({
    place,
    codes: [place.code, place.nhsCode ?? ""].map(wordsOf),
    name: spell(wordsOf(place.name), place.kind),
    others: (place.otherNames ?? []).map((text) => ({ text, ...spell(wordsOf(text), place.kind) })),
    all: ` ${wordsOf(`${place.name} ${place.kind}`)} `,
  }));

  const isNamed = (typed, name) => typed.words === name.words || (typed.core !== "" && typed.core === name.core);

  function fitOf(typed, { place, codes, name, others, all }) {
    if (codes.includes(typed.words)) return CODE;
    if (isNamed(typed, name)) return place.district ? SMALL_AREAS_NAME : typed.words === name.words ? NAME : NAME_WITHOUT_TITLES;
    if (others.some((other) => isNamed(typed, other))) return OTHER_NAME;
    const words = (typed.core || typed.words).split(" ");
    if (words.every((word) => all.includes(` ${word} `))) return SOME_WORDS;
    if (words.every((word) => all.includes(` ${word}`) || codes[0].startsWith(word))) return WORD_STARTS;
    return words.every((word) => all.includes(word)) ? ANY_PART : null;
  }

  function find(text) {
    const words = wordsOf(text);
    const typed = new Map([...patterns.keys()].map((kind) => [kind, spell(words, kind)]));
    const order = ({ district, kind }) => (district ? 3 : kind === "Hospital" ? 2 : kind === "District" ? 0 : 1);
    const matches = (words ? (entries ??= readEntries()) : []).flatMap((entry) => {
      const its = typed.get(entry.place.kind);
      const fit = fitOf(its, entry);
      const other = fit === OTHER_NAME && entry.others.find((each) => isNamed(its, each)).text;
      return fit === null ? [] : [{ ...entry.place, fit, other }];
    });
    // Part of a ward's name must not crowd out part of a council's.
    const tier = ({ fit, district }) => (district && fit >= SOME_WORDS ? fit + ANY_PART : fit);
    return matches.sort((a, b) => tier(a) - tier(b) || order(a) - order(b) || a.name.length - b.name.length);
  }

  // The page has no figures for a small area, and does not show its district's in their stead.
  function smallArea({ code, name, kind, district }) {
    const parent = view.places.get(district);
    const where = parent ? placeButton(parent) : district;
    return [`${name} (${kind} in `, where, "): for its briefing, run ", element("code", {}, briefingCommand(code))];
  }

  function pick(match, matches) {
    const isWhole = ({ fit, district }) => fit <= (district ? SMALL_AREAS_NAME : SOME_WORDS);
    const others = matches.filter((each) => each !== match && isWhole(each) && match.fit !== CODE);
    const listed = others.slice(0, MOST_MATCHES).map((each) => (each.district ? element("span", {}, ...smallArea(each)) : placeButton(each, `${each.label} (${each.kind})`)));
    const more = others.length - listed.length;
    const words = [
      ...(match.other ? [`“${match.other}” leads to ${match.label}. `] : []),
      ...(others.length ? [`“${box.value.trim()}” also fits: `, ...joined(listed), more ? `; and ${more} more.` : "."] : []),
    ];
    choosePlace(match.code);
    Object.assign(byId("search-others"), { hidden: !words.length }).replaceChildren(...words);
    box.value = "";
    showMatches();
    byId("place").focus({ preventScroll: true });
    document.querySelector("main").scrollIntoView();
  }

  function showMatches() {
    const matches = find(box.value);
    const shown = matches.filter(({ fit }, at) => at < MOST_MATCHES || fit < SOME_WORDS);
    const button = (match) =>
      element("button", { type: "button", onclick: () => pick(match, matches) }, match.label, element("small", {}, match.other ? `${match.kind}, for “${match.other}”` : match.kind));
    list.replaceChildren(...shown.map((match) => element("li", {}, ...(match.district ? smallArea(match) : [button(match)]))));
    const cut = matches.length > shown.length ? `, of which ${shown.length} are shown` : "";
    const advice = matches.length ? "" : " For an LSOA, an MSOA or the nearest spellings, run ukdemog report --place with the name or code.";
    say("search-count", wordsOf(box.value) ? `Places found: ${matches.length}${cut}.${advice}` : "");
  }

  box.addEventListener("input", showMatches);
  box.form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("li:first-child > button:not(.link)")?.click();
  });
}
