/**
 * A view's keys are a table, which the help shows too.
 * @typedef {{keys: string[], help?: string, label?: string, anywhere?: boolean,
 *            run: (position: number, isRepeat: boolean) => void}} Binding `run` is told which of the
 *            keys it was, and whether that is being held down.
 */

export const ARROWS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
export const DIGITS = [..."1234567890"];
export const withPrefix = (prefix, keys) => keys.map((key) => prefix + key);

/** As in `Ctrl+Shift+Z`. Shift is left out where it only chooses the sign, as for `?`. */
function nameOf(event) {
  const key = event.key === " " ? "Space" : event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const shifted = event.shiftKey && /^[A-Z]/.test(key);
  const control = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  return (control ? "Ctrl+" : "") + (shifted ? "Shift+" : "") + key;
}

/** Whether the focused element has a use of its own for the key. */
function isTaken(event, name) {
  if (event.target.closest(".CodeMirror, select, dialog")) return true;
  return ["Space", "Enter"].includes(name) && Boolean(event.target.closest("button, input, summary, a"));
}

/** @param {() => Binding[]} bindings those in force */
export function handleKeys(bindings) {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || (event.altKey && !event.getModifierState("AltGraph"))) return;
    const name = nameOf(event);
    const binding = bindings().find(({ keys }) => keys.includes(name));
    if (!binding || (!binding.anywhere && isTaken(event, name))) return;
    event.preventDefault();
    binding.run(binding.keys.indexOf(name), event.repeat);
  });
}
