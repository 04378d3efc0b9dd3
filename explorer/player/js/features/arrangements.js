/** @import {Frame} from "../canvas/geometry.js" */
/** @import {Player} from "../player.js" */
/** @import {Point} from "../types.js" */
import { evenedOut, isBunched } from "../canvas/even_layout.js";
import { pointsOf } from "../canvas/geometry.js";
import { hang } from "../canvas/tree_layout.js";
import { button, set } from "../dom.js";

/** @typedef {{tool: HTMLElement, applies: () => boolean, points: () => Point[]}} Arrangement */

const LARGEST_GRAPH_WITHOUT_SPREAD = 25;

/**
 * Other places to draw the vertices in, for the eye alone: evenly spread, or with T hanging from the root,
 * where LCAs are plain to see. A graph whose vertices hide each other starts spread, unless it has a map.
 * @param {Player} player
 */
export function arrangements(player) {
  const { canvas } = player;
  const own = () => pointsOf(player.graph, canvas.frame);
  const aspect = () => canvas.element.clientWidth / canvas.element.clientHeight || 1.6;
  const spread = {
    tool: button("Spread", () => choose(spread), {
      class: "button spread",
      title: "Even out the crowded regions. Nothing is changed.",
    }),
    applies: () => player.graph.vertices.length > LARGEST_GRAPH_WITHOUT_SPREAD && !player.mode.edits,
    points: () => evenedOut(own(), aspect()),
  };
  const asTree = {
    tool: button("As tree", () => choose(asTree), {
      title: "Draw T as a rooted tree (T)",
      "data-after-opening": true,
    }),
    applies: () => Boolean(player.playback?.tree.length && player.mode.steps),
    points: () => hang(player.graph, player.playback?.tree ?? [], aspect()),
  };
  /** @type {Arrangement | null} */
  let chosen = null;
  /** @type {Arrangement | null} */
  let drawn = null;
  /** @type {Frame | null} That of the graph for which the viewer has switched Spread off. */
  let unspread = null;
  const needsSpread = () =>
    spread.applies() && !player.graph.geographic && canvas.frame !== unspread && isBunched(own());
  player.slots.tools.append(spread.tool, asTree.tool);
  player.keys.set("t", () => asTree.applies() && choose(asTree));

  /** @param {Arrangement} arrangement */
  function choose(arrangement) {
    const wasOn = arrangement === drawn;
    if (wasOn && arrangement === spread) unspread = canvas.frame;
    chosen = wasOn ? null : arrangement;
    draw();
  }

  function wanted() {
    if (!chosen?.applies()) chosen = null;
    return chosen ?? (needsSpread() ? spread : null);
  }

  function draw() {
    drawn = wanted();
    for (const one of [spread, asTree]) set(one.tool, { "aria-pressed": String(one === drawn) });
    canvas.sheet.classList.toggle("as-tree", drawn === asTree);
    canvas.rearranged = drawn !== null;
    const tree = (drawn === asTree && player.playback?.tree) || [];
    canvas.prominent = new Set(tree.flatMap((edge) => player.graph.endsOf(edge)));
    canvas.arrange(drawn?.points() ?? own(), true);
  }

  for (const { tool } of [spread, asTree]) set(tool, { "aria-pressed": "false" });
  player.on("keep", (view) => (view.arrangement = drawn === asTree ? "tree" : drawn ? "spread" : "own"));
  player.on("restore", ({ arrangement }) => {
    chosen = arrangement === "tree" ? asTree : arrangement === "spread" ? spread : null;
    unspread = arrangement === "own" ? canvas.frame : null;
    if (wanted() !== drawn) draw();
  });
  player.on("load", () => drawn && draw());
  player.on("mode", () => {
    for (const { tool, applies } of [spread, asTree]) tool.hidden = !applies();
    if (wanted() !== drawn) draw();
  });
}
