/** @param {Level} level */
const badge = (level) => level.status && element(`span.badge.${level.tone}`, level.status);

/** @param {string} source */
function sourcePanel(source) {
  const text = element("pre", source);
  const details = element("details", element("summary", "Show the text"), text);
  const copy = button(".copy", async () => {
    try {
      await navigator.clipboard.writeText(source);
      fill(copy, "Copied");
    } catch {
      // Browsers keep the clipboard from pages served over plain HTTP.
      details.open = true;
      getSelection().selectAllChildren(text);
      fill(copy, document.execCommand("copy") ? "Copied" : "Selected: press Ctrl+C");
    }
  }, "Copy the source");
  return element("section.panel", element("h3", "Source"), copy, details);
}

/** @param {Entry["rules"]} rules */
function rulesPanel(rules) {
  const items = rules.map(([text, sentence, label, tone]) =>
    element(`li.${tone}`, element("p", label && element("span.badge", label), sentence),
      // A long rule breaks at its arrow.
      text && element("code", text.split(/(?=->)/).map((side) => element("span", side)))));
  return element("section.panel", element("h3", "Rules"), element("ol.rules", items));
}

/** @param {Note[]} notes @param {(note: Note) => void} show called for one that leads somewhere */
function noteList(notes, show) {
  const items = notes.map((note) => element(`li.${note.tone}`, note.text,
    (note.level ?? note.play) !== undefined && button("", () => show(note), "Show")));
  return items.length > 0 && element("ul.findings", items);
}

/** One game: a strip of its levels, the chosen one, and what is said of both. */
class EntryView {
  /** @param {Entry} entry @param {string} heading @param {() => void} onLevel told of each choice */
  constructor(entry, heading, onLevel) {
    Object.assign(this, { entry, onLevel, main: element("section.panel"), facts: element("section.panel") });
    this.strip = element("nav.levels", entry.levels.map((level, i) =>
      button(`.card.${level.tone}`, () => this.choose(i), thumbnail(entry, level),
        element("span", element("b", `${level.number}`), level.status))));
    this.root = element("article",
      heading && element("h2", heading, entry.author && element("small", `by ${entry.author}`)),
      entry.notes.map((note) => element("p.note", note)),
      entry.findings.length > 0 &&
        element("section.panel.lead", element("h3", "Findings"), noteList(entry.findings, (note) => this.show(note))),
      entry.levels.length > 1 && this.strip,
      element("div.columns", entry.levels.length > 0 && this.main, element("aside",
        entry.rules.length > 0 && rulesPanel(entry.rules),
        this.facts,
        entry.scores.length > 0 && element("section.panel", element("h3", "Scores"), factList(entry.scores, "rows")),
        entry.source && sourcePanel(entry.source))));
  }

  /** Call once `root` is on the page, since the board is fitted to it. @param {number} position */
  choose(position) {
    this.viewer?.stop();
    this.chosen = clamp(position, 0, this.entry.levels.length - 1);
    const level = this.entry.levels[this.chosen];
    this.facts.hidden = !level?.facts.length && !level?.notes.length;
    if (!level) return;
    this.viewer = level.start && new Viewer(this.entry, level, () => this.tellAbout(level));
    fill(this.main, element("h3", `Level ${level.number}`, badge(level)),
      level.problem && element("p.note", level.problem), this.viewer?.root);
    this.tellAbout(level);
    this.viewer?.choose(0);
    markCurrent(this.strip, this.chosen);
    this.onLevel();
  }

  /** A plain remark on the first play, such as its key moves, gives that play away. @param {Level} level */
  tellAbout(level) {
    const notes = level.notes.filter((note) => this.viewer?.revealed || note.tone !== "plain" || note.play !== 0);
    fill(this.facts, element("h3", `About level ${level.number}`), factList(level.facts, "rows"),
      noteList(notes, (note) => this.show(note)));
  }

  /** @param {Note} note */
  show(note) {
    if (note.level) this.choose(this.entry.levels.findIndex((level) => level.number === note.level));
    if (note.play !== undefined) this.viewer?.reveal();
    this.viewer?.choose(note.play ?? 0);
    this.main.scrollIntoView({ block: "nearest" });
  }

  /** @returns {Record<string, () => void>} what each key does */
  keys() {
    return {
      ...this.viewer?.keys(),
      n: () => this.choose(this.chosen + 1),
      p: () => this.choose(this.chosen - 1),
    };
  }
}
