/** @import {Canvas} from "./canvas.js" */
/** @import {Picture} from "../model/picture.js" */
import { set, svg } from "../dom.js";
import { figure } from "../words.js";
import { GaugeLayer } from "./gauges.js";
import { RADIUS } from "./geometry.js";
import { EDGE_GLOWS, at, edgeRolesShown, glowClass, pill, rolesIn } from "./shapes.js";

/**
 * @typedef {object} EdgeView
 * @property {SVGGElement} node
 * @property {SVGPathElement} line
 * @property {SVGPathElement | null} arrow
 * @property {SVGElement[]} extras Glows, and the core of a double line.
 * @property {SVGGElement | null} label
 * @property {string} look
 * @property {string} text What the label says in place of the plain cost.
 */

/** The edges on the canvas, with their costs. Painting touches only those whose look changed. From afar, see `DistantMarks`. */
export class EdgeLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.element = svg("g", { class: "edges" });
    this.glows = svg("g", { class: "glows" });
    this.gauges = new GaugeLayer(canvas);
    /** What replaces a cost lies above every line and vertex. */
    this.texts = svg("g", { class: "notes" });
    /** @type {EdgeView[]} */
    this.views = [];
    /** @type {number[]} */
    this.marked = [];
  }

  build() {
    const { graph } = this.canvas;
    this.marked = [];
    this.views = graph.edges.map((_, edge) => {
      const line = svg("path", { class: "line" });
      const arrow = graph.directed ? svg("path", { class: "arrow", d: "M7 0L-7 7L-4 0L-7-7Z" }) : null;
      const node = svg("g", { "data-edge": edge, "data-roles": "", class: "edge" }, line, arrow);
      return { node, line, arrow, extras: [], label: null, look: "", text: "" };
    });
    this.element.replaceChildren();
    this.glows.replaceChildren();
    this.texts.replaceChildren();
    for (const { node } of this.views) this.element.append(node);
  }

  place() {
    const { curves, glyph } = this.canvas;
    this.views.forEach((view, edge) => {
      const curve = curves[edge];
      set(view.line, { d: curve.path });
      view.look = "";
      if (!view.arrow) return;
      const t = Math.max(0.5, 1 - ((RADIUS + 12) * glyph) / curve.length);
      const [tip, tail] = [curve.at(t), curve.at(t - 0.01)];
      const angle = (Math.atan2(tip.y - tail.y, tip.x - tail.x) * 180) / Math.PI;
      set(view.arrow, { transform: `${at(tip, glyph)} rotate(${angle.toFixed(0)})` });
    });
  }

  /**
   * The cost as shown, or nothing where edges are free.
   * @param {number} edge
   */
  costText(edge) {
    const { graph } = this.canvas;
    return graph.variant.costs === "vertex" ? "" : figure(graph.edges[edge].cost, 4);
  }

  /**
   * Redraw an edge's label at the place that was found for it.
   * @param {number} edge
   */
  relabel(edge) {
    const view = this.views[edge];
    const place = this.canvas.labels.edgePlaces[edge];
    const text = view.text || (place?.crowded ? "" : this.costText(edge));
    view.label?.remove();
    view.label = place && text ? pill(text, view.text ? "cost busy" : "cost") : null;
    if (!place || !view.label) return;
    view.label.setAttribute("transform", at(place, this.canvas.glyph));
    (view.text ? this.texts : view.node).append(view.label);
  }

  /** @param {Picture} picture */
  paint(picture) {
    const { hidden, curves, readable } = this.canvas;
    const marked = [...picture.on.edge.keys()];
    const layers = [...hidden].join();
    for (const edge of [...this.marked.filter((edge) => !picture.on.edge.has(edge)), ...marked]) {
      const view = this.views[edge];
      const marks = picture.on.edge.get(edge) ?? {};
      const worded = this.gauges.add(edge, marks, picture);
      const text = (!hidden.has("note") && marks.note) || worded;
      if (text !== view.text) {
        view.text = text;
        this.relabel(edge);
      }
      const roles = rolesIn(marks);
      const look = `${roles}|${layers}|${Boolean(worded)}`;
      if (look === view.look) continue;
      view.look = look;
      const shown = readable ? edgeRolesShown(marks, hidden) : [];
      const classes = ["edge", ...shown, ...(worded ? ["gauged"] : [])];
      set(view.node, { "data-roles": roles.join(" "), class: classes.join(" ") });
      view.extras.forEach((extra) => extra.remove());
      view.extras = EDGE_GLOWS.filter((role) => shown.includes(role)).map((role) =>
        this.glows.appendChild(svg("path", { class: glowClass(role, marks), d: curves[edge].path })),
      );
      if (!shown.includes("chosen")) continue;
      const core = svg("path", { class: "core", d: curves[edge].path });
      view.line.after(core);
      view.extras.push(core);
    }
    this.gauges.batch.paint();
    this.marked = marked;
  }
}
