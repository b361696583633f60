// Reading the embedded figures, and putting numbers into words.

const readData = (section) => JSON.parse(document.getElementById(`${section}-data`).textContent);

// The inverse of `pack` in packing.py.
function unpack(text, scale = 1) {
  const values = [];
  let [value, step, code, weight] = [0, 0, 0, 1];
  for (const letter of text) {
    if (letter === "!") {
      values.push(null);
      continue;
    }
    const digit = letter.charCodeAt(0) - 63;
    code += (digit % 32) * weight;
    weight *= 32;
    if (digit >= 32) continue;
    const change = code % 2 ? -(code + 1) / 2 : code / 2;
    value += step + change;
    step = values.some((earlier) => earlier !== null) ? step + change : 0;
    values.push(value / scale);
    [code, weight] = [0, 1];
  }
  return values;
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
