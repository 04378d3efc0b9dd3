/** @import {Editor} from "./editor.js" */
import { button, html, icon, iconButton, set, write } from "../dom.js";
import { ICONS } from "../panels/transport.js";
import { shortened } from "../words.js";
import { describe, request, travel } from "./commands.js";

const TOOL_ICONS = {
  draw: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  move: "M12 3v18M3 12h18M9 6l3-3l3 3M9 18l3 3l3-3M6 9l-3 3l3 3M18 9l3 3l-3 3",
};
/** The names in `ftgs.layout.LAYOUTS`. */
const LAYOUTS = { force: "By forces", layers: "In layers", radial: "In rings", circle: "On a circle" };

/**
 * The tools and a line of advice, where the other modes have their timeline.
 * @param {Editor} editor
 */
export function toolbar(editor) {
  const { player, store } = editor;

  /**
   * @param {"draw" | "move"} tool
   * @param {string} name
   */
  function toolButton(tool, name) {
    const element = button([icon(TOOL_ICONS[tool]), name], () => editor.use(tool), {
      title: `${name} (${name[0]})`,
    });
    editor.views.push(() =>
      set(element, { "aria-pressed": String(editor.tool === tool && editor.brush < 0) }),
    );
    return element;
  }

  /**
   * @param {"undo" | "redo"} way
   * @param {string} name
   * @param {string} key
   */
  function historyButton(way, name, key) {
    const element = iconButton(ICONS[way], name, () => travel(editor, way));
    editor.views.push(() => {
      const label = store.history.next(way);
      // Not `disabled`, which would drop the keyboard's focus at the last step.
      set(element, {
        "aria-disabled": String(!label),
        title: `${name}${label ? `: ${label}` : ""} (${key})`,
      });
    });
    return element;
  }

  const layouts = Object.entries(LAYOUTS).map(([value, name]) => html("option", { value }, name));
  const layout = html(
    "select",
    { "aria-label": "Arrange" },
    html("option", { value: "", hidden: true }, "Arrange"),
    ...layouts,
  );
  layout.addEventListener("change", () => {
    request(editor, "layout", layout.value);
    layout.value = "";
    player.focus();
  });
  const cost = html(
    "select",
    { "aria-label": "Cost of new edges" },
    html("option", { value: "unit" }, "New edges cost 1"),
    html("option", { value: "length" }, "New edges cost their length"),
  );
  cost.addEventListener("change", () => (editor.costsAreLengths = cost.value === "length"));

  const advice = html("p", { class: "advice", "data-advice": true });
  const invitation = html("p", { class: "invitation" }, "Click anywhere to place the root.");
  player.canvas.element.append(invitation);
  editor.views.push(() => {
    const { text, failed } = editor.message;
    write(advice, text || hint(editor));
    set(advice, { "data-kind": failed ? "failure" : text ? "news" : "hint", title: text || null });
    set(player.element, { "data-tool": editor.brush < 0 ? editor.tool : "paint" });
    invitation.hidden = editor.drawing.nodes.length > 0 || editor.tool !== "draw";
  });

  const tools = html(
    "div",
    { class: "row", role: "group", "aria-label": "Drawing tools" },
    toolButton("draw", "Draw"),
    toolButton("move", "Move"),
    historyButton("undo", "Undo", "Ctrl+Z"),
    historyButton("redo", "Redo", "Ctrl+Y"),
    html("span", { class: "spring" }),
    cost,
    layout,
  );
  return html("div", { class: "toolbar" }, advice, tools);
}

/**
 * What the pointer and the keys would do now.
 * @param {Editor} editor
 */
function hint(editor) {
  const { brush, drawing, selection, latest, tool } = editor;
  const { vertices, edges } = selection;
  if (brush >= 0) {
    const name = shortened(drawing.groups[brush].name, 20);
    return `Click vertices to put them in group ${name} or take them out. Click empty space when done.`;
  }
  if (vertices.length + edges.length > 1)
    return "Drag a selected vertex to move them all, or type their cost.";
  if (vertices.length) return "Drag it to move it. Click it again to rename it. Shift-click to select more.";
  if (edges.length) return "Type its cost, or click it again to change it. Shift-click to select more.";
  if (tool === "move") return "Drag a vertex to move it. Drag over empty space to select several.";
  if (latest?.kind === "vertex" && editor.awaitsName)
    return "Type its name, or draw on. Drag from it for an edge.";
  if (latest?.kind === "edge")
    return `Type a number to set the cost of ${describe(editor, editor.subject)}, or draw on.`;
  return "Click empty space for a vertex. Drag from a vertex for an edge. Click either to select it.";
}
