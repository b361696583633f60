const { ageGroups, ratios, places, method } = await readData("variants");
const GROWTH = { label: "Change" };
const EVERY_MEASURE = [GROWTH, { label: "People" }];
const GROWTH_ONLY = [GROWTH];
// ColorBrewer's browns for a fall, and blues for a rise.
const MAP_COLOURS = ["#a6611a", "#dfc27d", "#f6e8c3", "#eff3ff", "#bdd7e7", "#6baed6", "#3182bd", "#08519c"];
const NO_FIGURE = "#d8dde0";
const ageGroup = new Picker("variants-ages", show, numbered(ageGroups));
const measure = new Picker("variants-measure", show, EVERY_MEASURE);
const shapes = [...document.querySelectorAll("#variants-map path")];
const districts = Object.entries(places).filter(([, each]) => each.isDistrict);
let place;

const nameOf = (code) => view.places.get(code).label;
const formatGrowth = (value) => formatPercent(value, 1, "exceptZero");
const yearsOf = ({ from, to }) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const growthOf = (people) => people.map((n) => (n === null || !people[0] ? null : 100 * (n / people[0] - 1)));

const peopleOf = ({ variants, from, to }, variant) =>
  chunks(readVariant(variants, variant, ratios[`${from}-${to}`]), to - from + 1)[ageGroup.chosen.index];

// The highest at the end comes first.
function readPaths() {
  const paths = view.variants.filter(({ code }) => hasVariant(place, code)).map(({ code, label }) => {
    const people = peopleOf(place, code);
    const growth = growthOf(people);
    const shown = measure.chosen === GROWTH ? growth : people;
    return { code, label, isChosen: code === view.variant.code, people, growth, shown };
  });
  const usual = paths.find(({ code }) => code === UPDATED)?.people.at(-1);
  for (const path of paths) {
    if (usual !== undefined) path.difference = path.people.at(-1) - usual + readLetters(place.roundings[path.code])[ageGroup.chosen.index];
    path.against = formatGrowth((100 * path.difference) / usual);
  }
  return paths.sort((a, b) => b.shown.at(-1) - a.shown.at(-1));
}

// A phone has no hovering, so the chosen line, `updated` and the outermost are named in a key.
function showChart(paths) {
  const years = yearsOf(place);
  const named = new Map([
    [paths.at(-1), { color: COLOURS.orange, width: 1.8 }],
    [paths[0], { color: COLOURS.vermilion, width: 1.8 }],
    [paths.find(({ code }) => code === UPDATED), { color: COLOURS.ink, width: 1.8 }],
  ]);
  const chosen = paths.find((path) => path.isChosen);
  [undefined, chosen].forEach((path) => named.delete(path));
  named.set(chosen, { color: COLOURS.blue, width: 3.5 });
  const grey = paths.filter((path) => !named.has(path)).map((path) => [path, { color: COLOURS.paleGrey, width: 1.2 }]);
  const hovertemplate = "%{x}: %{y}<br>%{fullData.name}<extra></extra>";
  fillKey("variants-chart-key", [...named].reverse().map(([path, style]) => [path.label, style.color]));
  draw(
    "variants-chart",
    [...grey, ...named].map(([path, style]) => line(path.label, years, path.shown, style, { hovertemplate })),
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
  const against = (path) => (measure.chosen === GROWTH ? path.against : formatNumber(path.difference, 0, "exceptZero"));
  say("variants-ranking-title", `Every variant in ${place.to}`);
  table.tHead.rows[0].cells[1].textContent = measure.chosen.label;
  const rows = fillTable(table, paths.map((path) => [path.label, format(path.shown.at(-1)), path.code === UPDATED ? "" : against(path)]));
  rows[paths.findIndex((path) => path.isChosen)].setAttribute("aria-current", "true");
}

function showShares() {
  const { isHospital, isDistrict, shares, shareCount } = place;
  const table = byId("variants-shares");
  table.closest("figure").hidden = !isHospital && !isDistrict;
  const title = isHospital ? "Districts in the catchment of" : "Hospitals that draw on";
  say("variants-shares-title", `${title} ${view.place.label}`);
  table.hidden = shareCount === 0;
  table.tHead.rows[0].cells[0].textContent = isHospital ? "District" : "Hospital";
  fillTable(table, shares.map(([name, share]) => [name, formatPercent(share)])).forEach(
    (row, index) => row.style.setProperty("--share", `${shares[index][1]}%`),
  );
  const cut = shareCount > shares.length ? `The largest ${shares.length} of ${shareCount}.` : "";
  say("variants-shares-note", shareCount === 0 ? "No catchment includes this district." : cut);
}

// Nations may cover different years, so the map shows those that all its districts have.
function mapGrowth() {
  const mapped = districts.filter(([, each]) => hasVariant(each));
  const [from, to] = [Math.max(...mapped.map(([, each]) => each.from)), Math.min(...mapped.map(([, each]) => each.to))];
  const growth = mapped.map(([code, each]) => {
    const people = peopleOf(each, view.variant.code);
    return [code, growthOf(people.slice(from - each.from, to - each.from + 1)).at(-1)];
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
  say("variants-map-title", `Growth by district, ${from} to ${to}: ${view.variant.label}, ${ages}`);
  for (const shape of shapes) {
    const { code } = shape.dataset;
    const value = growth.get(code);
    shape.style.fill = growth.has(code) ? MAP_COLOURS[breaks.filter((least) => value >= least).length] : NO_FIGURE;
    shape.firstChild.textContent = `${nameOf(code)}: ${formatGrowth(value)}`;
    const isChosen = view.place.districts.includes(code);
    shape.classList.toggle("chosen", isChosen);
    // The last shape is drawn on top, so that its whole outline shows.
    if (isChosen) shape.parentNode.append(shape);
  }
  const edges = breaks.map((value) => formatPercent(value, 0));
  const names = [`Below ${edges[0]}`, ...edges.map((least, i) => (edges[i + 1] ? `${least} to ${edges[i + 1]}` : `${least} or more`))];
  fillKey("variants-map-key", names.map((name, index) => [name, MAP_COLOURS[index]]));
  const ranked = [...growth].sort((a, b) => b[1] - a[1]);
  const ends = ranked.length > 10 ? [...ranked.slice(0, 5), ...ranked.slice(-5)] : ranked;
  fillTable(byId("variants-map-ends"), ends.map(([code, value]) => [nameOf(code), formatGrowth(value)]));
}

function describe(path) {
  const subject = `${view.place.label}, ${ageGroup.chosen.label.toLowerCase()}`;
  const change = `${formatGrowth(path.growth.at(-1))} between ${place.from} and ${place.to}`;
  const counts = place.isHeadCount
    ? `, from ${formatNumber(path.people[0])} to ${formatNumber(path.people.at(-1))} people.`
    : ". This catchment is a weighted mean of districts: it gives growth, not a head count.";
  const size = place.isHeadCount ? `${moreOrFewer(path.difference)} people (${path.against})` : path.against;
  const difference = isWhatIf() && path.difference !== undefined ? ` Against “updated” in ${place.to}: ${size}.` : "";
  return `${subject}: ${change}${counts} The variant is “${path.label}”.${difference}`;
}

function show() {
  place = figuresForView("variants", places, hasVariant);
  if (!place) return;
  measure.offer(place.isHeadCount ? EVERY_MEASURE : GROWTH_ONLY);
  const paths = readPaths();
  say("variants-summary", describe(paths.find((path) => path.isChosen)));
  say("variants-chart-title", `${view.variant.label}, among the other variants`);
  showChart(paths);
  showRanking(paths);
  if (method) showShares();
  if (!shapes.length) return;
  showMap();
  say("variants-map-answer", byId("variants-summary").textContent);
}

for (const shape of shapes) shape.addEventListener("click", () => choosePlace(shape.dataset.code));
followView(show);
