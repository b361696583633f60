// Reading the embedded figures, and putting numbers into words.

// The page holds its figures and plotly compressed.
function inflate(id) {
  const bytes = Uint8Array.from(atob(document.getElementById(id).textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

const figures = inflate("figures").json();

// The inverse of `against_first` in packing.py. Null where the variant has no figures.
function readVariant({ isSmooth, first, offsets }, variant = view.variant.code, ratios = {}) {
  if (!Object.hasOwn(offsets, variant)) return null;
  const [base, its] = [first, offsets[variant]].map((text) => (isSmooth ? unpack(text) : readLetters(text)));
  return its.map((offset, at) => (offset === null ? null : Math.floor(base[at] * (ratios[variant]?.[at] ?? 1)) + offset));
}

const chunks = (values, size) => Array.from({ length: values.length / size }, (_, at) => values.slice(at * size, (at + 1) * size));

// The inverse of `spell` in packing.py.
function readLetters(text) {
  const numbers = [];
  let [code, weight] = [0, 1];
  for (const letter of text) {
    if (letter === "!") {
      numbers.push(null);
      continue;
    }
    const digit = letter.charCodeAt(0) - 63;
    code += (digit % 32) * weight;
    weight *= 32;
    if (digit >= 32) continue;
    numbers.push(code % 2 ? -(code + 1) / 2 : code / 2);
    [code, weight] = [0, 1];
  }
  return numbers;
}

// The inverse of `pack` in packing.py.
function unpack(text, scale = 1) {
  let [value, step] = [null, 0];
  return readLetters(text).map((change) => {
    if (change === null) return null;
    [value, step] = value === null ? [change, 0] : [value + step + change, step + change];
    return value / scale;
  });
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

function formatNumber(value, decimals = 0, signDisplay = "auto") {
  if (!Number.isFinite(value)) return "n/a";
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay };
  return value.toLocaleString("en-GB", options).replace("-", "−");
}

function formatPercent(value, decimals = 1, signDisplay = "auto") {
  return formatNumber(value, decimals, signDisplay) + (Number.isFinite(value) ? "%" : "");
}

const moreOrFewer = (count) => (count ? `${formatNumber(Math.abs(count))} ${count > 0 ? "more" : "fewer"}` : "no more or fewer");
