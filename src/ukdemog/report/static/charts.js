// The look that all charts share.

// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS = {
  blue: "#0072b2",
  skyBlue: "#56b4e9",
  orange: "#e69f00",
  vermilion: "#d55e00",
  band: "rgba(0, 114, 178, 0.2)",
  ink: "#212b32",
  grey: "#6b767d",
  paleGrey: "#c2c9cd",
};

// Room for a legend of two lines: a margin that depends on its wrapping may never settle.
const MARGIN = { t: 56, r: 16, b: 56, l: 68 };

// Plotly reads some HTML in its labels, so any text from an input file goes through this.
const plain = (text) =>
  String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function line(name, x, y, style, extras = {}) {
  return { type: "scatter", mode: "lines", name: plain(name), x, y, line: style, ...extras };
}

function band(name, x, lower, upper) {
  const edge = { width: 0, color: COLOURS.band };
  return [
    line("Lower", x, lower, edge, { showlegend: false }),
    line("Upper", x, upper, edge, { showlegend: false, fill: "tonexty", fillcolor: COLOURS.band }),
    // An empty trace lets the legend name the band, while hovering names its edges.
    line(name, [null], [null], { width: 12, color: COLOURS.band }),
  ];
}

function axis(title, extras = {}) {
  return {
    title: { text: title, standoff: 10 },
    automargin: true,
    ticklabelstandoff: 4,
    // Without zooming, a finger on a chart scrolls the page.
    fixedrange: true,
    gridcolor: "#e8edee",
    zerolinecolor: "#aeb7bd",
    ...extras,
  };
}

const peopleAxis = (title, extras) =>
  axis(title, { tickformat: ",~f", hoverformat: ",.0f", ...extras });

// A short run of years would otherwise be ticked at half years.
const yearAxis = (title, years) =>
  axis(title, { tickformat: "d", showgrid: false, dtick: years.length <= 6 ? 1 : undefined });

// On the chart itself, so that it survives a cropped screenshot.
const demoWatermark = () => ({
  text: "DEMO",
  xref: "paper",
  yref: "paper",
  x: 0.5,
  y: 0.5,
  showarrow: false,
  font: { size: 64, color: "rgba(33, 43, 50, 0.09)" },
});

const plotlyReady = (async () => {
  const [textContent] = await Promise.all([inflate("plotly").text(), viewReady]);
  document.head.append(element("script", { textContent }));
})();

async function draw(id, traces, layout) {
  await plotlyReady;
  const chart = byId(id);
  const shared = {
    font: { family: getComputedStyle(chart).fontFamily, size: 13, color: COLOURS.ink },
    margin: MARGIN,
    legend: { orientation: "h", x: 0, y: 1.01, yanchor: "bottom", traceorder: "normal" },
    showlegend: true,
    hovermode: "x unified",
    hoverlabel: { namelength: -1 },
    dragmode: false,
    annotations: chart.closest("[data-demo]") ? [demoWatermark()] : [],
  };
  const config = { responsive: true, displayModeBar: false, showSendToCloud: false, showTips: false };
  Plotly.react(chart, traces, { ...shared, ...layout }, config);
  // It may have been hidden when the window last changed its size.
  if (chart.offsetWidth && chart.offsetWidth !== chart.querySelector("svg").clientWidth) Plotly.Plots.resize(chart);
}

// Paper is narrower than the screen, and plotly's own resizing comes too late for printing.
matchMedia("print").addEventListener("change", () => {
  if (!window.Plotly) return;
  // A section that lacks the place may have drawn nothing.
  document.querySelectorAll(".js-plotly-plot").forEach((chart) => Plotly.relayout(chart, { autosize: true }));
});
