// The place and variant that the whole page shows.

const UPDATED = "updated";
const MOST_OVERLAPPING = 15;
const view = { place: null, variant: null, places: new Map(), variants: [], followers: [] };

// A link may name what this report lacks. That is shown as having no figures.
function linked(id, items) {
  const code = recall(id);
  return code === null || items.some((item) => item.code === code) ? items : [{ code, label: `“${code}”`, districts: [] }, ...items];
}

const viewReady = figures.then(({ choices, variants }) => {
  if (!choices) return;
  const named = new Set(Object.values(variants?.places ?? {}).flatMap((place) => Object.keys(place.variants.offsets)));
  view.places = new Map(choices.places.map((place) => [place.code, place]));
  // A warehouse may lack the table that names its variants.
  view.variants = choices.variants.length
    ? choices.variants.filter(({ code }) => !named.size || named.has(code))
    : [...named].sort((a, b) => (b === UPDATED) - (a === UPDATED)).map((code) => ({ code, label: code }));
  if (!view.variants.length) view.variants = [{ code: UPDATED, label: UPDATED }];
  const place = new Picker("place", () => choosePlace(place.chosen.code), linked("place", choices.places));
  const variant = new Picker("variant", showView, linked("variant", view.variants));

  // A place outside England may have only one variant.
  function findVariant() {
    const its = variants?.places[place.chosen.code];
    if (its && !hasVariant(its, variant.chosen.code)) variant.choose(view.variants.find(({ code }) => hasVariant(its, code)).code);
  }

  function showView() {
    const isNewPlace = view.place !== null && view.place !== place.chosen;
    [view.place, view.variant] = [place.chosen, variant.chosen];
    if (view.followers.length) [place, variant].forEach((picker) => picker.remember());
    const isKnown = view.places.has(view.place.code);
    byId("briefing-command").parentNode.hidden = !isKnown;
    say("briefing-command", isKnown ? briefingCommand(view.place.code) : "");
    view.followers.forEach((follow) => follow(isNewPlace));
  }

  view.choosePlace = (code) => {
    place.choose(code);
    findVariant();
    byId("search-others").hidden = true;
    showView();
  };
  if (recall("variant") === null) findVariant();
  showView();
  offerSearch(choices);
});

const choosePlace = (code) => view.choosePlace(code);
const briefingCommand = (code) => `ukdemog report --place ${/^[\w.-]+$/.test(code) ? code : `"${code}"`}`;
const hasVariant = (place, variant = view.variant.code) => Object.hasOwn(place.variants.offsets, variant);
const isWhatIf = () => view.variant.code !== UPDATED;

const readData = async (section) => (await viewReady, await figures)[section];

function followView(show) {
  view.followers.push(show);
  show(false);
}

function placeButton({ code, label }, text = label) {
  return element("button", { type: "button", className: "link", onclick: () => choosePlace(code) }, text);
}

// The places with figures that share districts with the chosen one, the most alike first.
function overlapping(hasFigures) {
  const own = new Set(view.place.districts);
  const likeness = ({ districts }) => districts.filter((code) => own.has(code)).length / new Set([...own, ...districts]).size;
  const found = [...view.places.values()].filter((place) => place !== view.place && hasFigures(place.code) && likeness(place) > 0);
  if (!found.length) return [];
  const buttons = found.sort((a, b) => likeness(b) - likeness(a)).slice(0, MOST_OVERLAPPING).map((place) => placeButton(place));
  const more = found.length - buttons.length;
  return [" Places that overlap it and have figures: ", ...joined(buttons), more ? `; and ${more} more.` : "."];
}

// Hides a section's figures and says why, or shows them again if there is no reason.
function explainAbsence(section, ...reason) {
  byId(section).classList.toggle("lacking", reason.length > 0);
  if (reason.length) byId(`${section}-summary`).replaceChildren(...reason);
}

// A section's figures for the chosen place and variant. Without them it says so, and shows no other's.
function figuresForView(section, places, isInVariant = () => true) {
  const its = Object.hasOwn(places, view.place.code) ? places[view.place.code] : null;
  const lack = `There are no figures here for ${view.place.label}`;
  if (!its) explainAbsence(section, `${lack}.`, ...overlapping((code) => Object.hasOwn(places, code)));
  else if (!isInVariant(its)) explainAbsence(section, `${lack} in the variant “${view.variant.label}”.`);
  else {
    explainAbsence(section);
    return its;
  }
  return null;
}

// For a section with its own list of areas, which has some that the page's list lacks.
function followPlace(section, picker, show) {
  const areas = Object.fromEntries(picker.items.map((area) => [area.code, area]));
  picker.select.addEventListener("change", () => explainAbsence(section), { capture: true });
  if (!view.place) return show();
  followView((isNewPlace) => {
    if (isNewPlace) remember(picker.select.id, null);
    if (Object.hasOwn(areas, recall(picker.select.id))) return show();
    if (!figuresForView(section, areas)) return void (picker.select.selectedIndex = -1);
    picker.choose(view.place.code);
    show();
  });
}

// The list of contents must not replace the choices in the address.
for (const link of document.querySelectorAll("nav a")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const section = byId(link.hash.slice(1));
    remember("section", section.id);
    Object.assign(section, { tabIndex: -1 }).focus({ preventScroll: true });
    section.scrollIntoView();
  });
}
addEventListener("load", () => plotlyReady.then(() => byId(recall("section") ?? location.hash.slice(1))?.scrollIntoView()));
addEventListener("hashchange", () => location.reload());
