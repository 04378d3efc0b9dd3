/** @import {Editor} from "./editor.js" */
/** @import {Part} from "./fields.js" */
import { button, html, quiet, write } from "../dom.js";
import {
  connect,
  costByLength,
  describe,
  erase,
  makeGroup,
  makeRoot,
  rename,
  reverse,
  setCost,
} from "./commands.js";
import { field, holding } from "./fields.js";

const INVITATION =
  "Click a vertex or an edge to change it. Shift-click, or drag a box with Move, for several.";

/**
 * What is selected, and what can be done with it.
 * @param {Editor} editor
 * @returns {Part}
 */
export function selectionCard(editor) {
  const { player } = editor;
  const vertices = () => editor.subject.vertices;
  const edges = () => editor.subject.edges;
  const oneVertex = () => vertices().length === 1 && !edges().length;
  const anything = () => vertices().length + edges().length > 0;

  /**
   * @param {() => unknown} applies
   * @param {Part | HTMLElement} part
   * @returns {Part}
   */
  function when(applies, part) {
    const { element, sync } = "sync" in part ? part : { element: part, sync: null };
    return {
      element,
      sync() {
        if (!applies() && element.matches(":focus-within")) player.focus();
        element.hidden = !applies();
        if (applies()) sync?.();
      },
    };
  }

  const canBeRoot = () => oneVertex() && vertices()[0] !== player.graph.root;
  const canBeGrouped = () => editor.selection.vertices.length;
  const canBeJoined = () => vertices().length > 1 && !edges().length;
  const hasEdges = () => edges().length;
  const hasArcs = () => edges().length && editor.drawing.directed;
  /** @type {[text: string, title: string, applies: () => unknown, run: () => void][]} */
  const actions = [
    ["Root", "Make it the root (R)", canBeRoot, () => makeRoot(editor)],
    ["Group", "Make a new group of the selected vertices (G)", canBeGrouped, () => makeGroup(editor)],
    ["Connect", "Join them in the order of selection (C)", canBeJoined, () => connect(editor)],
    ["Length", "Take each edge's length as its cost", hasEdges, () => costByLength(editor, edges())],
    ["Reverse", "Turn the arcs round", hasArcs, () => reverse(editor, edges())],
    ["Delete", "Delete the selection (Delete)", anything, () => erase(editor)],
  ];
  const buttons = actions.map(([text, title, applies, run]) => when(applies, button(text, run, { title })));

  const name = field(
    () => ({ label: "Name", value: oneVertex() ? player.graph.vertexName(vertices()[0]) : "" }),
    (text) => oneVertex() && rename(editor, vertices()[0], text),
  );
  const cost = field(
    () => {
      const { nodes, edges: all } = editor.drawing;
      const costs = new Set(
        edges().length ? edges().map((e) => all[e].cost) : vertices().map((v) => nodes[v].cost),
      );
      return { label: "Cost", value: costs.size === 1 ? ([...costs][0] ?? 0) : "" };
    },
    (text) => setCost(editor, editor.subject, text),
    { inputmode: "decimal", placeholder: "Mixed" },
  );
  const [title, costTitle] = [html("h3"), html("span")];
  const card = holding(
    html("div", { class: "card selection" }),
    title,
    when(() => !anything(), quiet(INVITATION)),
    when(
      anything,
      holding(
        html("div", { class: "labelled" }),
        when(oneVertex, holding(html("label"), "Name", name)),
        holding(html("label"), costTitle, cost),
      ),
    ),
    holding(html("div", { class: "row" }), ...buttons),
  );
  let { selection } = editor;
  return {
    element: card.element,
    sync() {
      if (selection !== editor.selection && !editor.latest && anything()) player.reveal(card.element);
      selection = editor.selection;
      write(title, describe(editor, editor.subject) || "Nothing selected");
      write(costTitle, edges().length && vertices().length ? "Cost of the edges" : "Cost");
      card.sync();
    },
  };
}
