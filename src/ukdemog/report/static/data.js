// Reading the embedded figures, and putting numbers into words.

const readData = (section) => JSON.parse(document.getElementById(`${section}-data`).textContent);

// The inverse of `pack` in packing.py.
function unpack(differences, scale = 1) {
  let value = 0;
  return differences.map((step) => (step === null ? null : (value += step) / scale));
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
