const { ageGroups, variants, places, method } = readData("variants");
const GROWTH = { label: "Change" };
const EVERY_MEASURE = [GROWTH, { label: "People" }];
const GROWTH_ONLY = [GROWTH];
// ColorBrewer's browns for a fall, and blues for a rise.
const MAP_COLOURS = ["#a6611a", "#dfc27d", "#f6e8c3", "#eff3ff", "#bdd7e7", "#6baed6", "#3182bd", "#08519c"];
const NO_FIGURE = "#d8dde0";
const place = new Picker("variants-place", show, places);
const variant = new Picker("variants-variant", show, numbered(variants));
const ageGroup = new Picker("variants-ages", show, numbered(ageGroups));
const measure = new Picker("variants-measure", show, EVERY_MEASURE);
const shapes = [...document.querySelectorAll("#variants-map path")];
const districts = new Map(places.filter((each) => each.group === "Districts").map((each) => [each.code, each]));

const isHospital = () => place.chosen.group === "Hospitals";
const isHeadCount = () => !isHospital() || method === "district_share";
const formatGrowth = (value) => formatPercent(value, 1, "exceptZero");
const yearsOf = ({ from, to }) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const growthOf = (people) => people.map((n) => (n === null || !people[0] ? null : 100 * (n / people[0] - 1)));

function readPaths() {
  return place.chosen.variants.flatMap((packed, index) => {
    if (!packed) return [];
    const people = unpack(packed[ageGroup.chosen.index]);
    const growth = growthOf(people);
    const shown = measure.chosen === GROWTH ? growth : people;
    return [{ label: variants[index], isChosen: index === variant.chosen.index, people, growth, shown }];
  });
}

// A phone has no hovering, so the chosen line and the outermost are named where they end.
function endLabels(paths, year) {
  const ranked = [...paths].sort((a, b) => b.shown.at(-1) - a.shown.at(-1));
  const named = ranked.filter((path, at) => path.isChosen || at === 0 || at === ranked.length - 1);
  return line("Names", named.map(() => year), named.map((path) => path.shown.at(-1)), {}, {
    mode: "text",
    text: named.map((path) => plain(path.label.split(/,| to the /)[0].slice(0, 30))),
    textposition: named.map((path) => (path === ranked.at(-1) ? "bottom left" : "top left")),
    textfont: { size: 11 },
    hoverinfo: "skip",
  });
}

function showChart(paths) {
  const years = yearsOf(place.chosen);
  const trace = (path, style) =>
    line(path.label, years, path.shown, style, {
      hovertemplate: "%{x}: %{y}<br>%{fullData.name}<extra></extra>",
    });
  const grey = { color: COLOURS.paleGrey, width: 1.2 };
  const blue = { color: COLOURS.blue, width: 3.5 };
  draw(
    "variants-chart",
    [
      ...paths.filter((path) => !path.isChosen).map((path) => trace(path, grey)),
      endLabels(paths, years.at(-1)),
      ...paths.filter((path) => path.isChosen).map((path) => trace(path, blue)),
    ],
    {
      hovermode: "closest",
      showlegend: false,
      margin: { ...MARGIN, t: 12 },
      xaxis: { ...yearAxis("Year", years), range: [years[0], years.at(-1)] },
      yaxis:
        measure.chosen === GROWTH
          ? axis(`Change since ${years[0]} (%)`, { ticksuffix: "%", hoverformat: "+.1f" })
          : peopleAxis("People"),
    },
  );
}

function showRanking(paths) {
  const table = byId("variants-ranking");
  const format = measure.chosen === GROWTH ? formatGrowth : formatNumber;
  const ranked = [...paths].sort((a, b) => b.shown.at(-1) - a.shown.at(-1));
  say("variants-ranking-title", `Every variant in ${place.chosen.to}`);
  table.tHead.rows[0].cells[1].textContent = measure.chosen.label;
  const rows = fillTable(table, ranked.map((path) => [path.label, format(path.shown.at(-1))]));
  rows[ranked.findIndex((path) => path.isChosen)]?.setAttribute("aria-current", "true");
}

function showShares() {
  const { label, group, shares, shareCount } = place.chosen;
  const table = byId("variants-shares");
  table.closest("figure").hidden = !isHospital() && group !== "Districts";
  const title = isHospital() ? "Districts in the catchment of" : "Hospitals that draw on";
  say("variants-shares-title", `${title} ${label}`);
  table.hidden = shareCount === 0;
  table.tHead.rows[0].cells[0].textContent = isHospital() ? "District" : "Hospital";
  fillTable(table, shares.map(([name, share]) => [name, formatPercent(share)])).forEach(
    (row, index) => row.style.setProperty("--share", `${shares[index][1]}%`),
  );
  const cut = shareCount > shares.length ? `The largest ${shares.length} of ${shareCount}.` : "";
  say("variants-shares-note", shareCount === 0 ? "No catchment includes this district." : cut);
}

// Nations may cover different years, so the map shows those that all its districts have.
function mapGrowth() {
  const mapped = [...districts.values()].filter((each) => each.variants[variant.chosen.index]);
  const [from, to] = [Math.max(...mapped.map((each) => each.from)), Math.min(...mapped.map((each) => each.to))];
  const growth = mapped.map((each) => {
    const people = unpack(each.variants[variant.chosen.index][ageGroup.chosen.index]);
    return [each.code, growthOf(people.slice(from - each.from, to - each.from + 1)).at(-1)];
  });
  return { from, to, growth: new Map(growth.filter(([, value]) => Number.isFinite(value))) };
}

// Equal, round steps each way from zero, which reach all but the furthest few.
function mapBreaks(values) {
  const sorted = [...values].sort((a, b) => a - b);
  const stepFor = (reach) => [1, 2, 5, 10, 20, 25, 50].find((size) => size >= reach) ?? 100;
  const [down, up] = [-sorted[Math.floor(0.1 * values.length)] / 3, sorted[Math.floor(0.9 * values.length)] / 5].map(stepFor);
  return [-2 * down, -down, ...[0, 1, 2, 3, 4].map((index) => index * up)];
}

function showMap() {
  const { from, to, growth } = mapGrowth();
  const breaks = mapBreaks([...growth.values()]);
  const ages = ageGroup.chosen.label.toLowerCase();
  say("variants-map-title", `Growth by district, ${from} to ${to}: ${variant.chosen.label}, ${ages}`);
  for (const shape of shapes) {
    const { code } = shape.dataset;
    const value = growth.get(code);
    shape.style.fill = growth.has(code) ? MAP_COLOURS[breaks.filter((least) => value >= least).length] : NO_FIGURE;
    shape.firstChild.textContent = `${districts.get(code).label}: ${formatGrowth(value)}`;
    const isChosen = place.chosen.districts.includes(code);
    shape.classList.toggle("chosen", isChosen);
    // The last shape is drawn on top, so that its whole outline shows.
    if (isChosen) shape.parentNode.append(shape);
  }
  const edges = breaks.map((value) => formatPercent(value, 0));
  const names = [`Below ${edges[0]}`, ...edges.map((least, i) => (edges[i + 1] ? `${least} to ${edges[i + 1]}` : `${least} or more`))];
  const keys = names.map((name, index) => {
    const key = Object.assign(document.createElement("li"), { textContent: name });
    key.style.setProperty("--colour", MAP_COLOURS[index]);
    return key;
  });
  byId("variants-map-key").replaceChildren(...keys);
  const ranked = [...growth].sort((a, b) => b[1] - a[1]);
  const ends = ranked.length > 10 ? [...ranked.slice(0, 5), ...ranked.slice(-5)] : ranked;
  fillTable(byId("variants-map-ends"), ends.map(([code, value]) => [districts.get(code).label, formatGrowth(value)]));
}

function describe(path) {
  const subject = `${place.chosen.label}, ${ageGroup.chosen.label.toLowerCase()}`;
  if (!path) return `${subject}: there are no figures for this variant.`;
  const change = `${formatGrowth(path.growth.at(-1))} between ${place.chosen.from} and ${place.chosen.to}`;
  const counts = isHeadCount()
    ? `, from ${formatNumber(path.people[0])} to ${formatNumber(path.people.at(-1))} people.`
    : ". This catchment gives growth only, not a head count.";
  return `${subject}: ${change}${counts} The variant is “${path.label}”.`;
}

function show() {
  measure.offer(isHeadCount() ? EVERY_MEASURE : GROWTH_ONLY);
  const paths = readPaths();
  say("variants-summary", describe(paths.find((path) => path.isChosen)));
  say("variants-briefing", `ukdemog report --place ${place.chosen.code}`);
  say("variants-chart-title", `${variant.chosen.label}, among the other variants`);
  showChart(paths);
  showRanking(paths);
  if (method) showShares();
  if (!shapes.length) return;
  showMap();
  say("variants-map-answer", byId("variants-summary").textContent);
}

// A place outside England may have only one variant.
function showPlace() {
  if (!place.chosen.variants[variant.chosen.index]) variant.choose(variants[place.chosen.variants.findIndex(Boolean)]);
  show();
}

// The other sections follow, to this place or else to the nearest that they have.
function choosePlace(label) {
  place.choose(label);
  showPlace();
  const { districts: own, shares } = place.chosen;
  const parts = own.filter((code) => districts.has(code)).map((code) => districts.get(code));
  const hospitals = [shares, ...parts.map((part) => part.shares)].flat().map(([name]) => name);
  document.dispatchEvent(new CustomEvent("placefound", { detail: [label, ...parts.map((part) => part.label), ...hospitals] }));
}

place.select.addEventListener("change", () => choosePlace(place.chosen.label));
for (const shape of shapes) shape.addEventListener("click", () => choosePlace(districts.get(shape.dataset.code).label));
offerSearch(places, "variants-place", choosePlace);
showPlace();
