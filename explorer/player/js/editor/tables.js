/** The edges and the vertices as tables. */
/** @import {Editor} from "./editor.js" */
/** @import {Part} from "./fields.js" */
import { button, html, set } from "../dom.js";
import { erase, makeRoot, rename, setCost, sproutVertex } from "./commands.js";
import { setEnds, vertexNamed } from "./drawing.js";
import { only } from "./editor.js";
import { deleter, field, holding, pagedRows } from "./fields.js";
import { paste } from "./paste.js";

const NUMBER = { inputmode: "decimal", class: "number" };

/**
 * @param {Editor} editor
 * @returns {Part}
 */
export function edgeTable(editor) {
  const { player } = editor;

  /** @param {() => number} edge */
  function row(edge) {
    const name = () => `edge ${player.graph.edgeName(edge())}`;
    const itself = () => only({ kind: "edge", index: edge() });
    const end = (/** @type {"u" | "v"} */ side, /** @type {string} */ word) =>
      field(
        () => ({
          label: `${word} of ${name()}`,
          value: player.graph.vertexName(player.graph.edges[edge()][side]),
        }),
        (text) =>
          editor.apply("new end", (drawing) => {
            const ends = { ...player.graph.edges[edge()] };
            ends[side] = vertexNamed(drawing, text);
            return setEnds(drawing, edge(), ends.u, ends.v);
          }),
      );
    const cost = field(
      () => ({ label: `Cost of ${name()}`, value: player.graph.edges[edge()].cost }),
      (text) => setCost(editor, itself(), text),
      NUMBER,
    );
    const cells = player.lights(html("div", { class: "cells" }), itself);
    const remove = deleter(name, () => erase(editor, itself()));
    return holding(cells, end("u", "Start"), end("v", "End"), cost, remove);
  }

  const list = html("textarea", {
    rows: 2,
    "aria-label": "Edges to add",
    placeholder: "Type or paste: a b 2\nb c 3.5",
  });
  const add = button("Add", () => {
    const text = list.value;
    // The text stays until its edges have arrived, so that a mistake in it can be mended.
    if (text.trim()) paste(editor, text, () => list.value === text && (list.value = ""));
  });
  addEventListener("beforeunload", (event) => list.value.trim() && event.preventDefault());
  const rows = pagedRows(
    "edges",
    () => editor.drawing.edges.length,
    (edge) => player.graph.edgeName(edge),
    row,
    ["From", "To", "Cost"],
  );
  return holding(html("div"), html("div", { class: "adder" }, list, add), rows);
}

/**
 * @param {Editor} editor
 * @returns {Part}
 */
export function vertexTable(editor) {
  const { player } = editor;

  /** @param {() => number} vertex */
  function row(vertex) {
    const name = () => `vertex ${player.graph.vertexName(vertex())}`;
    const itself = () => only({ kind: "vertex", index: vertex() });
    const title = field(
      () => ({ label: `Name of ${name()}`, value: player.graph.vertexName(vertex()) }),
      (text) => rename(editor, vertex(), text),
    );
    const cost = field(
      () => ({ label: `Cost of ${name()}`, value: player.graph.vertices[vertex()].cost ?? 0 }),
      (text) => setCost(editor, itself(), text),
      NUMBER,
    );
    const element = button("", () => makeRoot(editor, [vertex()]), { class: "root-switch" });
    const sync = () =>
      set(element, {
        "aria-label": `Make ${name()} the root`,
        "aria-pressed": String(player.graph.root === vertex()),
      });
    const cells = player.lights(html("div", { class: "cells" }), itself);
    const remove = deleter(name, () => erase(editor, itself()));
    return holding(cells, title, cost, { element, sync }, remove);
  }

  const rows = pagedRows(
    "vertices",
    () => editor.drawing.nodes.length,
    (v) => player.graph.vertexName(v),
    row,
    ["Name", "Cost", "Root"],
  );
  const add = button("+ New vertex", () => sproutVertex(editor), { title: "New vertex (N)" });
  return holding(html("div", { class: "vertex-table" }), add, rows);
}
