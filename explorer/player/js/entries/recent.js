/** The entry point of the Open menu's list of drawings that this browser keeps. */
/** @import {Host} from "../component.js" */
import { boxAround } from "../canvas/geometry.js";
import { button, download, fill, html, svg } from "../dom.js";
import { restoreRequest } from "../session/autosave.js";
import { sharedStore } from "../session/store.js";
import { forget, recordText, records } from "../session/storage.js";
import { count, listing } from "../words.js";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const SKETCH = { width: 56, height: 40, margin: 3, mostEdges: 400 };

/**
 * The graph in small, by which one knows it sooner than by its name.
 * @param {Pick<ReturnType<typeof records>[number], "nodes" | "edges">} record
 */
function sketch({ nodes, edges }) {
  const { width, height, margin, mostEdges } = SKETCH;
  const points = new Map(nodes.map(({ id, x, y }) => [id, { x: Number(x) || 0, y: Number(y) || 0 }]));
  const { left, top, right, bottom } = boxAround([...points.values()]);
  const scale = Math.min(
    (width - 2 * margin) / (right - left || 1),
    (height - 2 * margin) / (bottom - top || 1),
  );
  const place = (/** @type {string | undefined} */ id) => {
    const { x = left, y = top } = points.get(id) ?? {};
    return `${width / 2 + (x - (left + right) / 2) * scale} ${height / 2 + (y - (top + bottom) / 2) * scale}`;
  };
  const lines = edges.slice(0, mostEdges).map(({ source, target }) => `M${place(source)}L${place(target)}`);
  const dots = nodes.slice(0, mostEdges).map(({ id }) => `M${place(id)}h0`);
  return svg(
    "svg",
    { width, height, stroke: "currentColor", "stroke-linecap": "round", "aria-hidden": "true" },
    svg("path", { d: lines.join(""), opacity: 0.45 }),
    svg("path", { d: dots.join(""), "stroke-width": nodes.length > 30 ? 1.5 : 3.5 }),
  );
}

/** @param {Host<unknown>} host */
export function main({ parentElement }) {
  const store = sharedStore();

  /** @param {ReturnType<typeof records>[number]} record */
  function row({ key, readable, name, nodes, edges, time }) {
    const when = time > 0 && time < 8e15 ? WHEN.format(time) : "";
    const size = `${count(nodes.length, "vertex", "vertices")}, ${count(edges.length, "edge")}`;
    const facts = [readable ? size : "Damaged, or from a newer release", when];
    const names = listing(nodes.map(({ id, label }) => String(label || id)));
    const title = html("b", {}, name || (readable ? "Untitled" : "Unreadable"));
    const lines = [names, facts.filter(Boolean).join(" · ")].map((text) =>
      html("small", { title: text }, text),
    );
    const about = [sketch({ nodes, edges }), html("span", {}, title, ...lines)];
    if (key === store.history.present?.openGraph.key)
      return html("p", {}, ...about, html("small", {}, "On screen"));
    const first = readable
      ? button("Open", () => store.request(restoreRequest(key)))
      : button("Download", () => download(new Blob([recordText(key) ?? ""]), "saved-drawing.txt"));
    // The one thing that Undo cannot bring back takes a second click.
    const second = button("Forget", (event) => {
      if (second.textContent === "Forget") second.textContent = "Really forget";
      else if (event.detail < 2) {
        forget(key);
        store.autosave.save(false);
        show();
      }
    });
    return html("p", { "data-saved": name }, ...about, first, second);
  }

  function show() {
    const rows = records().filter(({ edited }) => edited);
    const none =
      !rows.length && html("small", {}, "Whatever you open, paste or draw on is kept here, in this browser.");
    fill(parentElement, html("div", { class: "ftgs-menu" }, none, ...rows.map(row)));
  }

  store.watchers.set("recent", () => parentElement.isConnected && show());
  show();
}
