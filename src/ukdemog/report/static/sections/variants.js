const { years, ageGroups, variants, places, method } = readData("variants");
const GROWTH = { label: `Change since ${years[0]}` };
const EVERY_MEASURE = [GROWTH, { label: "People" }];
const GROWTH_ONLY = [GROWTH];
const place = new Picker("variants-place", show, places);
const variant = new Picker("variants-variant", show, numbered(variants));
const ageGroup = new Picker("variants-ages", show, numbered(ageGroups));
const measure = new Picker("variants-measure", show, EVERY_MEASURE);

const isHospital = () => place.chosen.group === "Hospitals";
const isHeadCount = () => !isHospital() || method === "district_share";
const formatGrowth = (value) => formatPercent(value, 1, "exceptZero");

function readPaths() {
  return place.chosen.variants.flatMap((packed, index) => {
    if (!packed) return [];
    const people = unpack(packed[ageGroup.chosen.index]);
    const growth = people.map((n) => (n === null || !people[0] ? null : 100 * (n / people[0] - 1)));
    const shown = measure.chosen === GROWTH ? growth : people;
    return [{ label: variants[index], isChosen: index === variant.chosen.index, people, growth, shown }];
  });
}

function showChart(paths) {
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
      ...paths.filter((path) => path.isChosen).map((path) => trace(path, blue)),
    ],
    {
      hovermode: "closest",
      showlegend: false,
      margin: { ...MARGIN, t: 12 },
      xaxis: yearAxis("Year", years),
      yaxis:
        measure.chosen === GROWTH
          ? axis(`${GROWTH.label} (%)`, { ticksuffix: "%", hoverformat: "+.1f" })
          : peopleAxis("People"),
    },
  );
}

function showRanking(paths) {
  const table = byId("variants-ranking");
  const format = measure.chosen === GROWTH ? formatGrowth : formatNumber;
  const ranked = [...paths].sort((a, b) => b.shown.at(-1) - a.shown.at(-1));
  table.tHead.rows[0].cells[1].textContent = measure.chosen.label;
  const rows = fillTable(table, ranked.map((path) => [path.label, format(path.shown.at(-1))]));
  rows[ranked.findIndex((path) => path.isChosen)]?.setAttribute("aria-current", "true");
}

function showShares() {
  const { label, shares, shareCount } = place.chosen;
  const table = byId("variants-shares");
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

function describe(path) {
  const subject = `${place.chosen.label}, ${ageGroup.chosen.label.toLowerCase()}`;
  if (!path) return `${subject}: there are no figures for this variant.`;
  const change = `${formatGrowth(path.growth.at(-1))} between ${years[0]} and ${years.at(-1)}`;
  const counts = isHeadCount()
    ? `, from ${formatNumber(path.people[0])} to ${formatNumber(path.people.at(-1))} people.`
    : ". This catchment gives growth only, not a head count.";
  return `${subject}: ${change}${counts}`;
}

function show() {
  measure.offer(isHeadCount() ? EVERY_MEASURE : GROWTH_ONLY);
  const paths = readPaths();
  say("variants-summary", describe(paths.find((path) => path.isChosen)));
  say("variants-chart-title", `${variant.chosen.label}, among the other variants`);
  showChart(paths);
  showRanking(paths);
  if (method) showShares();
}

show();
