import { emit, on } from "./events.js";

const RETRY_MILLISECONDS = 1000;

/** Makes one of the studio's actions. The token is part of this file's own address. */
export async function ask(action, request = {}) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const response = await fetch(new URL(`../api/${action}`, import.meta.url), options).catch(() => {
    throw new Error("the studio is not running");
  });
  if (response.ok) return response.json();
  const isJson = response.headers.get("Content-Type")?.includes("json");
  throw new Error(isJson ? (await response.json()).error : (await response.text()).trim());
}

/** Passes the server's news on as events, for ever. */
export async function listen() {
  let after = 0;
  for (;;) {
    const news = await ask("news", { after }).catch(() => null);
    emit("connection", Boolean(news && !news.closed));
    if (!news || news.closed) {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
      continue;
    }
    after = news.serial;
    // The other topics are about the document, so it goes first.
    const { document, ...others } = news.topics;
    if (document) emit("document", document);
    for (const [topic, value] of Object.entries(others)) emit(topic, value);
  }
}

const TAB = crypto.randomUUID();
let tickets = 0;

/** Work that the server does in the background, and reports under a topic. */
export class Job {
  /** The latest report on the present request, if there is any. */
  news = null;
  #subject = null;
  #ticket = null;

  /** With a delay in milliseconds, a run of quick edits makes only one request. */
  constructor(topic, onNews, delay = 0) {
    Object.assign(this, { topic, onNews, delay });
    on(topic, (news) => this.#take(news));
  }

  get running() {
    return this.#ticket !== null && !this.news?.done;
  }

  /** Starts it, unless the subject is the same as last time. The one before is cancelled. */
  want(subject, request) {
    if (JSON.stringify(subject) === this.#subject) return;
    this.#subject = JSON.stringify(subject);
    const ticket = this.#ticket = `${TAB} ${++tickets}`;
    this.news = null;
    const fail = (error) => this.#take({ ticket, error: error.message, done: true });
    setTimeout(() => ticket === this.#ticket && ask(this.topic, { ...request, ticket }).catch(fail), this.delay);
  }

  cancel() {
    if (this.running) ask("cancel", { topic: this.topic }).catch(() => {});
    this.forget();
  }

  /** Whatever it still reports is passed over. */
  forget() {
    this.#subject = this.#ticket = this.news = null;
  }

  #take(news) {
    if (news.ticket !== this.#ticket) return;
    this.news = news;
    this.onNews();
  }
}
