const { bands, ratios, places, scenarios } = await readData("pyramid");
const FRAME_MILLISECONDS = 180;
const THE_PLACE = { label: "The chosen place and variant" };
const scenario = new Picker("pyramid-scenario", changeScenario, [...(Object.keys(places).length ? [THE_PLACE] : []), ...scenarios]);
const slider = byId("pyramid-year");
const button = byId("pyramid-play");
let pyramid;
let timer = null;

function readPlace() {
  const place = figuresForView("pyramid", places, hasVariant);
  if (!place) return null;
  const framesOf = (variant) => {
    const cells = readVariant(place.variants, variant, ratios[`${place.from}-${place.to}`]);
    return cells && chunks(chunks(cells, bands.length), 2).map(([males, females], at) => ({ year: at ? place.to : place.from, males, females }));
  };
  const usual = isWhatIf() ? framesOf(UPDATED) : null;
  return { name: view.place.label, variant: view.variant.label, ages: bands, frames: framesOf(view.variant.code), usual, isIndex: place.isIndex };
}

function readNation({ nation, label, ages, frames }) {
  explainAbsence("pyramid");
  let [last, before] = [[[], []], [[], []]];
  // The inverse of `_frames` in pyramid.py.
  const guess = (sex, age) => (last[sex][age] ?? 0) + (last[sex][age - 1] ?? 0) - (before[sex][age - 1] ?? 0);
  const read = ({ year, sexes }) => {
    [last, before] = [sexes.map((errors, sex) => readLetters(errors).map((error, age) => error + guess(sex, age))), last];
    return { year, males: last[0], females: last[1] };
  };
  return { name: nation, variant: label, ages, frames: frames.map(read) };
}

function changeScenario() {
  const isPlace = scenario.chosen === THE_PLACE;
  const year = isPlace ? 9999 : pyramid?.ages === bands ? 0 : slider.valueAsNumber;
  setPlaying(false);
  pyramid = isPlace ? readPlace() : readNation(scenario.chosen);
  button.hidden = isPlace;
  slider.disabled = !pyramid;
  say("pyramid-year-shown", "");
  if (!pyramid) return;
  const { frames, usual } = pyramid;
  const [min, max] = [frames[0].year, frames.at(-1).year];
  Object.assign(slider, { min, max, step: isPlace ? Math.max(max - min, 1) : 1, value: year });
  pyramid.scale = mirroredAxis(Math.max(...[...frames, ...(usual ?? [])].map((f) => Math.max(...f.males, ...f.females))));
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

function bars(name, people, side, color, y) {
  return {
    type: "bar",
    orientation: "h",
    name,
    x: people.map((count) => side * count),
    y,
    customdata: people,
    hovertemplate: "%{customdata:,.0f}",
    marker: { color },
  };
}

function outline(name, { males, females }, y, style) {
  const x = [...males.map((count) => -count), null, ...females];
  return line(name, x, [...y, null, ...y], { color: COLOURS.ink, width: 1.2, shape: "vhv", ...style }, { hoverinfo: "skip" });
}

function sharesOf({ males, females }) {
  const people = males.map((count, at) => count + females[at]);
  const from = (youngest) => formatPercent((100 * sum(people.filter((_, at) => pyramid.ages[at] >= youngest))) / sum(people));
  // Each age is rounded, so the last digits of their sum mean nothing.
  return { total: formatNumber(100 * Math.round(sum(people) / 100)), older: from(65), oldest: from(85) };
}

function show() {
  const { name, variant, ages, frames, isIndex, scale } = pyramid;
  const at = frames.findLastIndex((frame) => frame.year <= slider.valueAsNumber);
  const [frame, usual] = [frames[at], pyramid.usual?.[at]];
  const [its, theirs] = [sharesOf(frame), usual && sharesOf(usual)];
  say("pyramid-year-shown", frame.year);
  say("pyramid-chart-title", `${name} by age and sex, ${frame.year}`);
  say(
    "pyramid-summary",
    `${name}, ${frame.year}: ${isIndex ? "" : `about ${its.total} people, of whom `}${its.older} are 65 or over and ${its.oldest} are 85 or over, in “${variant}”.` +
      (usual ? ` In “updated” the shares are ${theirs.older} and ${theirs.oldest}.` : ""),
  );
  const y = ages === bands ? bands.map((age, band) => (band + 1 < bands.length ? `${age} to ${bands[band + 1] - 1}` : `${age}+`)) : ages;
  draw(
    "pyramid-chart",
    [
      bars("Male", frame.males, -1, COLOURS.skyBlue, y),
      bars("Female", frame.females, 1, COLOURS.orange, y),
      outline(`In ${frames[0].year}`, frames[0], y),
      ...(usual ? [outline("Updated", usual, y, { color: COLOURS.vermilion, dash: "dot", width: 1.6 })] : []),
    ],
    {
      margin: { ...MARGIN, t: 68, b: 80, l: 96 },
      barmode: "overlay",
      bargap: 0,
      hovermode: "y unified",
      xaxis: axis(isIndex ? "Weighted mean of districts" : "People", scale),
      yaxis: axis("Age (years)", { type: ages === bands ? "category" : "linear", range: [-0.5, y.length], zeroline: false }),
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
// Choosing a place or a variant brings the pyramid back from a national projection.
if (scenario.items[0] === THE_PLACE) {
  view.followers.push(() => {
    scenario.choose(THE_PLACE.label);
    remember(scenario.select.id, null);
    changeScenario();
  });
}
