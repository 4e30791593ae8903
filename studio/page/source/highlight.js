// CodeMirror's mode for PuzzleScript. It only colours; the server's compiler finds the mistakes.

export const SECTIONS = /^(objects|legend|sounds|collisionlayers|rules|winconditions|levels)\b(?=\s*(\(|$))/i;
const KEYWORDS = new Set(("and or no all some any on late rigid random randomdir startloop endloop again cancel " +
  "checkpoint restart win message").split(" "));
const DIRECTIONS = new Set(("up down left right horizontal vertical moving stationary action parallel " +
  "perpendicular orthogonal v").split(" "));

/** A class for each colour in use. The page's policy allows no style attributes or elements. */
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
const styledColours = new Set();

function pixelStyle(colour) {
  const name = `pixel-${colour.slice(1)}`;
  if (!styledColours.has(name)) {
    const [red, green, blue] = colour.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    const ink = 3 * red + 6 * green + blue > 1300 ? "#0009" : "#fffa";
    sheet.insertRule(`.cm-${name} { background: ${colour}; color: ${ink}; }`);
    styledColours.add(name);
  }
  return name;
}

function readComment(stream, state) {
  do {
    const letter = stream.next();
    state.depth += (letter === "(") - (letter === ")");
  } while (state.depth > 0 && !stream.eol());
  return "comment";
}

/** An object is a line with its name, a line of colours, and then perhaps its pixels. */
function readObject(stream, state, sprites) {
  if (state.opensLine) {
    const isPixels = state.objectLine >= 2 && state.objectLine < 7 && stream.match(/^[.\d]+\s*(\(|$)/, false);
    state.objectLine = state.objectLine === 1 || isPixels ? state.objectLine + 1 : 1;
    if (state.objectLine === 1) state.object = stream.match(/^[^\s(]+/, false)[0].toLowerCase();
  }
  if (state.objectLine <= 2) return stream.match(/^[^\s(]+/) && (state.objectLine === 1 ? "def" : "string");
  const colour = sprites.get(state.object)?.[state.pixel++];
  return stream.next() === "." || !colour ? "clear-pixel" : pixelStyle(colour);
}

function readWord(stream, state) {
  if (stream.match(/^(->|\.\.\.|[[\]|=+,])/)) return "operator";
  if (stream.match(/^[<>^]/)) return state.section === "rules" ? "atom" : null;
  const word = (stream.match(/^[\p{L}\p{N}_]+/u)?.[0] ?? stream.next()).toLowerCase();
  state.inText = word === "message";
  if (KEYWORDS.has(word) || /^sfx\d+$/.test(word)) return "keyword";
  return DIRECTIONS.has(word) ? "atom" : null;
}

function readToken(stream, state, sprites) {
  if (state.opensLine) {
    if (stream.match(/^=+\s*$/)) return "faint";
    const heading = stream.match(SECTIONS);
    if (heading) {
      Object.assign(state, { section: heading[1].toLowerCase(), objectLine: 0 });
      return "header";
    }
    if (state.section === "legend" && stream.match(/^\S[^\s=]*(?=\s*=)/)) return "def";
    state.inText = Boolean(state.section === "" ? stream.match(/^\w+/) : stream.match(/^message\b/i));
    if (state.inText) return "keyword";
  }
  if (state.section === "objects") {
    if (state.objectLine <= 2) state.pixel = 0;
    return readObject(stream, state, sprites);
  }
  return state.section === "levels" ? stream.match(/^[^(]+/) && null : readWord(stream, state);
}

/** The option `objects` holds the compiled sprites, so that their digits show in their colours. */
CodeMirror.defineMode("puzzlescript", (_, { objects = [] }) => {
  const sprites = new Map(objects.map(({ name, pixels }) => [name, pixels]));
  return {
    startState: () => ({ section: "", depth: 0, objectLine: 0, pixel: 0 }),
    blankLine(state) {
      if (state.depth === 0 && state.objectLine > 1) state.objectLine = 0;
    },
    token(stream, state) {
      if (stream.sol()) Object.assign(state, { opensLine: true, inText: false });
      if (state.depth === 0 && stream.eatSpace()) return null;
      if (state.inText) {
        stream.skipToEnd();
        return "string";
      }
      if (state.depth > 0 || stream.peek() === "(") return readComment(stream, state);
      const style = readToken(stream, state, sprites);
      state.opensLine = false;
      return style;
    },
  };
});

CodeMirror.defineMode("vgdl", () => ({
  token(stream) {
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^(BasicGame|SpriteSet|LevelMapping|InteractionSet|TerminationSet)\b/)) return "header";
    if (stream.match(/^\w+(?==)/)) return "atom";
    if (stream.match(/^[A-Z]\w*/)) return "def";
    if (stream.match(/^[>=]/)) return "operator";
    if (!stream.match(/^\w+/)) stream.next();
    return null;
  },
}));
