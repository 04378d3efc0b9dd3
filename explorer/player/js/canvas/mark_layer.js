/** @import {Canvas} from "./canvas.js" */
/** @import {Shape} from "./shapes.js" */
/** @import {Picture} from "../model/picture.js" */
import { set, svg } from "../dom.js";
import { Batch } from "./batch.js";
import { LIMITS, MARKS, hueClass, styleOf } from "./marks.js";
import { curveOf, pathOf } from "./path_data.js";

/** Pointers and failures are few, and must be found at any zoom. */
const ALWAYS_LARGE = ["cross", "pointer"];

/** The shapes on the canvas. Those that rest are drawn in batches, since thousands may change in one jump. */
export class MarkLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    /** @type {Record<string, SVGGElement>} */
    this.channels = {};
    /** @type {Record<string, SVGGElement>} One for each mark. The earlier in the table lies on top. */
    this.groups = {};
    for (const { id, channel } of Object.values(MARKS)) {
      this.groups[id] = svg("g", { "data-mark": id });
      (this.channels[channel] ??= svg("g", { class: "marks" })).prepend(this.groups[id]);
    }
    /** @type {Map<string, Batch>} By mark and strength. */
    this.batches = new Map();
    this.smallSubject = true;
  }

  /** Forget the batches, whose widths belong to the old zoom. */
  place() {
    for (const batch of this.batches.values()) batch.element.remove();
    this.batches.clear();
  }

  /**
   * The length of one pixel of a shape's size, in world units.
   * @param {Shape} shape
   */
  unitOf({ mark, strength }) {
    const { pen, type } = this.canvas;
    if (ALWAYS_LARGE.includes(mark.channel)) return type;
    return strength === "subject" ? (this.smallSubject ? type : pen) * (mark.emphasis ?? 1) : pen;
  }

  /**
   * @param {Shape} shape
   * @param {number} opacity
   */
  styleOf(shape, opacity = 1) {
    const { mark, strength } = shape;
    return styleOf(mark, this.unitOf(shape), {
      opacity: opacity * (strength === "receded" ? (mark.recedes ?? 1) : 1),
      // Far away, a gauge's dots are finer than a pixel and slow to draw.
      dashed: this.canvas.readable || !mark.gauge,
    });
  }

  /**
   * Take up a picture's subject, which sets some sizes and the colour of paths.
   * @param {Picture} picture
   */
  follow({ subject, focusedGroup }) {
    // A small subject keeps its size when the graph is seen from afar.
    const smallSubject = subject.vertices.length + subject.edges.length <= LIMITS.smallSubject;
    if (smallSubject !== this.smallSubject) this.place();
    this.smallSubject = smallSubject;
    set(this.channels.sleeve, { class: focusedGroup < 0 ? "marks" : `marks ${hueClass(focusedGroup)}` });
  }

  /**
   * @param {Map<string, Shape>} shapes
   * @param {Set<string>} moving The keys of those that a motion draws for now.
   */
  paint(shapes, moving) {
    const { canvas } = this;
    for (const [key, shape] of shapes) {
      if (moving.has(key) || !this.draws(shape)) continue;
      const near = shape.mark.on === "vertex" ? canvas.points[shape.element] : curveOf(canvas, shape).control;
      this.batchOf(shape).add(near, pathOf(canvas, shape, this.unitOf(shape)));
    }
    for (const batch of this.batches.values()) batch.paint();
  }

  /**
   * Whether a shape is near enough to the view.
   * @param {Shape} shape
   */
  draws(shape) {
    const { camera, points } = this.canvas;
    if (!camera.drawnPart) return true;
    return shape.mark.on === "vertex"
      ? camera.draws(points[shape.element])
      : camera.drawsPartOf(curveOf(this.canvas, shape).box);
  }

  /** @param {Shape} shape */
  batchOf(shape) {
    const { mark, strength } = shape;
    // A mark that does not recede stays in one batch, so that a new subject does not redraw it.
    const look = strength === "receded" && mark.recedes === undefined ? "even" : strength;
    const key = `${mark.id} ${look}`;
    let batch = this.batches.get(key);
    if (!batch) {
      this.batches.set(key, (batch = new Batch()));
      set(batch.element, { style: this.styleOf(shape), "data-strength": look });
      this.groups[mark.id][look === "subject" ? "append" : "prepend"](batch.element);
    }
    return batch;
  }

  /**
   * A path of its own, for a shape that moves.
   * @param {Shape} shape
   */
  addMoving(shape) {
    return this.groups[shape.mark.id].appendChild(svg("path", { class: "moving" }));
  }
}
