const { flows, areas } = await readData("flows");
const FLOW_CHOICES = [
  { label: "Net international migration", plus: "international_in", minus: "international_out" },
  { label: "International arrivals", plus: "international_in" },
  { label: "International departures", plus: "international_out" },
  { label: "Net internal migration", plus: "internal_in", minus: "internal_out" },
  { label: "Internal arrivals", plus: "internal_in" },
  { label: "Internal departures", plus: "internal_out" },
];
const area = new Picker("flows-area", show, areas);
const series = new Picker("flows-series", show);
const flow = new Picker("flows-flow", show, FLOW_CHOICES);

function chosenFlow(columns) {
  const [plus, minus] = [flow.chosen.plus, flow.chosen.minus].map(
    (name) => name && unpack(columns[flows.indexOf(name)]),
  );
  return plus.map((people, index) => (people === null ? null : people - (minus?.[index] ?? 0)));
}

function readRun(run) {
  const published = chosenFlow(area.chosen.published[run.publishedIndex]);
  const added = chosenFlow(run.added);
  return {
    x: published.map((_, index) => run.from + index),
    published,
    fitted: published.map((people, index) => (people === null ? null : people + added[index])),
  };
}

function showChart(id, { x, published, fitted }, mode, xaxis, unit) {
  draw(
    id,
    [
      line("Fitted", x, fitted, { color: COLOURS.blue, width: 3 }, { mode }),
      line("Published", x, published, { color: COLOURS.vermilion, width: 2, dash: "dot" }, { mode }),
    ],
    { xaxis, yaxis: peopleAxis(unit, { rangemode: "tozero" }) },
  );
}

function show() {
  if (!area.chosen) return;
  series.offer(area.chosen.series);
  const byYear = readRun(series.chosen.byYear);
  const byAge = readRun(series.chosen.byAge);
  const span = byYear.x.length > 1 ? `${byYear.x[0]} to ${byYear.x.at(-1)}` : `${byYear.x[0]}`;
  const [published, fitted] = [byYear.published, byYear.fitted].map((y) => formatNumber(sum(y)));
  say(
    "flows-summary",
    `${area.chosen.label}, ${flow.chosen.label.toLowerCase()}, ${span}: ` +
      `${published} people as published, and ${published === fitted ? "the same" : fitted} after fitting.`,
  );
  const ageAxis = axis("Age (years)", { showgrid: false, zeroline: false });
  showChart("flows-by-year", byYear, "lines+markers", yearAxis("Year to 30 June", byYear.x), "People a year");
  showChart("flows-by-age", byAge, "lines", ageAxis, `People, ${span}`);
}

followPlace("flows", area, show);
