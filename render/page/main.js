/** @param {Report} report */
function keyHelp(report) {
  const levels = report.entries.flatMap((entry) => entry.levels);
  const stepping = levels.some((level) => level.plays.length > 0);
  const help = (keys, words) => element("span", keys.map((key) => element("kbd", key)), words);
  return element("footer",
    stepping && [help(["S"], "show moves"), help(["←", "→"], "step"), help(["Space"], "play"), help(["Home", "End"], "jump")],
    levels.some((level) => level.plays.length > 1) && help(["T"], "other moves"),
    levels.some((level) => level.heat) && help(["M"], "map"),
    levels.length > report.entries.length && help(["P", "N"], "level"),
    report.entries.length > 1 && help(["[", "]"], "game"));
}

/** @param {Report} report */
function showReport(report) {
  const { entries } = report;
  const detail = element("div");
  let view;
  let chosen = 0;

  function open(position, level = 0) {
    view?.viewer?.stop();
    chosen = clamp(position, 0, entries.length - 1);
    const entry = entries[chosen];
    const remember = () => history.replaceState(null, "", `#${chosen + 1}.${view.chosen + 1}`);
    view = new EntryView(entry, entry.title === report.title ? "" : entry.title, remember);
    fill(detail, view.root);
    view.choose(level);
    markCurrent(gallery, chosen);
  }

  const gallery = element("nav.gallery", entries.map((entry, i) =>
    button(".card", () => open(i), thumbnail(entry, entry.levels[0]),
      element("b", entry.title || `Game ${i + 1}`),
      entry.scores.slice(0, 1).map(([name, value]) => element("span", `${name} ${value}`)))));

  document.title = report.title || document.title;
  document.body.append(element("main",
    element("header",
      element("div", element("p.brand", "Rulewright"), element("h1", report.title),
        report.summary && element("p.note", report.summary)),
      factList(report.facts, "figures")),
    element("div.body", entries.length > 1 && gallery,
      element("div.detail", detail, element("div.plots", report.plots.map(plotFigure),
        report.tables.map(tableFigure))))), keyHelp(report));
  if (entries.length === 0) return;

  // The address ends in #ENTRY.LEVEL, so that a link or a reload comes back to the same place.
  const [entry, level] = location.hash.slice(1).split(".").map((text) => parseInt(text, 10) - 1);
  open(entry || 0, level || 0);

  addEventListener("resize", () => view.viewer?.draw());
  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const keys = { ...view.keys(), "[": () => open(chosen - 1), "]": () => open(chosen + 1) };
    const action = keys[event.key] ?? keys[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  });
}

showReport(JSON.parse(document.getElementById("data").textContent));
