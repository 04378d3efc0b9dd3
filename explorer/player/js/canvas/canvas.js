/** @import {Curve, Frame} from "./geometry.js" */
/** @import {Graph} from "../model/graph.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Point, Target} from "../types.js" */
import { html, set, svg } from "../dom.js";
import { count } from "../words.js";
import { Camera } from "./camera.js";
import { DistantMarks } from "./distant.js";
import { EdgeLayer } from "./edges.js";
import { RADIUS, boxAround, curvesOf, distance, frameOf, pointsOf } from "./geometry.js";
import { LabelLayer } from "./labels.js";
import { OutlineLayer } from "./outlines.js";
import { VertexLayer } from "./vertices.js";

// Glyphs grow and shrink with the zoom between these sizes on screen. Beyond, only the distances do.
const SMALLEST_GLYPH = 0.16;
const LARGEST_GLYPH = 1.15;
const SMALLEST_READABLE = 0.42;
const MARGIN = 46;

/** The drawing of a graph: it paints pictures, and says what lies under a point. */
export class Canvas {
  /** @param {Graph} graph */
  constructor(graph) {
    this.graph = graph;
    /** @type {Frame} */
    this.frame = frameOf(graph);
    /** @type {Point[]} */
    this.points = [];
    /** @type {Curve[]} */
    this.curves = [];
    /** World units per unit of a glyph's size. */
    this.glyph = 1;
    this.readable = true;
    /** Called when either of those has changed. */
    this.rescaled = () => {};
    /** @type {Set<string>} The marks whose layer is switched off. */
    this.hidden = new Set();
    /** @type {Picture | null} */
    this.picture = null;
    this.vertices = new VertexLayer(this);
    this.edges = new EdgeLayer(this);
    this.distant = new DistantMarks(this);
    this.outlines = new OutlineLayer(this);
    this.labels = new LabelLayer(this);
    /** For whatever a mode draws on top, in world units. */
    this.overlay = svg("g", { class: "overlay" });
    const { outlines, edges, vertices, distant, labels } = this;
    // The browser keeps each layer as a picture. From afar, no step changes the second or the last.
    const layers = [
      [outlines.sets, edges.glows, distant.glows, edges.gauges.batch.element],
      [edges.element],
      [distant.lines, outlines.links, distant.decor],
      [vertices.element, edges.texts, labels.element, this.overlay],
    ];
    /** The picture from the bottom up, in world units. */
    this.worlds = layers.map((parts) => svg("g", {}, ...parts));
    const sheets = this.worlds.map((world) => svg("svg", { class: "layer" }, world));
    this.sheet = html("div", { class: "sheet", role: "img" }, ...sheets);
    this.element = html("div", { class: "viewport" }, this.sheet);
    this.camera = new Camera(this.element, this.sheet, this.worlds, () => this.rescale());
    new ResizeObserver(() => this.camera.fitted && this.fit()).observe(this.element);
  }

  /**
   * Draw a graph without marks.
   * @param {Graph} graph
   * @param {boolean} keepView Whether it is a new version of the graph on screen, which should stay where it is.
   */
  show(graph, keepView) {
    const drawn = keepView && graph.file === this.graph.file;
    this.graph = graph;
    this.picture = null;
    if (drawn) return;
    if (!keepView) this.frame = frameOf(graph);
    const size = `${count(graph.vertices.length, "vertex", "vertices")} and ${count(graph.edges.length, "edge")}`;
    set(this.sheet, { "aria-label": `A graph with ${size}` });
    this.vertices.build();
    this.edges.build();
    this.arrange(pointsOf(graph, this.frame), !keepView);
  }

  /**
   * Move the vertices.
   * @param {Point[]} points
   * @param {boolean} refit
   */
  arrange(points, refit) {
    this.points = points;
    this.curves = curvesOf(this.graph, points);
    if (!refit) return this.place();
    this.glyph = NaN;
    this.fit();
    if (Number.isNaN(this.glyph)) this.rescale();
  }

  fit() {
    const box = boxAround(this.points);
    this.camera.fit(box, MARGIN);
    // Captions have their places only now, and long ones may need more room.
    const half = MARGIN - 4;
    const corners = [
      { x: box.left - half, y: box.top - half },
      { x: box.right + half, y: box.bottom + half },
    ];
    this.camera.fit(boxAround([...corners, ...this.labels.corners]), MARGIN - half);
    const { clientWidth: x, clientHeight: y } = this.element;
    this.labels.room = boxAround(
      [
        { x: 0, y: 0 },
        { x, y },
      ].map((corner) => this.camera.toWorld(corner)),
    );
    if (this.picture) this.paint(this.picture);
  }

  /** Follow a new zoom. Glyph sizes come in steps, so that most zooms redraw nothing. */
  rescale() {
    const { scale, fittedScale } = this.camera;
    // Fewer vertices leave room for larger ones, even where a few lie close together.
    const smallest = Math.max(SMALLEST_GLYPH, Math.min(0.36, 4.5 / Math.sqrt(this.points.length)));
    const wanted = Math.max(smallest, Math.min(Math.max(LARGEST_GLYPH, fittedScale), scale)) / scale;
    const glyph = 2 ** (Math.round(2 * Math.log2(wanted)) / 2);
    const readable = scale * glyph >= SMALLEST_READABLE;
    if (glyph === this.glyph && readable === this.readable) return;
    this.glyph = glyph;
    this.readable = readable;
    this.sheet.style.setProperty("--glyph", `${glyph}px`);
    this.sheet.classList.toggle("distant", !readable);
    this.place();
    this.rescaled();
  }

  place() {
    for (const layer of [this.vertices, this.edges, this.outlines, this.labels]) layer.place();
    if (this.picture) this.paint(this.picture);
  }

  /** @param {Picture} picture */
  paint(picture) {
    this.picture = picture;
    for (const layer of [this.vertices, this.edges, this.distant, this.labels, this.outlines])
      layer.paint(picture);
    this.labels.sweep();
  }

  /**
   * The vertex under a point of the world, else the edge.
   * @param {Point} point
   * @returns {Target | null}
   */
  hit(point) {
    const pixel = 1 / this.camera.scale;
    const vertex = nearest(
      this.points,
      (other) => distance(point, other),
      (RADIUS + 3) * this.glyph + 2 * pixel,
    );
    if (vertex >= 0) return { kind: "vertex", index: vertex };
    const edge = nearest(this.curves, (curve) => curve.distanceTo(point), 12 * pixel);
    return edge >= 0 ? { kind: "edge", index: edge } : null;
  }

  /**
   * Where a vertex is, or an edge's label, in world units.
   * @param {Target} target
   * @returns {Point}
   */
  locate({ kind, index }) {
    return kind === "vertex"
      ? this.points[index]
      : (this.labels.edgePlaces[index] ?? this.curves[index].at(0.5));
  }
}

/**
 * The index of the nearest item within reach, or -1.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} gapTo
 * @param {number} reach
 */
function nearest(items, gapTo, reach) {
  let best = -1;
  items.forEach((item, index) => {
    const gap = gapTo(item);
    if (gap < reach) [best, reach] = [index, gap];
  });
  return best;
}
