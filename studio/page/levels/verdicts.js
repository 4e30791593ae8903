// What the server has found out about levels. A level's key stands for its board and the rules, so
// what is known under a key stays true.

import { counted, element, icon, spinner } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { currentLevel, state } from "../core/state.js";

const MOST_REMEMBERED = 300;

/** By key: `{status, length, shortest, hardness}`. */
const summaries = new Map();
/** By ticket, which is the level's number and its key: `{verdict, findings}`. */
const reports = new Map();

/** A longer search may have settled what a shorter one, reported later, could not. */
function learn(key, { status, length, shortest, hardness, estimated }) {
  const known = summaries.get(key) ?? {};
  if (status === "unknown" && known.status) return;
  const solution = known.shortest || known.length < length ? {} : { status, length, shortest };
  summaries.set(key, { ...known, ...solution, ...(hardness != null && { hardness, estimated }) });
}

function remember(part, news) {
  const report = reports.get(news.ticket) ?? {};
  reports.delete(news.ticket);
  reports.set(news.ticket, report);
  if (reports.size > MOST_REMEMBERED) reports.delete(reports.keys().next().value);
  if (news.done || !report[part]?.done) report[part] = news;
  if (news.status || part === "verdict") learn(news.ticket.split(" ")[1], news.error ? { status: "faulty" } : news);
  emit("learnt");
}

/** While a level has nothing to do yet, every piece that is painted on it would be called idle. */
function withoutNoise(news) {
  if (!isTrivial(news) || news.needs.length > 0) return news;
  return { ...news, idle: [], findings: news.findings.filter(({ kind }) => kind !== "idle-piece") };
}

export function learnAll(levels) {
  for (const [key, summary] of Object.entries(levels ?? {})) learn(key, summary);
  emit("learnt");
}

on("verdict", (news) => remember("verdict", news));
on("findings", (news) => remember("findings", withoutNoise(news)));
on("survey", (news) => learnAll(news.levels));

export const summaryOf = (level) => summaries.get(level.key);
export const currentReport = () => reports.get(`${state.level} ${currentLevel()?.key}`) ?? {};

const STATUSES = {
  solved: { words: "Solvable", tone: "good", sign: "check" },
  unsolvable: { words: "Unsolvable", tone: "bad", sign: "close" },
  unknown: { words: "Undecided", tone: "undecided", sign: "help" },
  faulty: { words: "Not playable", tone: "bad", sign: "close" },
};

const TRIVIAL = { words: "Trivial", tone: "undecided", sign: "check" };

/** An empty room meets most win conditions, and must not look like a finished level. */
export const isTrivial = ({ status, length }) => status === "solved" && length <= 1;
export const lookOf = (summary) => (isTrivial(summary) ? TRIVIAL : STATUSES[summary.status]);

export const hardnessText = ({ hardness, estimated }) => (hardness == null ? "–" : (estimated ? "~" : "") + hardness.toFixed(1));
export const lengthText = ({ length, shortest }) => (shortest ? "" : "≤") + counted(length, "move");

/** A sign and a word or two. */
export function verdictBadge(summary) {
  if (!summary) return element("span.badge", spinner());
  const { words, tone, sign } = lookOf(summary);
  return element(`span.badge.${tone}`, icon(sign), summary.status === "solved" ? lengthText(summary) : words.toLowerCase());
}
