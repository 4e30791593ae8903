// Parts of the page tell each other of changes by name. The server's topics come this way too.

const listeners = new Map();

/** @param {string} names separated by spaces */
export function on(names, listener) {
  for (const name of names.split(" ")) listeners.set(name, [...(listeners.get(name) ?? []), listener]);
}

export function emit(name, value) {
  for (const listener of listeners.get(name) ?? []) {
    try {
      listener(value);
    } catch (error) {
      // A fault in one view must not stop the others, or the sending of edits.
      reportError(error);
    }
  }
}
