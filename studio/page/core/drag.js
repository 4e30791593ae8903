/**
 * Lets a list's items, which have `draggable` and a `data-number` from 1, be dragged into order.
 * @param {HTMLElement} list @param {(from: number, to: number) => void} move
 */
export function dragToReorder(list, move) {
  let from = 0;
  const itemAt = (event) => event.target.closest?.("[data-number]");
  const clearMarks = () => list.querySelectorAll("[data-drop]").forEach((item) => delete item.dataset.drop);

  list.addEventListener("dragstart", (event) => {
    from = Number(itemAt(event)?.dataset.number ?? 0);
    event.dataTransfer.effectAllowed = "move";
    // Plain text could be dropped into the source by mistake.
    event.dataTransfer.setData("application/x-level", String(from));
  });
  list.addEventListener("dragover", (event) => {
    const item = itemAt(event);
    if (!from || !item) return;
    event.preventDefault();
    clearMarks();
    const to = Number(item.dataset.number);
    if (to !== from) item.dataset.drop = to < from ? "before" : "after";
  });
  list.addEventListener("drop", (event) => {
    event.preventDefault();
    if (from && itemAt(event)) move(from, Number(itemAt(event).dataset.number));
  });
  list.addEventListener("dragend", () => {
    from = 0;
    clearMarks();
  });
}
