const { places, intervalPercent, hospitalMeasures, muchMaternity } = await readData("outlook");
const RANGE = intervalPercent ? `${intervalPercent}% range` : "Range";
const HEADLINES = ["beds_needed", "maternity_beds_needed", "all", "primary_pupils"];
const WHERE_ELSE = {
  hospitals: "Beds and admissions are forecast for hospitals, integrated care boards, NHS regions and England",
  people: "People are projected for districts, larger areas and hospitals",
  pupils: "Pupils are forecast for education authorities, regions and England",
};
const NEEDS = { hospitals: "NHS England’s figures, from ukdemog fetch", people: "estimates/ and npp/", pupils: "rolls in schools/" };
const charted = new Picker("outlook-measure", showChart);

const spanOf = (year) => `${year}/${String(year + 1).slice(-2)}`;
const yearName = ({ subject }, year) => (subject === "people" ? `${year}` : spanOf(year));
const amount = ({ scale }, value, signDisplay) => formatNumber(value, Math.log10(scale), signDisplay);
const note = (className, ...words) => element("p", { className }, ...words);

function readMeasures(place) {
  const [differences = [], roundings] = chunks((place.variants && readVariant(place.variants)) ?? [], place.measures.length);
  return place.measures.map((measure, at) => {
    const [values, ...distances] = measure.figures.map((packed) => unpack(packed, measure.scale));
    const [lower, upper] = distances.map((edge) => edge.map((distance, year) => (distance === null ? null : values[year] + distance)));
    const difference = (differences[at] ?? null) === null ? null : differences[at] / measure.scale;
    const whatIf = difference === null ? null : values.at(-1) + difference + roundings[at] / measure.scale;
    return { ...measure, code: measure.name, values, lower, upper, whatIf, difference };
  });
}

function rangeIn(measure, year) {
  const [lower, upper] = [measure.lower, measure.upper].map((edge) => edge[year - measure.from]);
  return lower === null || lower === upper ? "" : `${amount(measure, lower)} to ${amount(measure, upper)}`;
}

function cellsOf(measure, { now, to }) {
  // A figure of another year than its column's says so.
  const figure = (year, usual) => [
    amount(measure, measure.values[year - measure.from]),
    year === usual ? "" : ` in ${yearName(measure, year)}`,
    element("small", {}, measure.subject === "hospitals" || year === measure.to ? rangeIn(measure, year) : ""),
  ];
  const whatIf = [amount(measure, measure.difference, "exceptZero"), element("small", {}, measure.whatIf === null ? "" : `giving ${amount(measure, measure.whatIf)}`)];
  const since = measure.subject === "hospitals" && measure.from < measure.now ? `, forecast from ${spanOf(measure.from)}` : "";
  return [
    measure.label + (measure.unit === "days" ? " (days)" : "") + since,
    figure(measure.now, now),
    figure(measure.to, to),
    formatPercent(measure.growth, 1, "exceptZero"),
    ...(isWhatIf() ? [whatIf] : []),
  ];
}

function doubtOf([, year, message], about = "") {
  const which = !year ? about : about ? `${about} in ${spanOf(year)}` : `the ${spanOf(year)} figure behind this`;
  return note("doubt", element("strong", {}, which ? `Take care with ${which}. ` : "Take care. "), message);
}

function showSubject(subject, place, measures) {
  const its = measures.filter((measure) => measure.subject === subject);
  const [table, notes] = [byId(`outlook-${subject}`), byId(`outlook-${subject}-notes`)];
  table.hidden = !its.length;
  if (!its.length) {
    fillTable(table, []);
    const has = (code) => places[code]?.measures.some((measure) => measure.subject === subject);
    const why = Object.keys(places).some(has) ? [`${WHERE_ELSE[subject]}.`, ...overlapping(has)] : [`They need ${NEEDS[subject]}.`];
    return notes.replaceChildren(note("missing", `There are no figures for ${view.place.label}. `, ...why));
  }
  const [lead] = its;
  const headings = [yearName(lead, lead.now), [yearName(lead, lead.to), element("small", {}, RANGE)], "Change", ...(isWhatIf() ? ["Variant’s difference"] : [])];
  table.tHead.rows[0].replaceChildren(
    element("th", { scope: "col" }, "Measure"),
    ...headings.map((heading) => element("th", { scope: "col", className: "number" }, ...[heading].flat())),
  );
  fillTable(table, its.map((measure) => cellsOf(measure, lead))).forEach((row, at) => {
    const doubts = place.doubts.filter(([name]) => name === its[at].name).map((doubt) => doubtOf(doubt));
    if (doubts.length) row.after(element("tr", {}, element("td", { colSpan: headings.length + 1 }, ...doubts)));
  });
  // A doubt may be about something that the figures rest on, such as deaths or beds open.
  const others = place.doubts
    .filter(([name]) => name && !measures.some((measure) => measure.name === name))
    .filter(([name]) => subject === (name in hospitalMeasures && measures.some((each) => each.subject === "hospitals") ? "hospitals" : "people"))
    .map((doubt) => doubtOf(doubt, (hospitalMeasures[doubt[0]] ?? doubt[0]).toLowerCase()));
  notes.replaceChildren(...others, ...(subject === "hospitals" ? trustNotes(place) : []));
}

// An area's sums are only as whole and as sound as its trusts' figures.
function trustNotes({ trusts }) {
  const leftOut = trusts.filter(([, , why]) => why).map(([, name, why]) => `${name} (${why})`);
  const doubted = trusts.filter(([code, , why]) => !why && places[code]?.doubts.length).map(([code]) => placeButton(view.places.get(code)));
  return [["Trusts left out of these sums", leftOut], ["Trusts in these sums whose figures have a doubt", doubted]]
    .filter(([, items]) => items.length)
    .map(([title, items]) => element("details", {}, element("summary", {}, `${title}: ${items.length}`), ...joined(items)));
}

function describe(measure, place) {
  const range = rangeIn(measure, measure.to);
  const isDoubted = place.doubts.some(([name]) => name === null || name === measure.name);
  const whatIf = measure.difference === null ? "has no figure" : `gives ${moreOrFewer(measure.difference)}`;
  return [
    `${measure.label}: ${amount(measure, measure.values.at(-1))} in ${yearName(measure, measure.to)}${range && ` (${RANGE} ${range})`}.`,
    isWhatIf() ? ` The variant ${whatIf}.` : "",
    isDoubted ? " Take care: see the doubt below." : "",
  ].join("");
}

function showChart() {
  const measure = charted.chosen;
  const years = measure.values.map((_, at) => measure.from + at);
  const hasMarker = isWhatIf() && measure.whatIf !== null;
  const marker = { mode: "markers", marker: { color: COLOURS.vermilion, size: 10 } };
  say("outlook-chart-title", `${view.place.label}: ${measure.label}`);
  draw(
    "outlook-chart",
    [
      ...(measure.lower.some((each) => each !== null) ? band(RANGE, years, measure.lower, measure.upper) : []),
      line("Updated", years, measure.values, { color: COLOURS.blue, width: 3 }),
      ...(hasMarker ? [line("The variant", [measure.to], [measure.whatIf], {}, marker)] : []),
    ],
    {
      showlegend: false,
      margin: { ...MARGIN, t: 12 },
      xaxis: yearAxis(measure.subject === "people" ? "Year" : "Year starting in", years),
      yaxis: peopleAxis(plain(measure.unit[0].toUpperCase() + measure.unit.slice(1)), { hoverformat: `,.${Math.log10(measure.scale)}f` }),
    },
  );
}

function show() {
  const place = figuresForView("outlook", places);
  if (!place) return;
  const measures = readMeasures(place);
  const [acute, maternity] = ["beds_needed", "maternity_beds_needed"].map((name) => {
    const beds = measures.find((measure) => measure.name === name);
    return beds?.values[beds.now - beds.from] ?? 0;
  });
  const leading = HEADLINES.filter((name) => name !== "maternity_beds_needed" || maternity > muchMaternity * (acute + maternity));
  const headlines = leading.flatMap((name) => measures.filter((measure) => measure.name === name));
  byId("outlook-summary").replaceChildren(
    element("strong", {}, view.place.label),
    isWhatIf() ? `, in “updated”. The variant is “${view.variant.label}”.` : "",
    ...headlines.map((measure) => element("span", {}, describe(measure, place))),
  );
  byId("outlook-doubts").replaceChildren(...place.doubts.filter(([name]) => name === null).map((doubt) => doubtOf(doubt)));
  for (const subject of Object.keys(WHERE_ELSE)) showSubject(subject, place, measures);
  charted.offer(measures);
  showChart();
}

followView(show);
