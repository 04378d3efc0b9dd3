/** @import {Drag} from "../canvas/gestures.js" */
/** @import {Store} from "../session/store.js" */
/** @import {Drawing} from "../session/project.js" */
/** @import {Player} from "../player.js" */
/** @import {Point, Target} from "../types.js" */
/** @import {Selection} from "./drawing.js" */
import { Refusal, addEdge, lengthBetween } from "./drawing.js";

/** @type {Drawing} */
const BLANK = { name: "", description: "", directed: false, root: null, nodes: [], edges: [], groups: [] };

/** What the parts of Edit mode share. The drawing itself is the store's, and changes only through `apply`. */
export class Editor {
  /**
   * @param {Player} player
   * @param {Store} store
   * @param {() => void} settled Shows the store's latest project and run, which wait while a gesture lasts.
   */
  constructor(player, store, settled) {
    this.player = player;
    this.store = store;
    this.settled = settled;
    this.drawing = BLANK;
    /** @type {Selection} In the order of selection. */
    this.selection = { vertices: [], edges: [] };
    /** @type {Target | null} What was just drawn. Typing goes to it, though it is not selected. */
    this.latest = null;
    /** Whether the pointer has placed a vertex with `latest`. Letters then name it, and are no shortcuts. */
    this.awaitsName = false;
    /** @type {"draw" | "move"} */
    this.tool = "draw";
    /** The group that clicks paint, or -1. */
    this.brush = -1;
    this.costsAreLengths = false;
    this.showsSolution = false;
    /** @type {Drag | null} */
    this.gesture = null;
    this.message = { text: "", failed: false };
    /** @type {(() => void)[]} */
    this.views = [];
    /** @type {(title: string) => void} Shows one of the inspector's tables. */
    this.openTable = () => {};
    store.report = (text, failed) => this.say(text, failed);
  }

  get active() {
    return Boolean(this.player.mode.edits);
  }

  /** What typing and the commands act on. */
  get subject() {
    const { selection, latest } = this;
    return selection.vertices.length || selection.edges.length || !latest ? selection : only(latest);
  }

  /**
   * Take up a drawing that is about to be shown.
   * @param {Drawing} drawing
   * @param {boolean} another Whether it is another graph altogether.
   */
  follow(drawing, another) {
    const old = this.drawing;
    if (drawing === old) return;
    this.gesture?.cancel();
    this.drawing = drawing;
    // Indices stay true while nothing is removed.
    if (another || drawing.nodes.length < old.nodes.length || drawing.edges.length < old.edges.length) {
      this.selection = only(null);
      this.latest = null;
    }
    if (another || drawing.groups.length < old.groups.length) this.brush = -1;
    if (another) Object.assign(this, { tool: "draw", message: { text: "", failed: false } });
  }

  /**
   * Make one change that can be undone, or say why not.
   * @param {string} label Its name in Undo.
   * @param {(drawing: Drawing) => Drawing} edit
   */
  apply(label, edit) {
    try {
      const drawing = edit(this.drawing);
      this.awaitsName = false;
      this.latest = null;
      this.message = { text: "", failed: false };
      if (isSame(drawing, this.drawing)) this.update();
      else this.store.edit(drawing, label);
      this.player.announce(`Done: ${label}.`);
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(error.message, true);
      return false;
    }
  }

  /**
   * A drawing with a new edge, at the cost that the user has chosen for new edges.
   * @param {Drawing} drawing
   * @param {number} from
   * @param {number} to
   */
  joined(drawing, from, to) {
    return addEdge(drawing, from, to, this.costsAreLengths ? lengthBetween(drawing, from, to) : 1);
  }

  /** @param {"vertex" | "edge"} kind Of what has just been added. */
  markLatest(kind) {
    this.selection = only(null);
    this.latest = { kind, index: this.drawing[kind === "edge" ? "edges" : "nodes"].length - 1 };
    this.player.refresh();
  }

  /** @param {Selection} selection */
  select(selection) {
    this.selection = selection;
    this.latest = null;
    this.message = { text: "", failed: false };
    this.player.refresh();
  }

  /**
   * @param {"draw" | "move"} tool
   * @param {number} brush
   */
  use(tool, brush = -1) {
    this.tool = tool;
    this.brush = brush;
    this.select(brush < 0 ? this.selection : only(null));
  }

  /**
   * @param {string} text
   * @param {boolean} failed
   */
  say(text, failed = false) {
    this.message = { text, failed };
    this.player.announce(text);
    this.update();
  }

  /** Bring the toolbar and the inspector up to date. */
  update() {
    if (this.active) for (const view of this.views) view();
  }

  /**
   * A point of the canvas in the drawing's own coordinates, with no more digits than a pointer can mean.
   * @param {Point} point
   */
  toDrawing(point) {
    const { frame, glyph } = this.player.canvas;
    const digits = Math.max(0, Math.min(100, Math.ceil(Math.log10(frame.unit / glyph / 3))));
    const [x, y] = [point.x / frame.unit / frame.squeeze + frame.x, point.y / frame.unit + frame.y];
    return { x: Number(x.toFixed(digits)), y: Number(y.toFixed(digits)) };
  }
}

/**
 * @param {Target | null} target
 * @returns {Selection}
 */
export function only(target) {
  return {
    vertices: target?.kind === "vertex" ? [target.index] : [],
    edges: target?.kind === "edge" ? [target.index] : [],
  };
}

/**
 * Deep equality, which is quick because an edit shares what it leaves alone.
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
function isSame(a, b) {
  if (a === b) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}
