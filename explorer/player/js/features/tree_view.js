/** @import {Graph} from "../model/graph.js" */
/** @import {Player} from "../player.js" */
/** @import {Point} from "../types.js" */
import { SPACING, pointsOf } from "../canvas/geometry.js";
import { button, set } from "../dom.js";

/**
 * A switch that redraws the graph with T hanging from the root, where LCAs are plain to see.
 * @param {Player} player
 */
export function treeView(player) {
  let on = false;
  const tool = button("As tree", () => draw(!on), { title: "Draw T as a rooted tree (T)" });
  player.slots.tools.append(tool);
  player.keys.set("t", () => tool.hidden || draw(!on));

  /** @param {boolean} asTree */
  function draw(asTree) {
    const { graph, canvas, playback } = player;
    on = asTree;
    set(tool, { "aria-pressed": String(on) });
    canvas.sheet.classList.toggle("as-tree", on);
    canvas.arrange(on && playback ? hang(graph, playback.tree) : pointsOf(graph, canvas.frame), true);
  }

  player.on("load", () => {
    if (on) draw(Boolean(player.playback?.tree.length));
    set(tool, { "aria-pressed": String(on) });
  });
  player.on("mode", () => {
    tool.hidden = !player.playback?.tree.length || !player.mode.steps;
    if (tool.hidden && on) draw(false);
  });
}

/**
 * One row for each depth and the leaves evenly apart. Other vertices take a free place near their neighbours.
 * @param {Graph} graph
 * @param {number[]} tree
 * @returns {Point[]}
 */
function hang(graph, tree) {
  const inTree = new Set(tree);
  const depth = new Map([[graph.root, 0]]);
  /** @type {Map<number, number[]>} */
  const children = new Map();
  const order = [];
  for (const stack = [graph.root]; stack.length;) {
    const vertex = /** @type {number} */ (stack.pop());
    const below = graph.incident[vertex]
      .filter((edge) => inTree.has(edge))
      .map((edge) => graph.across(edge, vertex));
    const fresh = [...new Set(below)].filter((child) => !depth.has(child));
    fresh.sort((a, b) => (graph.vertices[a].x ?? 0) - (graph.vertices[b].x ?? 0));
    for (const child of fresh) depth.set(child, (depth.get(vertex) ?? 0) + 1);
    children.set(vertex, fresh);
    order.push(vertex);
    stack.push(...fresh);
  }
  /** @type {Point[]} In columns and rows. */
  const cells = [];
  /** @type {Set<string>} */
  const taken = new Set();
  const key = (/** @type {number} */ x, /** @type {number} */ y) => `${x} ${y}`;
  const leaves = order.filter((vertex) => !children.get(vertex)?.length).length;
  const pitch = Math.ceil(Math.sqrt(1.3 * graph.vertices.length) / leaves);
  const columns = leaves * pitch;
  let passed = 0;
  for (const vertex of order.reverse()) {
    const below = (children.get(vertex) ?? []).map((child) => cells[child].x);
    const x = below.length ? (Math.min(...below) + Math.max(...below)) / 2 : pitch * passed++;
    cells[vertex] = { x, y: depth.get(vertex) ?? 0 };
    for (const column of [Math.floor(x), Math.ceil(x)]) taken.add(key(column, cells[vertex].y));
  }
  for (const vertex of graph.vertices.keys()) {
    if (cells[vertex]) continue;
    const near = graph.incident[vertex].map((edge) => cells[graph.across(edge, vertex)]).filter(Boolean);
    const mean = (/** @type {"x" | "y"} */ axis) =>
      near.reduce((sum, cell) => sum + cell[axis] / near.length, 0);
    const choices = [0, 1, -1, 2, -2].map((hop) => Math.round(mean("x")) + hop);
    for (let y = Math.round(mean("y")) + 1; !cells[vertex]; y++) {
      const x = choices.find((x) => x >= -1 && x <= columns && !taken.has(key(x, y)));
      if (x !== undefined) cells[vertex] = { x, y };
    }
    taken.add(key(cells[vertex].x, cells[vertex].y));
  }
  const rows = cells.reduce((most, { y }) => Math.max(most, y), 1);
  const column = Math.max(1.1, Math.min(2.2, (1.3 * rows) / columns));
  return cells.map(({ x, y }) => ({ x: x * column * SPACING, y: y * 1.05 * SPACING }));
}
