/** @import {Canvas} from "./canvas.js" */
/** @import {Picture} from "../model/picture.js" */
import { set, svg } from "../dom.js";
import { Batch } from "./batch.js";
import { spelt } from "./geometry.js";
import { EDGE_GLOWS, VERTEX_DECOR, decorShown, edgeRolesShown, glowClass, rolesIn } from "./shapes.js";

/**
 * The marks of a graph seen from afar, where thousands may change in one jump. They are drawn in batches,
 * on layers apart from the plain edges and vertices, which then need not be drawn again.
 */
export class DistantMarks {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.glows = svg("g", { class: "glows" });
    this.lines = svg("g");
    this.decor = svg("g");
    /** @type {Map<string, Batch>} By the classes that give each its look. */
    this.batches = new Map();
    for (const role of EDGE_GLOWS) {
      for (const bridge of [false, true]) this.batch(this.glows, glowClass(role, { bridge }));
    }
    for (const role in VERTEX_DECOR) this.batch(this.decor, `decor ${role}`);
  }

  /** @param {Picture} picture */
  paint(picture) {
    if (!this.canvas.readable) {
      this.addEdges(picture);
      this.addVertices(picture);
    }
    for (const batch of this.batches.values()) batch.paint();
  }

  /** @param {Picture} picture */
  addEdges(picture) {
    const { curves, hidden } = this.canvas;
    for (const [edge, marks] of picture.on.edge) {
      const { control, path } = curves[edge];
      let look = "";
      for (const role of edgeRolesShown(marks, hidden)) {
        if (EDGE_GLOWS.includes(role)) this.batch(this.glows, glowClass(role, marks)).add(control, path);
        else look += ` ${role}`;
      }
      if (look) this.batch(this.lines, "line", `edge${look}`).add(control, path);
    }
  }

  /** @param {Picture} picture */
  addVertices(picture) {
    const { points, hidden, glyph } = this.canvas;
    set(this.decor, { transform: `scale(${glyph})` });
    for (const [vertex, marks] of picture.on.vertex) {
      const point = points[vertex];
      const start = `M${spelt({ x: point.x / glyph, y: point.y / glyph })}`;
      for (const role of decorShown(rolesIn(marks).filter((role) => !hidden.has(role)))) {
        this.batch(this.decor, `decor ${role}`).add(point, start + VERTEX_DECOR[role]);
      }
    }
  }

  /**
   * The batch for a look. A new one goes on top of its layer.
   * @param {SVGGElement} layer
   * @param {string} name
   * @param {string} [around]
   */
  batch(layer, name, around) {
    let batch = this.batches.get(around ?? name);
    if (!batch) {
      this.batches.set(around ?? name, (batch = new Batch(name, around)));
      layer.append(batch.element);
    }
    return batch;
  }
}
