const { years, scale, startYear, targetYear, lifeTables } = await readData("health");
const FIRST_AGE_SHOWN = 75;
const lifeTable = new Picker("health-life-table", show, lifeTables);
const sex = new Picker("health-sex", show, lifeTable.chosen.sexes);
const age = new Picker("health-age", show, sex.chosen.ages);
// Some life tables end earlier than others.
const yearsOf = new Map(lifeTables.map((each) => [each, numbered(years.filter((y) => y <= each.lastYear))]));
const year = new Picker("health-year", show, yearsOf.get(lifeTable.chosen));

const percentilesOf = (item) => item.percentiles.map((packed) => unpack(packed, scale));

function showFan(id, x, [p05, p50, p95], unchanged, xaxis, title) {
  draw(
    id,
    [
      ...band("5th to 95th percentile", x, p05, p95),
      line("Median", x, p50, { color: COLOURS.blue, width: 3 }),
      line("No change", x, x.map(() => unchanged), { color: COLOURS.grey, width: 1.5, dash: "dash" }),
    ],
    { xaxis, yaxis: axis(title, { hoverformat: ".2f", zeroline: false }) },
  );
}

function show() {
  sex.offer(lifeTable.chosen.sexes);
  age.offer(sex.chosen.ages);
  year.offer(yearsOf.get(lifeTable.chosen));
  const inYear = (values) => values[year.chosen.index];
  const overTime = percentilesOf(age.chosen);
  const [low, median, high] = overTime.map((values) => formatNumber(inYear(values), 1));
  say(
    "health-summary",
    `${sex.chosen.label}s aged ${age.chosen.label} in ${year.chosen.label} have a health-status ` +
      `age of ${median} (5th to 95th percentile: ${low} to ${high}).`,
  );
  say("health-by-year-title", `Age ${age.chosen.label}, over time`);
  say("health-by-age-title", `Every age, in ${year.chosen.label}`);
  showFan("health-by-year", years, overTime, age.chosen.label, yearAxis("Year", years), "Health-status age (years)");

  const ages = age.items.map((item) => item.label);
  const atEachAge = age.items.map((item) => percentilesOf(item).map(inYear));
  const shifts = [0, 1, 2].map((percentile) =>
    atEachAge.map((values, i) => (values[percentile] === null ? null : values[percentile] - ages[i])),
  );
  showFan("health-by-age", ages, shifts, 0, axis("Actual age (years)", { showgrid: false }), "Shift in age (years)");
}

age.choose(FIRST_AGE_SHOWN);
year.choose(years.find((candidate) => candidate === Number(targetYear ?? startYear + 10)) ?? year.items.at(-1).label);
show();
