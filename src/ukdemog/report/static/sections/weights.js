const { breakdowns, binsPerMean, spreadBefore, spreadAfter } = await readData("weights");
const LABEL_LINE = /\S.{0,17}(?=\s|$)|\S{18}/gu;
const MOST_LABELLED_GROUPS = 9;
const breakdown = new Picker("weights-breakdown", showShares, breakdowns);

const wrapped = (name) => (name.match(LABEL_LINE) ?? []).map(plain).join("<br>");

function describe({ groups, withheld }) {
  const note = withheld ? ` Groups too small to show: ${withheld}.` : "";
  if (groups.length === 0) return note;
  const move = ([, before, after]) => Math.abs(after - before);
  const [name, before, after] = groups.reduce((most, next) => (move(next) > move(most) ? next : most));
  return `The largest change is for “${name}”: ${formatPercent(before)} of the weight before, and ${formatPercent(after)} after.${note}`;
}

function showShares() {
  const { label, groups } = breakdown.chosen;
  // Positions rather than names, which plotly might take for numbers or dates.
  const positions = groups.map((_, index) => index);
  const bars = (name, column, color) => ({
    type: "bar",
    orientation: "h",
    name,
    x: groups.map((group) => group[column]),
    y: positions,
    marker: { color },
    // Small groups are hard to compare by eye, but many bars leave no room for figures.
    texttemplate: groups.length <= MOST_LABELLED_GROUPS ? "%{x:.1f}%" : "",
    textfont: { size: 11 },
    constraintext: "none",
  });
  say("weights-summary", describe(breakdown.chosen));
  draw("weights-shares", [bars("Before", 1, COLOURS.orange), bars("After", 2, COLOURS.blue)], {
    hovermode: "y unified",
    xaxis: axis("Share of total weight (%)", { ticksuffix: "%", hoverformat: ".2f" }),
    yaxis: axis(label === "Age" ? "Age (years)" : label, {
      tickvals: positions,
      ticktext: groups.map(([name]) => wrapped(name)),
      autorange: "reversed",
      zeroline: false,
      showgrid: false,
    }),
  });
}

function showSpread() {
  const middles = spreadBefore.map((_, index) => (index + 0.5) / binsPerMean);
  draw(
    "weights-spread",
    [
      line("Before", middles, spreadBefore, { color: COLOURS.orange, width: 2, shape: "hvh" }, { fill: "tozeroy" }),
      line("After", middles, spreadAfter, { color: COLOURS.blue, width: 2.5, shape: "hvh" }),
    ],
    {
      xaxis: axis("Weight (multiple of the mean)", { showgrid: false }),
      yaxis: axis("Respondents (%)", { ticksuffix: "%", rangemode: "tozero" }),
    },
  );
}

showShares();
showSpread();
