const { types, places, leftOut } = await readData("demand");

function show() {
  const why = Object.hasOwn(leftOut, view.place.code) ? ` ${leftOut[view.place.code]}` : "";
  if (why && !Object.hasOwn(places, view.place.code)) return explainAbsence("demand", `${view.place.label}.${why} See the outlook.`);
  const place = figuresForView("demand", places, hasVariant);
  if (!place) return;
  const [base, change, size, ages, health, against] = chunks(readVariant(place.variants), place.types.length);
  const points = (tenths) => formatNumber(tenths === null ? null : tenths / 10, 1, "exceptZero");
  const percent = (tenths) => points(tenths) + (tenths === null ? "" : "%");
  const isCompared = isWhatIf() && against.some((each) => each !== null);
  const rows = place.types.map((type, at) => [
    types[type],
    percent(change[at]),
    ...(isCompared ? [percent(against[at])] : []),
    base[at] === null && change[at] !== null ? "index" : formatNumber(base[at]),
    ...[size, ages, health].map((cause) => points(cause[at])),
  ]);
  const start = place.starts[view.variant.code];
  fillTable(byId("demand-table"), rows);
  byId("demand-table").querySelector(".against").hidden = !isCompared;
  say("demand-start", `In ${start}`);
  const difference = isCompared ? ` Against “updated” in ${place.end}: ${percent(against[0])}.` : "";
  const unit = base[0] === null ? " This is an index, not a count." : "";
  say(
    "demand-summary",
    `${view.place.label}, “${rows[0][0]}”: ${rows[0][1]} between ${start} and ${place.end}, in the variant “${view.variant.label}”.${difference}${unit}${why}`,
  );
}

followView(show);
