/** How much of an edge is filled from each end: by the duals that pay for it, or by its LP value. */
/** @import {Canvas} from "./canvas.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Marks} from "../types.js" */
import { figure } from "../words.js";
import { Batch } from "./batch.js";
import { RADIUS } from "./geometry.js";

/** From afar, a gauge has only this many lengths. Finer ones would not show, but would be redrawn. */
const NOTCHES = 6;

export class GaugeLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.batch = new Batch("gauge");
  }

  /**
   * Add an edge's gauge to the batch. Returns what it says, if anything.
   * @param {number} edge
   * @param {Marks} marks
   * @param {Picture} picture
   */
  add(edge, marks, picture) {
    const { graph, curves, glyph, hidden, readable, edges } = this.canvas;
    const paid = hidden.has("paid") ? 0 : picture.valueOf(marks.paid);
    const share = hidden.has("share") ? 0 : (marks.share ?? 0);
    if (marks.chosen || !(paid > 0 || share > 0)) return "";
    const { u, v, cost } = graph.edges[edge];
    const lead = Math.max(-paid, Math.min(paid, picture.potential[u] - picture.potential[v]));
    const parts = paid ? [(paid + lead) / 2 / cost, (paid - lead) / 2 / cost] : [share / 2, share / 2];
    const curve = curves[edge];
    // The stretch under each end's vertex is no part of the gauge.
    const covered = Math.min(0.3, (RADIUS * glyph) / curve.length);
    const reach = (/** @type {number} */ part) =>
      Math.min(1, covered + (readable ? part : Math.floor(part * NOTCHES) / NOTCHES) * (1 - 2 * covered));
    if (parts[0] > 1e-9) this.batch.add(curve.control, curve.stretch(0, reach(parts[0])));
    if (parts[1] > 1e-9) this.batch.add(curve.control, curve.stretch(1 - reach(parts[1]), 1));
    if (!readable) return "";
    return paid ? `${figure(paid, 3)}/${edges.costText(edge)}` : `x = ${figure(share, 2)}`;
  }
}
