const { countries } = await readData("accuracy");
const METHODS = {
  published: { name: "ONS", color: COLOURS.vermilion },
  rescaled: { name: "Rescaled", color: COLOURS.grey },
  updated: { name: "Updated", color: COLOURS.blue },
  every_origin: { name: "Updated, all years", color: COLOURS.blue, dash: "dot" },
};
const country = new Picker("accuracy-country", show, countries);
const measure = new Picker("accuracy-measure", show, country.chosen.measures);

function describe(methods) {
  const compared = methods.length > 1 ? methods.filter(([method]) => method !== "every_origin") : methods;
  const [horizon, , from, to] = compared[0][1][0];
  const errors = compared.map(([method, [[, mape]]]) => `${METHODS[method].name} ${formatPercent(mape, 2)}`);
  const ahead = horizon === 1 ? "1 year" : `${horizon} years`;
  return `Mean error ${ahead} ahead, starting from ${from === to ? from : `${from} to ${to}`}: ${errors.join("; ")}.`;
}

function show() {
  measure.offer(country.chosen.measures);
  const methods = Object.keys(METHODS)
    .filter((method) => method in measure.chosen.methods)
    .map((method) => [method, measure.chosen.methods[method]]);
  say("accuracy-summary", describe(methods));
  const lines = methods.map(([method, scores]) => {
    const { name, color, dash } = METHODS[method];
    const [x, y] = [0, 1].map((column) => scores.map((row) => row[column]));
    return line(name, x, y, { color, dash, width: 2.5 }, { mode: "lines+markers" });
  });
  draw("accuracy-chart", lines, {
    xaxis: yearAxis("Years ahead", lines.at(-1).x),
    yaxis: axis("Mean absolute error (%)", { ticksuffix: "%", rangemode: "tozero" }),
  });
}

show();
