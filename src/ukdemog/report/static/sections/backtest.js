const { levels, intervalPercent } = await readData("backtest");
const STYLES = {
  naive: { color: COLOURS.grey, symbol: "square", dash: "dot" },
  ets: { color: COLOURS.orange, symbol: "diamond" },
  pooled: { color: COLOURS.blue, symbol: "circle" },
};
const level = new Picker("backtest-level", show, levels);

function scoreLines(methods, score) {
  return methods
    .filter(([, scores]) => scores.some((row) => row[score] !== null))
    .map(([method, scores]) => {
      const { color, symbol, dash } = STYLES[method] ?? {};
      const [x, y] = ["horizon", score].map((name) => scores.map((row) => row[name]));
      const markers = { mode: "lines+markers", marker: { symbol, size: 9 }, cliponaxis: false };
      return line(method, x, y, { color, dash, width: 2.5 }, markers);
    });
}

function describe(methods, horizon) {
  const errors = methods.flatMap(([method, scores]) =>
    scores
      .filter((row) => row.horizon === horizon)
      .map((row) => ({ text: `${method} ${formatPercent(row.mape, 2)}`, forecasts: row.forecasts })),
  );
  return (
    `${level.chosen.label}, ${horizon} months ahead, over ${formatNumber(errors[0].forecasts)} ` +
    `forecasts. Mean error: ${errors.map((error) => error.text).join(", ")}.`
  );
}

function show() {
  const methods = Object.entries(level.chosen.methods);
  const horizons = [...new Set(methods.flatMap(([, scores]) => scores.map((row) => row.horizon)))];
  const xaxis = () => axis("Months ahead", { tickvals: horizons, showgrid: false });
  say("backtest-summary", describe(methods, horizons.includes(12) ? 12 : horizons[0]));
  draw("backtest-error", scoreLines(methods, "mape"), {
    xaxis: xaxis(),
    yaxis: axis("Mean absolute error (%)", { ticksuffix: "%", rangemode: "tozero" }),
  });
  const dashes = { color: COLOURS.ink, width: 1.5, dash: "dash" };
  const target = line("Target", horizons, horizons.map(() => intervalPercent), dashes);
  draw("backtest-coverage", [...scoreLines(methods, "coverage"), target], {
    xaxis: xaxis(),
    yaxis: axis("Actuals within the interval (%)", { ticksuffix: "%", autorangeoptions: { include: [70, 100] } }),
  });
}

show();
