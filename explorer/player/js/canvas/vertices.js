/** @import {Canvas} from "./canvas.js" */
/** @import {Picture} from "../model/picture.js" */
import { set, svg } from "../dom.js";
import { BODIES, VERTEX_DECOR, at, decorShown, rolesIn } from "./shapes.js";

export const HUES = 8;

/** @param {string} name */
export function fitsInside(name) {
  return [...name].length <= 3;
}

/** The vertices on the canvas. Painting touches only those whose roles changed. From afar, see `DistantMarks`. */
export class VertexLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.element = svg("g", { class: "vertices" });
    /** @type {{node: SVGGElement, own: string[], look: string, decor: SVGElement[]}[]} */
    this.views = [];
    /** @type {number[]} */
    this.marked = [];
  }

  build() {
    const { graph } = this.canvas;
    this.marked = [];
    this.views = graph.vertices.map(({ id }, vertex) => {
      const groups = graph.groupsOf[vertex];
      const kind = vertex === graph.root ? "root" : groups.length ? "terminal" : "plain";
      const own = kind === "plain" ? [] : [kind];
      const name = graph.vertexName(vertex);
      const node = svg(
        "g",
        { "data-vertex": id, "data-roles": own.join(" "), class: ["vertex", ...own].join(" ") },
        svg("path", { class: groups.length ? `body hue-${groups[0] % HUES}` : "body", d: BODIES[kind] }),
        fitsInside(name) && svg("text", { class: name.length > 2 ? "name tight" : "name" }, name),
      );
      return { node, own, look: "|", decor: [] };
    });
    this.element.replaceChildren();
    for (const { node } of this.views) this.element.append(node);
  }

  place() {
    const { points, glyph } = this.canvas;
    this.views.forEach(({ node }, vertex) => node.setAttribute("transform", at(points[vertex], glyph)));
  }

  /** @param {Picture} picture */
  paint(picture) {
    const { hidden, readable } = this.canvas;
    const marked = [...picture.on.vertex.keys()];
    for (const vertex of new Set([...this.marked, ...marked])) {
      const view = this.views[vertex];
      const roles = rolesIn(picture.on.vertex.get(vertex));
      const shown = readable ? roles.filter((role) => !hidden.has(role)) : [];
      const look = `${roles}|${shown}`;
      if (look === view.look) continue;
      view.look = look;
      set(view.node, {
        "data-roles": [...view.own, ...roles].join(" "),
        class: ["vertex", ...view.own, ...shown].join(" "),
      });
      view.decor.forEach((shape) => shape.remove());
      view.decor = decorShown(shown).map((role) =>
        svg("path", { class: `decor ${role}`, d: VERTEX_DECOR[role] }),
      );
      view.node.prepend(...view.decor);
    }
    this.marked = marked;
  }
}
