/** @import {Editor} from "./editor.js" */
import { wayOf } from "../session/history.js";
import { connect, erase, makeGroup, makeRoot, move, sproutVertex, travel } from "./commands.js";
import { only } from "./editor.js";

const NUDGE = 10;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export const EDIT_SHORTCUTS = [
  ["N", "New vertex, joined to the selected ones"],
  ["C", "Connect the selected vertices"],
  ["0…9", "Type the selection's cost"],
  ["F2", "Change a name or a cost in place"],
  ["R G", "Make the selection the root, or a new group"],
  ["← ↑ ↓ →", "Move the selection, or without one the view"],
  ["Delete", "Delete the selection"],
  ["D M", "Draw tool, Move tool"],
  ["Ctrl+Z Ctrl+Y", "Undo, redo"],
  ["Ctrl+A Ctrl+V", "Select all, paste an edge list"],
  ["Esc", "Select nothing, stop painting"],
];

/**
 * Undo and redo, which also work in the other modes, where a graph may have been opened over another.
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 */
export function historyKey(editor, event) {
  const way = wayOf(event);
  if (way) travel(editor, way);
  return Boolean(way);
}

/**
 * Whether a key begins the name of a vertex that was just placed. A digit is a cost wherever one would count.
 * @param {Editor} editor
 * @param {string} key
 */
function beginsName({ latest, awaitsName, player }, key) {
  if (!latest || !awaitsName) return false;
  const takesCost = latest.kind === "edge" || player.graph.variant.costs !== "edge";
  return /^\p{L}$/u.test(key) || (/^\d$/.test(key) && !takesCost);
}

/**
 * @param {Editor} editor
 * @param {(typed?: string, names?: boolean) => void} typeInPlace
 * @returns {(event: KeyboardEvent) => boolean}
 */
export function editKeys(editor, typeInPlace) {
  const { player } = editor;
  const actions = new Map([
    ["n", () => sproutVertex(editor)],
    ["c", () => connect(editor)],
    ["r", () => makeRoot(editor)],
    ["g", () => makeGroup(editor)],
    ["d", () => editor.use("draw")],
    ["m", () => editor.use("move")],
    ["f2", () => typeInPlace()],
    ["delete", () => erase(editor)],
    ["backspace", () => erase(editor)],
  ]);

  return (event) => {
    const { key, shiftKey } = event;
    const { vertices, edges } = editor.subject;
    if (key === "Escape") {
      if (editor.gesture) editor.gesture.cancel();
      else if (editor.brush >= 0) editor.use(editor.tool);
      else editor.select(only(null));
      return false;
    }
    if (editor.gesture) return true;
    if (historyKey(editor, event)) return true;
    if (event.ctrlKey || event.metaKey || event.altKey) {
      if (event.altKey || key.toLowerCase() !== "a") return false;
      editor.select({ vertices: [...editor.drawing.nodes.keys()], edges: [...editor.drawing.edges.keys()] });
    } else if (Object.hasOwn(ARROWS, key)) {
      const [x, y] = ARROWS[key].map((part) => part * NUDGE * (shiftKey ? 5 : 1));
      if (vertices.length) move(editor, { x: x * player.canvas.glyph, y: y * player.canvas.glyph });
      else player.canvas.camera.pan(-4 * x, -4 * y);
    } else if (beginsName(editor, key)) {
      typeInPlace(key, true);
    } else if (/^[\d.]$/.test(key) && vertices.length + edges.length) {
      typeInPlace(key);
    } else {
      const action = actions.get(key.toLowerCase());
      action?.();
      return Boolean(action);
    }
    return true;
  };
}
