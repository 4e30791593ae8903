/** The grid that a dungeon's room cards sit on, in pixels. */
const PLAN = { column: 190, row: 92, card: 116 };

/**
 * A dungeon's doors, with a dot for each room if `dots`.
 * @param {Plan} plan @param {boolean} dots
 */
function planDrawing(plan, dots) {
  const centres = plan.rooms.map(({ x, y }) => [(x + 0.5) * PLAN.column, (y + 0.5) * PLAN.row]);
  const doors = plan.doors.map((door) => {
    const [[from, y1], [to, y2]] = [centres[door.from], centres[door.to]];
    // From edge to edge, so that a door never passes behind a third room.
    const inset = dots ? 0 : (Math.sign(to - from) * PLAN.card) / 2;
    const [x1, x2] = [from + inset, to - inset];
    const bow = door.bow * PLAN.column;
    const [x, y] = [(x1 + x2) / 2 + bow, (y1 + y2) / 2];
    const turn = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
    return svg("g", { class: door.key ? "locked" : "open" },
      svg("path", { d: `M${x1} ${y1}Q${x + bow} ${y} ${x2} ${y2}` }),
      !door.twoWay && svg("path", { d: "M-4 -6L4 0L-4 6", transform: `translate(${x} ${y}) rotate(${turn})` }),
      !dots && svg("text", { x, y: y1 === y2 || !door.twoWay ? y - 9 : y + 4 }, door.key));
  });
  const viewBox = `0 0 ${plan.width * PLAN.column} ${plan.height * PLAN.row}`;
  return svg("svg", { viewBox, class: "doors" }, doors,
    dots && centres.map(([cx, cy]) => svg("circle", { cx, cy, r: 30 })));
}

/** A dungeon: a card for each room, with the names of what it holds. */
class RoomBoard {
  /** @param {Entry} entry which must have a plan */
  constructor(entry) {
    Object.assign(this, { entry, root: element("div.board.plan"), doors: planDrawing(entry.plan, false) });
    this.root.style.width = `${entry.plan.width * PLAN.column}px`;
  }

  /** @param {number[]} cells @param {Heat} [heat] */
  show(cells, heat) {
    const { objects, stacks, plan } = this.entry;
    const colours = heatColours(heat);
    fill(this.root, this.doors, plan.rooms.map(({ name, x, y }, cell) => {
      const stack = stacks[cells[cell]];
      const things = stack.filter((id) => !["room", name.toLowerCase()].includes(objects[id].name));
      const room = element(stack.some((id) => objects[id].player) ? "div.room.here" : "div.room",
        element("b", name), things.map((id) => namedTile(this.entry, id)));
      room.style.cssText = `left: ${(x + 0.5) * PLAN.column}px; top: ${(y + 0.5) * PLAN.row}px; width: ${PLAN.card}px`;
      if (colours[cell]) room.style.backgroundImage = `linear-gradient(${colours[cell]} 0 0)`;
      return room;
    }));
  }

  /** Shrinks a little to fit, and scrolls to the player if that is not enough. @param {HTMLElement} stage */
  fit(stage) {
    const { plan } = this.entry;
    const room = roomOn(stage);
    const zoom = clamp(Math.min(room.width / (plan.width * PLAN.column), room.height / (plan.height * PLAN.row)), 0.7, 1);
    this.root.style.zoom = zoom;
    const here = plan.rooms[[...this.root.querySelectorAll(".room")].indexOf(this.root.querySelector(".here"))];
    if (here) centreOn(stage, (here.x + 0.5) * PLAN.column * zoom, (here.y + 0.5) * PLAN.row * zoom);
  }
}
