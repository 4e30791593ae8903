const PLOT = { width: 480, height: 230, left: 52, right: 14, top: 10, bottom: 40, colours: 6 };

/** About five round numbers that enclose a range. @param {number} low @param {number} high */
function roundTicks(low, high, leastStep = 0) {
  const rough = (high - low || Math.abs(high) || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(leastStep, power * [1, 2, 5, 10].find((factor) => factor * power >= rough));
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first) + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

/** @param {Plot} plot */
function plotFigure(plot) {
  const values = plot.lines.flatMap((line) => line.values).filter((value) => value !== null);
  if (values.length === 0) return false;
  const last = largest(plot.lines.map((line) => line.values.length)) - 1;
  const rows = roundTicks(-largest(values.map((value) => -value)), largest(values));
  const floor = PLOT.height - PLOT.bottom;
  const across = PLOT.width - PLOT.left - PLOT.right;
  const x = (generation) => PLOT.left + (across * generation) / Math.max(1, last);
  const y = (value) => floor - ((floor - PLOT.top) * (value - rows[0])) / (rows.at(-1) - rows[0]);
  // Each stretch starts with a stroke of no length, so that a lone value shows as a dot.
  const path = (line) => line.values.map((value, i) => {
    if (value === null) return "";
    return (line.values[i - 1] ?? null) === null ? `M${x(i)} ${y(value)}h0` : `L${x(i)} ${y(value)}`;
  }).join("");

  const cursor = svg("line", { class: "cursor", y1: PLOT.top, y2: floor });
  const chart = svg("svg", { viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: "img", "aria-label": plot.title },
    rows.map((row) => svg("line", { x1: PLOT.left, x2: PLOT.left + across, y1: y(row), y2: y(row) })),
    rows.map((row) => svg("text", { x: PLOT.left - 8, y: y(row) + 4, class: "row" }, shortNumber(row))),
    roundTicks(0, last + plot.firstX, 1).filter((tick) => tick >= plot.firstX && tick <= last + plot.firstX)
      .map((tick) => svg("text", { x: x(tick - plot.firstX), y: floor + 17 }, shortNumber(tick))),
    svg("text", { x: PLOT.left + across / 2, y: PLOT.height - 4 }, plot.xLabel),
    cursor,
    plot.lines.map((line, i) => svg("path", { d: path(line), class: `line${i % PLOT.colours}` })));

  const legend = element("div.legend");
  const read = (generation) => {
    for (const end of ["x1", "x2"]) cursor.setAttribute(end, x(generation));
    fill(legend, element("span", `${plot.xLabel} ${generation + plot.firstX}`), plot.lines.map((line, i) => {
      const value = line.values[generation] ?? null;
      const swatch = element(`i.line${i % PLOT.colours}`);
      return element("span", swatch, line.name, element("b", value === null ? "–" : shortNumber(value)));
    }));
  };
  chart.addEventListener("mousemove", (event) => {
    const box = chart.getBoundingClientRect();
    const offset = ((event.clientX - box.left) / box.width) * PLOT.width - PLOT.left;
    read(clamp(Math.round((offset / across) * last), 0, last));
  });
  read(last);
  return element("figure.panel", element("h3", plot.title), chart, legend);
}

/** @param {Table} table */
function tableFigure(table) {
  const rows = table.rows.map((row, y) =>
    element("tr", row.map((text, x) => element(x === 0 || y === 0 ? "th" : "td", text))));
  return element("figure.panel.wide", element("h3", table.title),
    element("div.grid", element("table", rows)), element("p.note", table.caption));
}
