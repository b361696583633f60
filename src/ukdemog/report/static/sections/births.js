const { dates, areas, intervalPercent } = await readData("births");
const INTERVAL = intervalPercent ? `${intervalPercent}% interval` : "Interval";
const area = new Picker("births-area", show, areas);

const formatDate = (date) =>
  new Date(date).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });

function readPoints() {
  const [births, lower, upper] = area.chosen.births.map((packed) => unpack(packed));
  const points = dates.map((date, i) => ({ date, births: births[i], lower: lower[i], upper: upper[i] }));
  const ofTypes = (initials) => points.filter((_, i) => initials.includes(area.chosen.typeInitials[i]));
  return { actual: ofTypes("a"), past: ofTypes("ai"), predicted: ofTypes("p") };
}

function describe(actual, predicted) {
  const { label, fallbacks } = area.chosen;
  const inYear = (point) => `${formatNumber(point.births)} in the year to ${formatDate(point.date)}`;
  const range = (point) => `${formatNumber(point.lower)} to ${formatNumber(point.upper)}`;
  return [
    predicted
      ? `${label}: predicted births are ${inYear(predicted)} (${INTERVAL}: ${range(predicted)}).`
      : `${label}: nothing is predicted.`,
    actual ? `The last official figure is ${inYear(actual)}.` : "",
    fallbacks.length ? `Trouble in this area’s data was worked around: ${fallbacks.join("; ")}.` : "",
  ].join(" ");
}

function show() {
  const { actual, past, predicted } = readPoints();
  const column = (points, name) => points.map((point) => point[name]);
  const births = (name, points, style, extras) =>
    line(name, column(points, "date"), column(points, "births"), style, extras);
  say("births-summary", describe(actual.at(-1), predicted.at(-1)));
  draw(
    "births-chart",
    [
      births("Interpolated", past, { color: COLOURS.grey, width: 1.5 }),
      births("Official", actual, {}, { mode: "markers", marker: { color: COLOURS.ink, size: 8 } }),
      ...band(INTERVAL, ...["date", "lower", "upper"].map((name) => column(predicted, name))),
      births("Predicted", predicted, { color: COLOURS.blue, width: 3 }, { mode: predicted.length > 1 ? "lines" : "markers" }),
    ],
    {
      hoverdistance: 2,
      xaxis: axis("Year ending", { type: "date", hoverformat: "%-d %B %Y", showgrid: false }),
      yaxis: peopleAxis("Births a year"),
    },
  );
}

followPlace("births", area, show);
