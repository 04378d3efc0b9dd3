/** @import {Curve, Frame} from "./geometry.js" */
/** @import {Still} from "./motion.js" */
/** @import {Shape} from "./shapes.js" */
/** @import {Graph} from "../model/graph.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Point, Target} from "../types.js" */
import { html, set, svg } from "../dom.js";
import { count } from "../words.js";
import { Camera } from "./camera.js";
import { EdgeLayer } from "./edges.js";
import { arcBetween, boxAround, curvesOf, distance, frameOf, pointsOf, widestGap } from "./geometry.js";
import { LabelLayer } from "./labels.js";
import { LandLayer } from "./land.js";
import { MarkLayer } from "./mark_layer.js";
import { LIMITS, RADII, SMALLEST } from "./marks.js";
import { Motion } from "./motion.js";
import { RegionLayer } from "./regions.js";
import { shapesOf } from "./shapes.js";
import { VertexLayer } from "./vertices.js";

/** Sizes on screen, where 1 is that of `marks.json`. Each part stops shrinking where it would be lost. */
const LEAST = { ...SMALLEST, line: 0.34, textInside: 0.72, text: 1 };
const LARGEST = 1.25;
/** Around a fitted graph, in pixels. Names beside the vertices need more at the sides, which a phone lacks. */
const MARGIN = { top: 44, side: 46, sideWithNames: 66, sideOnPhone: 28 };
const PHONE_WIDTH = 480;
/** Close up, a larger graph is drawn only around the view. The browser would else prepare all of it at each step. */
const MOST_DRAWN_WHOLE = 200;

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
    /** World units for one pixel of a vertex's size, of a line's width, and of a text's. */
    this.glyph = this.pen = this.type = 1;
    /** The scale that they belong to. */
    this.zoom = 1;
    /** Whether the view is near enough for details, and for text inside vertices. */
    this.readable = this.roomInside = true;
    this.shortNames = true;
    /** Whether the vertices are drawn elsewhere than at their own positions. */
    this.rearranged = false;
    /** @type {Set<number>} The vertices that this arrangement leaves room to name, even from afar. */
    this.prominent = new Set();
    /** @type {(() => void)[]} Called when the view has changed. */
    this.viewListeners = [];
    /** @type {Map<number, number>} The edges that a run will buy, ranked by when. Sets follow them, and text avoids them. */
    this.edgeRank = new Map();
    /** @type {Map<number, Set<string>>} The badges that a run will put beside each vertex. Names leave them room. */
    this.badges = new Map();
    /** @type {Set<string>} The arcs that a run will draw, likewise. */
    this.pairs = new Set();
    /** @type {Map<string, Curve>} */
    this.arcs = new Map();
    /** @type {Picture | null} */
    this.picture = null;
    /** @type {Map<string, Shape>} */
    this.shapes = new Map();
    /** @type {Motion | null} */
    this.motion = null;
    /** Whether the layers hold only the part of the graph around the view. */
    this.cropped = false;
    /** Whether another picture is about to be painted, so that a new view need not paint this one. */
    this.superseded = false;
    /** The vertices and edges far from a close view. They tell their roles, and cost the browser nothing. */
    this.offstage = svg("svg", { display: "none" });
    this.land = new LandLayer(this);
    this.vertices = new VertexLayer(this);
    this.edges = new EdgeLayer(this);
    this.marks = new MarkLayer(this);
    this.regions = new RegionLayer(this);
    this.labels = new LabelLayer(this);
    /** For whatever a mode draws on top, in world units. */
    this.overlay = svg("g", { class: "overlay" });
    const { sleeve, halo, tick, line, arc, ring, badge, cross, pointer } = this.marks.channels;
    // The browser keeps each layer as a picture. From afar, a step changes only every other one.
    const layers = [
      [this.land.element],
      [this.regions.element, this.labels.clearings, sleeve, halo],
      [this.edges.element],
      [arc, tick, line, cross],
      [this.vertices.element],
      [ring, badge, pointer, this.labels.element, this.overlay],
    ];
    /** The picture from the bottom up, in world units. */
    this.worlds = layers.map((parts) => svg("g", {}, ...parts));
    const sheets = this.worlds.map((world) => svg("svg", { class: "layer" }, world));
    this.sheet = html("div", { class: "sheet", role: "img" }, ...sheets, this.offstage);
    this.element = html("div", { class: "viewport" }, this.sheet);
    const moved = () => this.viewListeners.forEach((listener) => listener());
    this.camera = new Camera(this.element, this.sheet, this.worlds, moved, () => this.rescale());
    new ResizeObserver(() => (this.camera.fitted ? this.fit() : this.camera.settle())).observe(this.element);
  }

  /**
   * Draw a graph without marks.
   * @param {Graph} graph
   * @param {boolean} keepView Whether it is a new version of the graph on screen, which should stay where it is.
   */
  show(graph, keepView) {
    const drawn = keepView && graph.file === this.graph.file;
    this.rest();
    this.graph = graph;
    this.picture = null;
    this.regions.forests.clear();
    if (drawn) {
      this.regions.place();
      return this.labels.place();
    }
    if (!keepView) this.frame = frameOf(graph);
    const size = `${count(graph.vertices.length, "vertex", "vertices")} and ${count(graph.edges.length, "edge")}`;
    set(this.sheet, { "aria-label": `A graph with ${size}` });
    // On a map, names stand beside their places at every zoom.
    this.shortNames =
      !graph.geographic &&
      graph.vertices.every((_, v) => [...graph.vertexName(v)].length <= LIMITS.lettersInside);
    this.offstage.replaceChildren();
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
    this.camera.crops = points.length > MOST_DRAWN_WHOLE;
    this.curves = curvesOf(this.graph, points);
    this.arcs.clear();
    this.regions.forests.clear();
    if (!refit) return this.place();
    this.fit();
  }

  fit() {
    // The points may be new, so all is placed again even at the same zoom.
    this.glyph = NaN;
    const wanted = this.shortNames ? MARGIN.side : MARGIN.sideWithNames;
    const side = this.element.clientWidth < PHONE_WIDTH ? MARGIN.sideOnPhone : wanted;
    const bulges = this.curves.filter(({ bend }) => bend).map((curve) => curve.at(0.5));
    this.camera.fit(boxAround([...this.points, ...bulges]), { x: side, y: MARGIN.top });
    if (Number.isNaN(this.glyph)) this.rescale();
  }

  /**
   * Glide to the view for the next picture, which the caller paints at once.
   * @param {() => void} change
   */
  moveOn(change) {
    this.superseded = true;
    this.camera.glide(change);
    this.superseded = false;
  }

  /** Follow a new view. */
  rescale() {
    const { scale: zoom, fittedScale, drawnPart } = this.camera;
    const { width, height } = this.camera.size;
    // Fewer vertices leave room for larger ones, even where a few lie close together.
    const roomy = Math.sqrt((width * height) / (this.points.length || 1)) / 150;
    const largest = LARGEST * Math.max(1, Math.min(fittedScale, height / 620));
    const size = Math.max(LEAST.vertex, Math.min(0.9, roomy), Math.min(largest, 1.1 * zoom));
    if (size / zoom === this.glyph && zoom === this.zoom && !drawnPart && !this.cropped)
      return this.rewrite();
    this.zoom = zoom;
    this.glyph = size / zoom;
    this.pen = Math.max(size, LEAST.line + (1 - LEAST.line) * size) / zoom;
    this.type = Math.max(size, LEAST.text) / zoom;
    this.readable = size >= LEAST.detail;
    this.roomInside = size >= LEAST.textInside;
    this.sheet.classList.toggle("distant", !this.readable);
    this.place();
  }

  /** Texts keep inside the view, so a pan lays them out again. */
  rewrite() {
    this.labels.place();
    if (this.picture && !this.superseded) this.labels.paint(this.picture);
  }

  place() {
    this.rest();
    this.cropped = this.camera.drawnPart !== null;
    this.sheet.classList.toggle("cropped", this.cropped);
    for (const layer of [this.land, this.vertices, this.edges, this.marks, this.regions, this.labels])
      layer.place();
    if (this.picture && !this.superseded) this.paint(this.picture);
  }

  /**
   * @param {Picture} picture
   * @param {number} direction 1 or -1 if it is the step after or before the one on screen, which then moves to it.
   */
  paint(picture, direction = 0) {
    if (direction) this.rest();
    const from = this.still();
    this.picture = picture;
    this.shapes = shapesOf(picture);
    for (const layer of [this.vertices, this.edges, this.regions, this.labels]) layer.paint(picture);
    const to = /** @type {Still} */ (this.still());
    this.marks.follow(picture);
    if (direction && from && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      const [earlier, later] = direction > 0 ? [from, to] : [to, from];
      this.motion = new Motion(this, earlier, later, direction < 0, () => this.finish());
      set(this.sheet, { "data-moving": true });
    }
    this.marks.paint(this.shapes, this.motion?.keys ?? new Set());
  }

  /** @returns {Still | null} */
  still() {
    return this.picture && { picture: this.picture, shapes: this.shapes, regions: this.regions.regions };
  }

  /** Stop any motion. What it drew is missing until the next `paint`. */
  rest() {
    this.motion?.stop();
    this.motion = null;
    set(this.sheet, { "data-moving": null });
  }

  /** Show the end of any motion at once. */
  finish() {
    if (!this.motion) return;
    this.rest();
    this.marks.paint(this.shapes, new Set());
  }

  /** Whether the vertices hold their names. Otherwise the members hold their group's letters. */
  get namesInside() {
    return this.shortNames && this.roomInside;
  }

  /** @param {number} vertex */
  textInside(vertex) {
    const { graph } = this;
    if (this.namesInside) return graph.vertexName(vertex);
    const groups = graph.groupsOf[vertex];
    const holdsLetters = this.roomInside && groups.length === 1 && vertex !== graph.root;
    const letters = holdsLetters ? graph.groupLetters[groups[0]] : "";
    return [...letters].length <= LIMITS.lettersInside ? letters : "";
  }

  /**
   * In world units.
   * @param {number} vertex
   */
  radiusOf(vertex) {
    const { graph, glyph, pen } = this;
    // The root and the members must be found from afar too.
    if (vertex === graph.root) return RADII.root * pen;
    if (this.namesInside) return RADII.named * glyph;
    return graph.groupsOf[vertex].length
      ? RADII.member * pen
      : Math.max(RADII.plain * glyph, RADII.speck * this.type);
  }

  get largestRadius() {
    return RADII.root * this.pen;
  }

  /**
   * The side of a vertex that its edges leave freest, in radians.
   * @param {number} vertex
   */
  openSide(vertex) {
    const { graph, points, curves } = this;
    const { x, y } = points[vertex];
    const controls = graph.incident[vertex].map((edge) => curves[edge].control);
    return widestGap(controls.map((control) => Math.atan2(control.y - y, control.x - x)));
  }

  /** @param {string} ends A link's, as "u-v". */
  arcOf(ends) {
    const [from, to] = ends.split("-").map((vertex) => this.points[Number(vertex)]);
    const arc = this.arcs.get(ends) ?? arcBetween(from, to, this.points);
    this.arcs.set(ends, arc);
    return arc;
  }

  /**
   * The vertex under a point of the world, else the edge. A label counts as what it labels.
   * @param {Point} point
   * @returns {Target | null}
   */
  hit(point) {
    const pixel = 1 / this.camera.scale;
    const reach = Math.max(RADII.named * this.glyph, this.readable ? 10 * pixel : 0) + 5 * pixel;
    const vertex = nearest(this.points, (other) => distance(point, other), reach);
    if (vertex >= 0) return { kind: "vertex", index: vertex };
    const gapTo = (/** @type {Curve} */ curve) => curve.distanceTo(point);
    const near = nearest(this.curves, gapTo, 12 * pixel);
    const isOnLine = near >= 0 && gapTo(this.curves[near]) < 3 * pixel;
    return (!isOnLine && this.labels.hit(point)) || (near >= 0 ? { kind: "edge", index: near } : null);
  }

  /**
   * Where a vertex is, or an edge's cost, in world units.
   * @param {Target} target
   * @returns {Point}
   */
  locate({ kind, index }) {
    return kind === "vertex"
      ? this.points[index]
      : (this.labels.costPlace(index) ?? this.curves[index].at(0.5));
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
