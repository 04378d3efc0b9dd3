/** @import {Picture} from "../model/picture.js" */
/** @import {Player} from "../player.js" */
import { BODIES, EDGE_GLOWS, VERTEX_DECOR } from "../canvas/shapes.js";
import { button, fill, set, svg } from "../dom.js";

const STROKE = "M-34 0H34";
/** Marks that the player derives, and their names. */
const DERIVED = {
  "edge:bridge": "Bridge",
  "vertex:cut": "Cut vertex",
  "vertex:blocking": "Cuts a group off",
};
const ORDER = [
  ...["edge:tree", "edge:chosen", ...Object.keys(DERIVED)],
  ...["lca", "helper", "centre", "candidate"].map((role) => `vertex:${role}`),
  ...["active", "past", "region", "zone"].map((style) => `set:${style}`),
  ...["endangered", "paid", "share", "candidate", "rejected", "dropped", "first-path"].map(
    (role) => `edge:${role}`,
  ),
  ...["link:pair", "link:link"],
];
/** Entries for the modes that have no run to name them. */
const WITHOUT_A_RUN = { "edge:chosen": "Chosen", ...DERIVED };

/**
 * What each shape means. Each entry switches its layer.
 * @param {Player} player
 */
export function legend(player) {
  /** @type {{kind: string, mark: string, element: HTMLElement}[]} */
  let entries = [];

  /**
   * @param {string} key
   * @param {string} name
   */
  function entry(key, name) {
    const [kind, mark] = key.split(":");
    const { hidden } = player.canvas;
    const element = button(name, toggle, { class: "key" });
    element.prepend(swatch(kind, mark));
    set(element, { "aria-pressed": String(!hidden.has(mark)), title: `Show or hide: ${name}` });
    function toggle() {
      const show = hidden.has(mark);
      for (const one of mark === "first-path" ? [mark, "second-path"] : [mark])
        hidden[show ? "delete" : "add"](one);
      set(element, { "aria-pressed": String(show) });
      player.refresh();
    }
    return { kind, mark, element };
  }

  /** @type {object | null} What the entries were made from. */
  let source = null;
  let shown = player.graph;

  // Every load ends by setting the mode.
  player.on("mode", () => {
    const { playback, graph, mode } = player;
    if (source === (mode.legend ?? graph)) return;
    source = mode.legend ?? graph;
    // A shorter legend keeps its room, so that the graph stays where it is when the mode changes.
    const { legend } = player.slots;
    legend.style.minHeight = graph === shown ? `${legend.offsetHeight}px` : "";
    shown = graph;
    /** @type {Record<string, string>} */
    const names = playback ? { ...DERIVED } : WITHOUT_A_RUN;
    for (const key of playback?.used ?? []) names[key] = playback?.run.legend[key.split(":")[1]] ?? "";
    if (playback?.used.has("edge:candidate")) delete names["vertex:candidate"];
    const keys = mode.legend ? Object.keys(mode.legend) : ORDER.filter((key) => names[key]);
    entries = [entry("vertex:root", "Root"), entry("vertex:terminal", "Member")];
    entries.push(...keys.map((key) => entry(key, (mode.legend ?? names)[key])));
    fill(legend, ...entries.map(({ element }) => element));
  });

  // From afar some marks look plainer, and so must their swatches.
  player.canvas.rescaled = () => player.slots.legend.classList.toggle("distant", !player.canvas.readable);

  player.on("paint", (picture) => {
    const present = marksIn(picture);
    for (const { mark, element } of entries) element.classList.toggle("absent", !present.has(mark));
  });
}

/** @param {Picture} picture */
function marksIn({ on, outlines }) {
  const present = new Set(["root", "terminal", ...outlines.map(({ style }) => style)]);
  for (const marks of [...on.vertex.values(), ...on.edge.values()]) {
    for (const name in marks) if (name !== "chosen" || !marks.tree) present.add(name);
  }
  for (const { style } of on.link.values()) present.add(style);
  return present;
}

/**
 * A mark in small, drawn by the same rules as on the canvas.
 * @param {string} kind
 * @param {string} mark
 */
export function swatch(kind, mark) {
  const path = (/** @type {string} */ name, d = STROKE) => svg("path", { class: name, d });
  const line = (/** @type {string} */ roles) => svg("g", { class: `edge ${roles}` }, path("line"));
  /** @type {SVGElement[]} */
  let parts;
  if (kind === "vertex") {
    const own = mark === "root" || mark === "terminal";
    const body = path(mark === "terminal" ? "body hue-0" : "body", own ? BODIES[mark] : BODIES.plain);
    parts = [svg("g", { class: `vertex ${mark}` }, !own && path(`decor ${mark}`, VERTEX_DECOR[mark]), body)];
  } else if (kind === "set") {
    const [rim, area] = [path("rim", "M-12 0H12"), path("area", "M-12 0H12")];
    set(rim, { "stroke-width": 40 });
    set(area, { "stroke-width": 33 });
    parts = [svg("g", { class: `set ${mark}` }, rim, area)];
  } else if (kind === "link") {
    parts = [path(`link ${mark}`, "M-30 12Q0-28 30 12")];
  } else if (mark === "first-path") {
    parts = [path("glow first-path", "M-24-10H24"), path("glow second-path", "M-24 10H24")];
  } else if (EDGE_GLOWS.includes(mark)) {
    parts = [path(`glow ${mark}`, "M-24 0H24"), line("")];
  } else if (mark === "paid" || mark === "share") {
    parts = [line(""), path("gauge", "M-34 0H6")];
  } else {
    parts = [line(mark === "bridge" ? "tree bridge" : mark), ...(mark === "chosen" ? [path("core")] : [])];
  }
  const box = kind === "vertex" ? "-32 -32 64 64" : "-36 -28 72 56";
  return svg("svg", { class: `swatch of-${kind}`, viewBox: box, "aria-hidden": "true" }, ...parts);
}
