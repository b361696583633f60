const { ages, scenarios } = readData("pyramid");
const FRAME_MILLISECONDS = 180;
const scenario = new Picker("pyramid-scenario", changeScenario, scenarios);
const slider = byId("pyramid-year");
const button = byId("pyramid-play");
let frames;
let peopleScale;
let timer = null;

function changeScenario() {
  const year = frames ? slider.valueAsNumber : 0;
  frames = scenario.chosen.frames.map((frame) => {
    const [males, females] = frame.sexes.map((people) => unpack(people));
    return { year: frame.year, males, females };
  });
  Object.assign(slider, { min: frames[0].year, max: frames.at(-1).year, value: year });
  peopleScale = mirroredAxis(Math.max(...frames.map((f) => Math.max(...f.males, ...f.females))));
  show();
}

// One scale for all years, so that growth shows, with both sides labelled as positive.
function mirroredAxis(widest) {
  const half = Math.max(widest / 2, 1);
  const roundTo = Math.ceil(10 ** Math.floor(Math.log10(half)) / 2);
  const tickvals = [-2, -1, 0, 1, 2].map((n) => n * (half - (half % roundTo)));
  const ticktext = tickvals.map((value) => formatNumber(Math.abs(value)));
  return { tickvals, ticktext, range: [-1.04 * widest, 1.04 * widest] };
}

function bars(name, people, side, color) {
  return {
    type: "bar",
    orientation: "h",
    name,
    x: people.map((count) => side * count),
    y: ages,
    customdata: people,
    hovertemplate: "%{customdata:,.0f}",
    marker: { color },
  };
}

function outline({ year, males, females }) {
  const x = [...males.map((count) => -count), null, ...females];
  const style = { color: COLOURS.ink, width: 1.2, shape: "vhv" };
  return line(`In ${year}`, x, [...ages, null, ...ages], style, { hoverinfo: "skip" });
}

function show() {
  const { year, males, females } = frames.findLast((frame) => frame.year <= slider.valueAsNumber);
  const people = ages.map((_, index) => males[index] + females[index]);
  const shareFrom = (youngest) =>
    formatPercent((100 * sum(people.filter((_, index) => ages[index] >= youngest))) / sum(people));
  // Each age is rounded, so the last digits of their sum mean nothing.
  const total = formatNumber(100 * Math.round(sum(people) / 100));
  say("pyramid-year-shown", year);
  say(
    "pyramid-summary",
    `${year}: ${total} people, of whom ${shareFrom(65)} are 65 or over and ${shareFrom(85)} are 85 or over.`,
  );
  draw(
    "pyramid-chart",
    [bars("Male", males, -1, COLOURS.skyBlue), bars("Female", females, 1, COLOURS.orange), outline(frames[0])],
    {
      barmode: "overlay",
      bargap: 0,
      hovermode: "y unified",
      xaxis: axis("People", peopleScale),
      yaxis: axis("Age (years)", { range: [ages[0] - 0.5, ages.at(-1) + 1], zeroline: false }),
    },
  );
}

function setPlaying(isPlaying) {
  clearInterval(timer);
  timer = isPlaying ? setInterval(advance, FRAME_MILLISECONDS) : null;
  button.textContent = isPlaying ? "Pause" : "Play";
  // A screen reader should not speak every frame.
  byId("pyramid-summary").setAttribute("aria-live", isPlaying ? "off" : "polite");
}

function advance() {
  slider.value = slider.value === slider.max ? slider.min : slider.valueAsNumber + 1;
  if (slider.value === slider.max) setPlaying(false);
  show();
}

button.addEventListener("click", () => setPlaying(timer === null));
slider.addEventListener("input", () => {
  setPlaying(false);
  show();
});
changeScenario();
