/** @import {Canvas} from "./canvas.js" */
/** @import {Picture} from "../model/picture.js" */
import { fill, set, svg } from "../dom.js";
import { at } from "./geometry.js";
import { BODIES, RADII, TEXTS, hueClass, styleOf, themed } from "./marks.js";
import { circle } from "./path_data.js";
import { textWidth } from "./placer.js";
import { rolesIn } from "./shapes.js";

const SMALLEST_TYPE = 12;

/**
 * A vertex's disc, or the root's square, around (0, 0).
 * @param {keyof BODIES} kind
 * @param {number} radius
 */
export function body(kind, radius) {
  const side = 2 * radius - 6;
  const square = `M${-side / 2} ${-radius}h${side}q3 0 3 3v${side}q0 3-3 3h${-side}q-3 0-3-3v${-side}q0-3 3-3Z`;
  const d = kind === "root" ? square : circle({ x: 0, y: 0 }, radius);
  return svg("path", { class: "body", d, style: styleOf(BODIES[kind], 1) });
}

/** The vertices, with what is written inside them. Painting touches only those that have changed. */
export class VertexLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.element = svg("g", { class: "vertices" });
    /** @type {{node: SVGGElement, own: string[], roles: string, look: string, shown: boolean}[]} */
    this.views = [];
  }

  build() {
    const { graph } = this.canvas;
    this.element.replaceChildren();
    this.views = graph.vertices.map(({ id }, vertex) => {
      const groups = graph.groupsOf[vertex];
      const own = vertex === graph.root ? ["root"] : groups.length ? ["terminal"] : [];
      const node = svg("g", { "data-vertex": id, "data-roles": own.join(" ") });
      set(node, { class: groups.length ? `vertex ${hueClass(groups[0])}` : "vertex" });
      return { node: this.element.appendChild(node), own, roles: own.join(" "), look: "", shown: true };
    });
  }

  place() {
    const { points, glyph, camera, offstage } = this.canvas;
    this.views.forEach((view, vertex) => {
      const shown = camera.draws(points[vertex]);
      if (shown !== view.shown) (shown ? this.element : offstage).append(view.node);
      view.shown = shown;
      if (!shown) return;
      this.dress(vertex, view.look.startsWith("used"));
      // A speck is the same at every zoom, and takes its size from here.
      const unit = view.look.startsWith("speck") ? this.canvas.radiusOf(vertex) / RADII.plain : glyph;
      view.node.setAttribute("transform", at(points[vertex], unit));
    });
  }

  /**
   * @param {number} vertex
   * @param {boolean} used Whether the solution or the step has any use for it.
   */
  dress(vertex, used) {
    const { canvas } = this;
    const view = this.views[vertex];
    // A hollow disc that is hardly wider than a line would look like a gap in it.
    const plain = canvas.roomInside ? (used ? "used" : "unused") : "speck";
    const kind = view.own[0] === "root" ? "root" : view.own.length ? "member" : plain;
    const text = canvas.textInside(vertex);
    const radius = canvas.radiusOf(vertex) / canvas.glyph;
    const own = kind === "speck" ? RADII.plain : radius;
    const look = `${kind} ${own.toFixed(1)} ${text} ${text && (canvas.type / canvas.glyph).toFixed(1)}`;
    if (look === view.look) return;
    view.look = look;
    const { size, weight, colour } = TEXTS.inside;
    const ink = { root: "paper", member: "on-group", used: colour, unused: "quiet", speck: colour }[kind];
    // The letters shrink less than their disc, as long as they fit into it.
    const wanted = Math.max(size, (SMALLEST_TYPE * canvas.type) / canvas.glyph);
    const fitting =
      text && Math.min(wanted, (size * 1.7 * radius) / textWidth(text, size, weight)).toFixed(1);
    const style = `font-size:${fitting}px;font-weight:${kind === "unused" ? 400 : weight};fill:${themed(ink)}`;
    fill(view.node, body(kind, own), text && svg("text", { style }, text));
  }

  /** @param {Picture} picture */
  paint(picture) {
    const { graph, roomInside } = this.canvas;
    // Until something is chosen, no vertex matters less than another.
    const used = new Uint8Array(graph.vertices.length).fill(Number(!picture.having("edge", "chosen").length));
    // From afar the difference would not show, and a jump would redraw every vertex.
    for (const [edge, marks] of roomInside ? picture.on.edge : []) {
      if (marks.chosen || marks.tree || marks.focus)
        used[graph.edges[edge].u] = used[graph.edges[edge].v] = 1;
    }
    this.views.forEach((view, vertex) => {
      const marks = picture.on.vertex.get(vertex);
      const roles = marks ? [...view.own, ...rolesIn(marks)].join(" ") : (view.own[0] ?? "");
      if (roles !== view.roles) view.node.setAttribute("data-roles", (view.roles = roles));
      if (roomInside && view.shown) this.dress(vertex, Boolean(used[vertex] || marks?.focus));
    });
  }
}
