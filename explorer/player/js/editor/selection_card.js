/** @import {Editor} from "./editor.js" */
/** @import {Part} from "./fields.js" */
import { button, html, write } from "../dom.js";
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

  /**
   * @param {string} text
   * @param {string} title
   * @param {() => unknown} applies
   * @param {() => void} run
   */
  const action = (text, title, applies, run) => when(applies, button(text, run, { title }));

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
    when(
      () => !anything(),
      html(
        "p",
        { class: "quiet" },
        "Click a vertex or an edge to change it. Shift-click, or drag a box with Move, for several.",
      ),
    ),
    when(
      anything,
      holding(
        html("div", { class: "labelled" }),
        when(oneVertex, holding(html("label"), "Name", name)),
        holding(html("label"), costTitle, cost),
      ),
    ),
    holding(
      html("div", { class: "row" }),
      action(
        "Root",
        "Make it the root (R)",
        () => oneVertex() && vertices()[0] !== player.graph.root,
        () => makeRoot(editor),
      ),
      action(
        "Group",
        "Make a new group of the selected vertices (G)",
        () => editor.selection.vertices.length,
        () => makeGroup(editor),
      ),
      action(
        "Connect",
        "Join them in the order of selection (C)",
        () => vertices().length > 1 && !edges().length,
        () => connect(editor),
      ),
      action(
        "Length",
        "Take each edge's length as its cost",
        () => edges().length,
        () => costByLength(editor, edges()),
      ),
      action(
        "Reverse",
        "Turn the arcs round",
        () => edges().length && editor.drawing.directed,
        () => reverse(editor, edges()),
      ),
      action("Delete", "Delete the selection (Delete)", anything, () => erase(editor)),
    ),
  );
  return {
    element: card.element,
    sync() {
      write(title, describe(editor, editor.subject) || "Nothing selected");
      write(costTitle, edges().length && vertices().length ? "Cost of the edges" : "Cost");
      card.sync();
    },
  };
}
