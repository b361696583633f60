const { start, end, types, hospitals } = readData("demand");
const hospital = new Picker("demand-hospital", show, hospitals);

function show() {
  const rows = hospital.chosen.rows.map(([type, base, ...points]) => [
    types[type],
    formatPercent(sum(points), 1, "exceptZero"),
    base === null ? "index" : formatNumber(base),
    ...points.map((value) => formatNumber(value, 1, "exceptZero")),
  ]);
  fillTable(byId("demand-table"), rows);
  const [[type, change, base]] = rows;
  const unit = base === "index" ? " This is an index, not a count." : "";
  say("demand-summary", `${hospital.chosen.label}, “${type}”: ${change} between ${start} and ${end}.${unit}`);
}

followSearch(hospital, show);
show();
