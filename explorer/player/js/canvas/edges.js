/** @import {Canvas} from "./canvas.js" */
/** @import {Picture} from "../model/picture.js" */
import { set, svg } from "../dom.js";
import { PLAIN_EDGE, styleOf } from "./marks.js";
import { arrowhead } from "./path_data.js";
import { rolesIn } from "./shapes.js";

/** The plain edges. Each tells its roles, and `MarkLayer` draws them, so no step repaints this layer. */
export class EdgeLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.element = svg("g", { class: "edges" });
    /** @type {{node: SVGGElement, roles: string, shown: boolean}[]} */
    this.views = [];
    /** @type {number[]} */
    this.marked = [];
  }

  build() {
    const { graph } = this.canvas;
    this.marked = [];
    this.element.replaceChildren();
    this.views = graph.edges.map((_, edge) => {
      const parts = [svg("path", { class: "line" }), graph.directed && svg("path", { class: "arrow" })];
      const node = svg("g", { "data-edge": edge, "data-roles": "" }, ...parts);
      return { node: this.element.appendChild(node), roles: "", shown: true };
    });
  }

  place() {
    const { canvas } = this;
    set(this.element, { style: styleOf(PLAIN_EDGE, canvas.pen) });
    this.views.forEach((view, edge) => {
      const shown = canvas.camera.drawsPartOf(canvas.curves[edge].box);
      if (shown !== view.shown) (shown ? this.element : canvas.offstage).append(view.node);
      view.shown = shown;
      if (!shown) return;
      const { children } = view.node;
      set(children[0], { d: canvas.curves[edge].path });
      if (children[1]) set(children[1], { d: arrowhead(canvas, edge, canvas.pen) });
    });
  }

  /** @param {Picture} picture */
  paint(picture) {
    const marked = [...picture.on.edge.keys()];
    for (const edge of [...this.marked.filter((edge) => !picture.on.edge.has(edge)), ...marked]) {
      const [view, roles] = [this.views[edge], rolesIn(picture.on.edge.get(edge)).join(" ")];
      if (roles !== view.roles) view.node.setAttribute("data-roles", (view.roles = roles));
    }
    this.marked = marked;
  }
}
