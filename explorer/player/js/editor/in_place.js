/** @import {Target} from "../types.js" */
/** @import {Editor} from "./editor.js" */
import { html, set } from "../dom.js";
import { rename, setCost } from "./commands.js";

/**
 * A text box that lies over a vertex or an edge, for its name or its cost.
 * @param {Editor} editor
 * @returns {(typed?: string, namesNewest?: boolean) => void} Opens it on the subject, where a typed key begins
 *   a cost, or for the name of the newest vertex.
 */
export function inPlace(editor) {
  const { player } = editor;
  const { canvas } = player;
  const input = html("input", { class: "in-place", hidden: true, autocomplete: "off", enterkeyhint: "done" });
  canvas.element.append(input);
  /** @type {{commit: (text: string) => boolean, drawing: object, target: Target} | null} */
  let open = null;

  /** @param {boolean} keeps Whether what was typed should count. */
  function close(keeps) {
    const closing = open;
    open = null;
    const done = !closing || !keeps || closing.drawing !== editor.drawing || closing.commit(input.value);
    if (!done && input.matches(":focus")) {
      open = closing;
      return set(input, { "aria-invalid": "true" });
    }
    if (input.matches(":focus")) player.focus();
    input.hidden = true;
  }

  function place() {
    if (!open) return;
    if (open.drawing !== editor.drawing || !editor.active) return close(false);
    const { x, y } = canvas.camera.toViewport(canvas.locate(open.target));
    const width = `${Math.max(4, Math.min(24, input.value.length + 3))}ch`;
    Object.assign(input.style, { left: `${x}px`, top: `${y}px`, width });
  }

  input.addEventListener("input", place);
  input.addEventListener("blur", () => open && close(true));
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (!isComposing && (key === "Enter" || key === "Escape")) close(key === "Enter");
  });
  canvas.element.addEventListener("wheel", () => open && close(true), { passive: true });
  // The mouse events that follow the tap that opened the box would take its focus again.
  canvas.element.addEventListener("touchend", (event) => {
    if (open && event.target !== input && event.cancelable) event.preventDefault();
  });
  player.on("paint", place);

  return (typed, namesNewest = false) => {
    const { drawing } = editor;
    const subject = namesNewest ? { vertices: [drawing.nodes.length - 1], edges: [] } : editor.subject;
    const { vertices, edges } = subject;
    if (!vertices.length && !edges.length) return;
    /** @type {Target} */
    const target = edges.length ? { kind: "edge", index: edges[0] } : { kind: "vertex", index: vertices[0] };
    const names = namesNewest || (!typed && !edges.length);
    const commit = (/** @type {string} */ text) =>
      names ? rename(editor, target.index, text) : setCost(editor, subject, text);
    input.value =
      typed ?? (names ? player.graph.vertexName(target.index) : `${drawing.edges[edges[0]].cost}`);
    set(input, {
      hidden: false,
      "aria-invalid": null,
      "aria-label": `${names ? "Name" : "Cost"} of ${player.graph.nameOf(target)}`,
      inputmode: names ? "text" : "decimal",
    });
    open = { commit, drawing, target };
    canvas.camera.reveal(canvas.locate(target));
    place();
    input.focus({ preventScroll: true });
    if (!typed) input.select();
  };
}
