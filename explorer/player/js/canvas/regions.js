/** @import {Canvas} from "./canvas.js" */
/** @import {Mark} from "./marks.js" */
/** @import {Outline, Picture} from "../model/picture.js" */
/** @import {Point} from "../types.js" */
import { set, svg } from "../dom.js";
import { boxAround, contains, distance, meet, spelt, widened } from "./geometry.js";
import { MARKS, PADDING, REGIONS, themed } from "./marks.js";
import { spread } from "./spread.js";

const LARGEST_GRAPH_WITH_HOLES = 300;
const MOST_FLOWING = 60;

/**
 * A vertex set as it is drawn.
 * @typedef {object} Region
 * @property {string} key The same for the same drawing.
 * @property {Outline} outline
 * @property {Mark} mark
 * @property {"subject" | "even" | "receded"} strength
 * @property {number} level How many sets lie within it, one in the other.
 * @property {number} padding How far it reaches beyond its members' centres.
 * @property {number[]} forest
 * @property {ReturnType<typeof boxAround>} box Around its members and its forest.
 * @property {SVGGElement} node
 */

/**
 * Vertex sets, as soft regions under the graph. A region is a broad stroke along a spanning forest of its
 * members, with a hole for any other vertex in the way, so it holds its members and nothing else.
 */
export class RegionLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.drawn = svg("g");
    /** Sets that are not drawn still tell their members, as an element's roles do. */
    this.undrawn = svg("g");
    this.element = svg(
      "g",
      { class: "sets", style: `--recedes:${REGIONS.recedes}` },
      this.drawn,
      this.undrawn,
    );
    /** @type {Region[]} From the smallest up. */
    this.regions = [];
    /** @type {Map<string, SVGGElement>} */
    this.listed = new Map();
    /** @type {Map<string, number[]>} Those found so far, by their outlines' keys. */
    this.forests = new Map();
  }

  /** Forget the drawings. The regions stay, since a motion may start from them. */
  place() {
    for (const region of this.regions) region.padding = this.paddingAt(region.level);
    this.drawn.replaceChildren();
    if (this.canvas.picture) return;
    this.regions = [];
    this.list([]);
  }

  /** @param {number} level */
  paddingAt(level) {
    return (PADDING.first + level * PADDING.perLevel) * this.canvas.glyph;
  }

  /** @param {Picture} picture */
  paint(picture) {
    const { points } = this.canvas;
    const old = new Map(this.regions.filter(({ node }) => node.parentNode).map((one) => [one.key, one]));
    const levelAt = new Uint8Array(points.length);
    const shown = picture.outlines.filter((outline) => picture.shows(outline));
    // From the smallest set up, each is padded more than those that it meets, and goes under them.
    /** @type {Element | null} */
    let above = null;
    this.regions = shown
      .sort((a, b) => a.members.length - b.members.length)
      .map((outline) => {
        const deepest = outline.members.reduce((most, vertex) => Math.max(most, levelAt[vertex]), 0);
        const level = Math.min(PADDING.mostLevels, deepest);
        for (const vertex of outline.members) levelAt[vertex] = level + 1;
        const key = `${outline.key}|${level}`;
        const padding = this.paddingAt(level);
        const { node, forest, box } = old.get(key) ?? this.build(outline, padding);
        old.delete(key);
        const strength = outline.focus ? "subject" : picture.hasSubject ? "receded" : "even";
        /** @type {Region} */
        const region = {
          key,
          outline,
          mark: MARKS[outline.style],
          strength,
          level,
          padding,
          forest,
          box,
          node,
        };
        this.dress(region);
        if (!node.parentNode) this.drawn.insertBefore(node, above);
        above = node;
        return region;
      });
    for (const { node } of old.values()) node.remove();
    this.list(picture.outlines.filter((outline) => !picture.shows(outline)));
  }

  /** @param {Outline[]} outlines */
  list(outlines) {
    const old = this.listed;
    this.listed = new Map();
    for (const outline of outlines) {
      const node = old.get(outline.key) ?? this.undrawn.appendChild(this.nodeOf(outline));
      set(node, { "data-style": outline.style });
      this.listed.set(outline.key, node);
      old.delete(outline.key);
    }
    for (const node of old.values()) node.remove();
  }

  /** @param {Outline} outline */
  nodeOf({ key, members }) {
    const ids = members.map((vertex) => this.canvas.graph.vertices[vertex].id);
    return svg("g", { "data-set": key, "data-members": JSON.stringify(ids) });
  }

  /**
   * @param {Outline} outline
   * @param {number} padding
   */
  build(outline, padding) {
    const { canvas } = this;
    const inside = new Set(outline.members);
    const forest = this.forests.get(outline.key) ?? this.forest(inside);
    this.forests.set(outline.key, forest);
    const d = this.strokes(outline.members, forest);
    const node = this.nodeOf(outline);
    node.append(svg("path", { class: "rim", d }), svg("path", { class: "area", d }));
    (canvas.points.length > LARGEST_GRAPH_WITH_HOLES ? [] : canvas.points).forEach((point, vertex) => {
      const r = canvas.radiusOf(vertex) + 5 * canvas.glyph;
      if (inside.has(vertex) || this.gapTo(outline, forest, point) > padding + r / 2) return;
      node.append(svg("circle", { class: "hole", cx: point.x, cy: point.y, r }));
    });
    const corners = outline.members.map((vertex) => canvas.points[vertex]);
    return {
      node,
      forest,
      box: boxAround([...corners, ...forest.map((edge) => canvas.curves[edge].control)]),
    };
  }

  /**
   * Give a region its colours and its breadth.
   * @param {Region} region
   * @param {number} swelling From 0 to 1.
   */
  dress({ node, mark, outline, strength, padding }, swelling = 1) {
    const rim = (strength === "subject" ? REGIONS.subjectRim : REGIONS.rim) * this.canvas.pen;
    const style = `--rim:${themed(mark.colour)};--area:${themed(mark.fill)}`;
    set(node, { class: `set ${strength}`, "data-style": outline.style, style, "stroke-width": rim });
    set(node.children[0], { "stroke-width": 2 * padding * swelling });
    set(node.children[1], { "stroke-width": Math.max(0, 2 * (padding * swelling - rim)) });
  }

  /**
   * How far a point is from a set's members and the forest between them.
   * @param {Outline} outline
   * @param {number[]} forest
   * @param {Point} point
   */
  gapTo({ members }, forest, point) {
    const { points, curves } = this.canvas;
    const toMembers = members.reduce((least, v) => Math.min(least, distance(points[v], point)), Infinity);
    return forest.reduce((least, edge) => Math.min(least, curves[edge].distanceTo(point)), toMembers);
  }

  /**
   * The smallest set under a point.
   * @param {Point} point
   */
  hit(point) {
    const { x, y } = point;
    return this.regions.find(({ outline, forest, padding, box }) => {
      const gapToBox = Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom);
      return gapToBox < padding && this.gapTo(outline, forest, point) < padding;
    });
  }

  /**
   * Whether any set reaches into a box.
   * @param {Point} centre
   * @param {{width: number, height: number}} size
   */
  meet({ x, y }, { width, height }) {
    const { points, curves } = this.canvas;
    // A row of discs stands for the box.
    const discs = Math.ceil(width / height) + 1;
    const row = Array.from({ length: discs }, (_, k) => ({
      x: x + (k / (discs - 1) - 0.5) * Math.max(0, width - height),
      y,
    }));
    return this.regions.some(({ outline, forest, padding, box }) => {
      const reach = padding + 0.3 * height;
      const near = widened(boxAround(row), { x: reach, y: reach });
      const touches = (/** @type {number} */ edge) =>
        meet(near, curves[edge].box) && row.some((disc) => curves[edge].distanceTo(disc) < reach);
      const holds = (/** @type {number} */ vertex) =>
        contains(near, points[vertex]) && row.some((disc) => distance(disc, points[vertex]) < reach);
      return meet(near, box) && (forest.some(touches) || outline.members.some(holds));
    });
  }

  /**
   * The motion between two steps' regions, one of which is on the canvas. A new set flows out of the sets
   * that it swallows, or swells up if there are none, and a set that goes fades.
   * @param {Region[]} earlier
   * @param {Region[]} later
   * @returns {{draw: (t: number) => void, stop: () => void}}
   */
  flow(earlier, later) {
    const lacking = (/** @type {Region[]} */ some, /** @type {Region[]} */ others) => {
      const keys = new Set(others.map(({ outline }) => outline.key));
      return some.filter(({ outline }) => !keys.has(outline.key));
    };
    const [going, coming] = [lacking(earlier, later), lacking(later, earlier)];
    const all = [...going, ...coming];
    if (all.length > MOST_FLOWING) return { draw() {}, stop() {} };
    // What is no part of the step on screen is drawn as a nameless copy.
    const copies = all.filter(({ node }) => !node.parentNode);
    const withCopy = (/** @type {Region} */ region) => {
      if (!copies.includes(region)) return region;
      const node = svg("g", {}, ...[...region.node.children].map((part) => part.cloneNode()));
      return { ...region, node };
    };
    const [fading, growing] = [going.map(withCopy), coming.map(withCopy)];
    const added = [...fading, ...growing].filter(({ node }) => !node.parentNode);
    for (const region of added) {
      this.dress(region);
      set(region.node, { "data-style": null });
      this.drawn.prepend(region.node);
    }
    const courses = growing.map((region) => this.growth(region, going));
    /**
     * @param {number} grown
     * @param {number} faded
     */
    function show(grown, faded) {
      for (const course of courses) course(grown);
      for (const { node } of fading) set(node, { opacity: faded > 0 && (1 - faded).toFixed(2) });
    }
    return {
      draw: (t) => show(t, t),
      stop() {
        for (const { node } of added) node.remove();
        show(1, 0);
      },
    };
  }

  /**
   * @param {Region} region
   * @param {Region[]} going
   * @returns {(t: number) => void}
   */
  growth(region, going) {
    const { graph, curves } = this.canvas;
    const { outline, forest, node } = region;
    const partOf = new Map(going.flatMap((part) => part.outline.members.map((vertex) => [vertex, part])));
    const old = outline.members.filter((vertex) => partOf.has(vertex));
    if (!old.length) return (t) => this.dress(region, t);
    const isNew = (/** @type {number} */ edge) => {
      const { u, v } = graph.edges[edge];
      return !partOf.has(u) || partOf.get(u) !== partOf.get(v);
    };
    const whole = this.strokes(outline.members, forest);
    const settled = this.strokes(
      old,
      forest.filter((edge) => !isNew(edge)),
    );
    const { turns, rounds } = spread(graph, forest.filter(isNew), old);
    return (t) => {
      let d = settled;
      for (const [edge, { round, start }] of turns) {
        const [{ u, v }, done] = [graph.edges[edge], Math.min(1, t * rounds - round)];
        if (done <= 0) continue;
        // Between two old sets, both flow to the middle.
        const meets = partOf.has(u) && partOf.has(v);
        const reach = meets ? done / 2 : done;
        if (meets || start === u) d += curves[edge].stretch(0, reach);
        if (meets || start === v) d += curves[edge].stretch(1, 1 - reach);
      }
      for (const part of [0, 1]) set(node.children[part], { d: t < 1 ? d : whole });
    };
  }

  /**
   * Path data for a forest in few long strokes, since the round ends of a broad stroke are slow to paint.
   * @param {number[]} members
   * @param {number[]} forest
   */
  strokes(members, forest) {
    const { graph, points, curves, camera } = this.canvas;
    const left = new Set(forest.filter((edge) => camera.drawsPartOf(curves[edge].box)));
    const leftAt = (/** @type {number} */ vertex) => graph.incident[vertex].filter((edge) => left.has(edge));
    const alone = members.filter((vertex) => camera.draws(points[vertex]) && !leftAt(vertex).length);
    let d = alone.map((vertex) => `M${spelt(points[vertex])}h0`).join("");
    // Every stroke can start where an odd number of edges is left, and then ends at another such vertex.
    for (let vertex of members) {
      if (leftAt(vertex).length % 2 === 0) continue;
      d += `M${spelt(points[vertex])}`;
      for (let edge; (edge = leftAt(vertex)[0]) !== undefined; left.delete(edge)) {
        vertex = graph.across(edge, vertex);
        d += `${curves[edge].bend ? `Q${spelt(curves[edge].control)} ` : "L"}${spelt(points[vertex])}`;
      }
    }
    return d;
  }

  /** @param {Set<number>} inside */
  forest(inside) {
    const { graph, curves, edgeRank } = this.canvas;
    const rank = (/** @type {number} */ edge) => edgeRank.get(edge) ?? Number.MAX_SAFE_INTEGER;
    const leader = new Map([...inside].map((vertex) => [vertex, vertex]));
    const find = (/** @type {number} */ vertex) => {
      for (let up; (up = leader.get(vertex) ?? vertex) !== vertex; vertex = up)
        leader.set(vertex, leader.get(up) ?? up);
      return vertex;
    };
    return [...inside]
      .flatMap((u) =>
        graph.incident[u].filter((edge) => graph.edges[edge].u === u && inside.has(graph.edges[edge].v)),
      )
      .sort((a, b) => rank(a) - rank(b) || curves[a].length - curves[b].length)
      .filter((edge) => {
        const [a, b] = [find(graph.edges[edge].u), find(graph.edges[edge].v)];
        leader.set(a, b);
        return a !== b;
      });
  }
}
