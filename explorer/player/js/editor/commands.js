/** What buttons and keys do to the selection. */
/** @import {Point} from "../types.js" */
/** @import {Selection} from "./drawing.js" */
/** @import {Editor} from "./editor.js" */
import { RADIUS, SPACING, distance } from "../canvas/geometry.js";
import { count, listing } from "../words.js";
import {
  addGroup,
  addVertex,
  changeEdges,
  changeVertices,
  lengthBetween,
  parseCost,
  remove,
  renameVertex,
  setRoot,
} from "./drawing.js";
import { only } from "./editor.js";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * "vertex a", or "2 vertices and 1 edge".
 * @param {Editor} editor
 * @param {Selection} selection
 */
export function describe({ player }, { vertices, edges }) {
  if (vertices.length + edges.length === 1) {
    return player.graph.nameOf({ kind: edges.length ? "edge" : "vertex", index: edges[0] ?? vertices[0] });
  }
  const parts = [
    vertices.length ? count(vertices.length, "vertex", "vertices") : "",
    edges.length ? count(edges.length, "edge") : "",
  ];
  return listing(parts.filter(Boolean));
}

/**
 * Whether a vertex there would not overlap another.
 * @param {Editor} editor
 * @param {Point} point
 */
export function hasRoom({ player: { canvas } }, point, gap = 2 * RADIUS * canvas.glyph) {
  return canvas.points.every((other) => distance(point, other) > gap);
}

/**
 * @param {Editor} editor
 * @param {Point} point
 */
export function placeVertex(editor, point) {
  editor.apply("new vertex", (drawing) => addVertex(drawing, editor.toDrawing(point)));
  editor.awaitsName = true;
  editor.markLatest("vertex");
}

/**
 * A vertex without a pointer: at a free place near the selected vertices, and joined to them.
 * @param {Editor} editor
 */
export function sproutVertex(editor) {
  const { camera, points, element, glyph } = editor.player.canvas;
  const { vertices } = editor.selection;
  const middle = camera.toWorld({ x: element.clientWidth / 2, y: element.clientHeight / 2 });
  const centre = points[vertices.at(-1) ?? -1] ?? middle;
  const gap = 0.9 * SPACING * Math.min(1, glyph);
  let point = centre;
  for (let turn = 1; !hasRoom(editor, point, gap); turn++) {
    const [reach, angle] = [gap * Math.sqrt(1 + turn / 8), turn * GOLDEN_ANGLE];
    point = { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle) };
  }
  editor.apply("new vertex", (drawing) =>
    vertices.reduce(
      (grown, vertex) => editor.joined(grown, drawing.nodes.length, vertex),
      addVertex(drawing, editor.toDrawing(point)),
    ),
  );
  if (vertices.length) editor.select(only({ kind: "vertex", index: points.length }));
  else editor.markLatest("vertex");
  camera.reveal(point);
}

/**
 * Join the selected vertices in the order in which they were selected.
 * @param {Editor} editor
 */
export function connect(editor) {
  const { vertices } = editor.selection;
  if (vertices.length < 2) return editor.say("Select two or more vertices to connect them.", true);
  editor.apply(vertices.length > 2 ? "new edges" : "new edge", (drawing) =>
    vertices.slice(1).reduce((grown, to, place) => editor.joined(grown, vertices[place], to), drawing),
  );
  editor.markLatest("edge");
}

/**
 * @param {Editor} editor
 * @param {Selection} selection
 */
export function erase(editor, selection = editor.subject) {
  const what = describe(editor, selection);
  if (!what) return;
  editor.apply(`deletion of ${what}`, (drawing) => remove(drawing, selection));
  editor.say(`Deleted ${what}. Undo brings it back.`);
}

/**
 * @param {Editor} editor
 * @param {number[]} vertices
 */
export function makeRoot(editor, vertices = editor.subject.vertices) {
  if (vertices.length !== 1) return editor.say("Select one vertex to make it the root.", true);
  const { graph } = editor.player;
  const held = graph.groupsOf[vertices[0]].map((group) => graph.groups[group]);
  const gone = held.filter(({ members }) => members.length === 1);
  const names = (/** @type {typeof held} */ groups) => listing(groups.map(({ name }) => name));
  editor.apply("new root", (drawing) => setRoot(drawing, vertices[0]));
  const [subject, verb] = gone.length > 1 ? ["Groups", "are"] : ["Group", "is"];
  if (gone.length)
    editor.say(`${subject} ${names(gone)} had only the new root, and ${verb} gone. Undo takes that back.`);
  else if (held.length) editor.say(`No group may hold the root, so it has left ${names(held)}.`);
}

/**
 * A group of the selected vertices. The root is left out, as it is often still selected from being made.
 * @param {Editor} editor
 * @param {boolean} paints Whether clicks then add members. They always do for an empty group.
 */
export function makeGroup(editor, paints = false) {
  const members = editor.selection.vertices.filter((vertex) => vertex !== editor.player.graph.root);
  if (!editor.apply("new group", (drawing) => addGroup(drawing, members))) return;
  if (members.length && !paints) editor.select(only(null));
  else editor.use(editor.tool, editor.drawing.groups.length - 1);
}

/**
 * @param {Editor} editor
 * @param {Point} shift On the canvas.
 * @param {number[]} vertices
 */
export function move(editor, shift, vertices = editor.subject.vertices) {
  const { points } = editor.player.canvas;
  const { latest } = editor;
  const moved = (/** @type {number} */ vertex) =>
    editor.toDrawing({ x: points[vertex].x + shift.x, y: points[vertex].y + shift.y });
  editor.apply("move", (drawing) => changeVertices(drawing, vertices, moved));
  if (latest?.kind === "vertex" && vertices.includes(latest.index)) editor.markLatest("vertex");
}

/**
 * @param {Editor} editor
 * @param {number} vertex
 * @param {string} text
 */
export function rename(editor, vertex, text) {
  return editor.apply("new name", (drawing) => renameVertex(drawing, vertex, text));
}

/**
 * Give one cost to the selected edges, or without any to the selected vertices.
 * @param {Editor} editor
 * @param {Selection} selection
 * @param {string} text
 */
export function setCost(editor, { vertices, edges }, text) {
  const done = editor.apply("new cost", (drawing) => {
    const cost = parseCost(text);
    return edges.length
      ? changeEdges(drawing, edges, () => ({ cost }))
      : changeVertices(drawing, vertices, () => ({ cost }));
  });
  const [kind, other] = edges.length ? ["edge", "vertex"] : ["vertex", "edge"];
  if (done && editor.player.graph.variant.costs === other) {
    editor.say(`Saved. It shows and counts once Costs, in the sidebar, is “${kind}” or “both”.`);
  }
  return done;
}

/**
 * @param {Editor} editor
 * @param {number[]} edges
 */
export function costByLength(editor, edges) {
  const ends = editor.player.graph.edges;
  editor.apply("lengths as costs", (drawing) =>
    changeEdges(drawing, edges, (edge) => ({ cost: lengthBetween(drawing, ends[edge].u, ends[edge].v) })),
  );
}

/**
 * @param {Editor} editor
 * @param {number[]} edges
 */
export function reverse(editor, edges) {
  editor.apply("reversal", (drawing) =>
    changeEdges(drawing, edges, (e) => ({
      source: drawing.edges[e].target,
      target: drawing.edges[e].source,
    })),
  );
}

/**
 * @param {Editor} editor
 * @param {"undo" | "redo"} way
 */
export function travel(editor, way) {
  const label = editor.store.history.next(way);
  if (label === undefined) return editor.say(`There is nothing to ${way}.`);
  editor.selection = only(null);
  editor.latest = null;
  editor.store[way]();
  editor.say(`${way === "undo" ? "Undone" : "Redone"}: ${label}.`);
}

/**
 * Have the server change the drawing.
 * @param {Editor} editor
 * @param {"layout" | "suggest"} kind
 * @param {string} value
 */
export function request(editor, kind, value = "") {
  editor.select(only(null));
  editor.store.request({ kind, value });
}
