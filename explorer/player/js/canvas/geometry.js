/** Where things lie. World units are such that neighbouring vertices are about SPACING apart. */
/** @import {Graph} from "../model/graph.js" */
/** @import {Point} from "../types.js" */
import { LAYOUT, LIMITS } from "./marks.js";

export const SPACING = LAYOUT.spacing;
/** The room that a vertex needs around its centre. */
export const RADIUS = 16;

/**
 * A file's point p lies at (p − (x, y)) × unit. On a map its x is then multiplied by `squeeze`, since a degree
 * of longitude is shorter than one of latitude.
 * @typedef {{x: number, y: number, unit: number, squeeze: number}} Frame
 */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * @param {Point[]} points
 * @returns {Box}
 */
export function boxAround(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points.length ? points : [{ x: 0, y: 0 }]) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

/**
 * A box with a margin around it, or with a negative one inside it.
 * @param {Box} box
 * @param {Point} margin
 * @returns {Box}
 */
export function widened({ left, top, right, bottom }, { x, y }) {
  return { left: left - x, top: top - y, right: right + x, bottom: bottom + y };
}

/**
 * @param {Box} box
 * @param {Point} point
 */
export function contains({ left, top, right, bottom }, { x, y }) {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/**
 * @param {Box} a
 * @param {Box} b
 */
export function meet(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/**
 * The frame that gives a graph's own coordinates the usual spacing.
 * @param {Graph} graph
 * @returns {Frame}
 */
export function frameOf(graph) {
  const { left, top, bottom } = boxAround(graph.vertices.map(({ x = 0, y = 0 }) => ({ x, y })));
  const squeeze = graph.geographic
    ? Math.max(LAYOUT.leastSqueeze, Math.cos(((top + bottom) * Math.PI) / 360))
    : 1;
  const points = graph.vertices.map(({ x = 0, y = 0 }) => ({ x: x * squeeze, y }));
  const stride = Math.ceil(points.length / 200);
  const gaps = points
    .filter((_, place) => place % stride === 0)
    .map((point) =>
      points.reduce((least, other) => Math.min(least, distance(point, other) || Infinity), Infinity),
    )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return {
    x: left,
    y: top,
    unit: gaps.length ? SPACING / gaps[Math.floor(gaps.length * LAYOUT.closeShare)] : 1,
    squeeze,
  };
}

/**
 * On a map, the sites of one city would hide each other in any view that shows a second city, so they move apart.
 * @param {Graph} graph
 * @param {Frame} frame
 */
export function pointsOf(graph, frame) {
  const points = graph.vertices.map(({ x = 0, y = 0 }) => ({
    x: (x - frame.x) * frame.unit * frame.squeeze,
    y: (y - frame.y) * frame.unit,
  }));
  if (!graph.geographic || points.length > LIMITS.verticesWithDetours) return points;
  const { left, top, right, bottom } = boxAround(points);
  const evenGap = Math.max(right - left, bottom - top) / Math.sqrt(points.length);
  pushApart(points, LAYOUT.apart.shareOfEvenGap * evenGap);
  return points;
}

/**
 * Part the points that lie too near to each other.
 * @param {Point[]} points
 * @param {number} least The gap that they approach.
 */
export function pushApart(points, least) {
  for (let round = 0; round < LAYOUT.apart.rounds; round++) {
    const byX = points.map((point) => ({ x: point.x, y: point.y, point })).sort((a, b) => a.x - b.x);
    byX.forEach(({ x, y, point: one }, place) => {
      for (let next = place + 1; byX[next]?.x - x < least; next++) {
        const [dx, dy, other] = [byX[next].x - x || 1e-6, byX[next].y - y, byX[next].point];
        if (Math.abs(dy) >= least) continue;
        const push = LAYOUT.apart.push * Math.max(0, least / Math.hypot(dx, dy) - 1);
        [one.x, one.y] = [one.x - dx * push, one.y - dy * push];
        [other.x, other.y] = [other.x + dx * push, other.y + dy * push];
      }
    });
  }
}

/**
 * A point as path data.
 * @param {Point} point
 */
export function spelt({ x, y }) {
  return `${Math.round(x * 20) / 20} ${Math.round(y * 20) / 20}`;
}

/** An edge's line: straight, or a parabola whose middle lies `bend` to one side. */
export class Curve {
  /**
   * @param {Point} from
   * @param {Point} to
   * @param {number} bend
   */
  constructor(from, to, bend = 0) {
    this.from = from;
    this.to = to;
    this.bend = bend;
    this.length = distance(from, to) || 1;
    const lean = (2 * bend) / this.length;
    this.control = {
      x: (from.x + to.x) / 2 + (to.y - from.y) * lean,
      y: (from.y + to.y) / 2 - (to.x - from.x) * lean,
    };
    this.box = boxAround([from, this.control, to]);
    this.knownPath = "";
  }

  get path() {
    return (this.knownPath ||= this.stretch(0, 1));
  }

  /**
   * The path data of a part of the line.
   * @param {number} s
   * @param {number} t
   */
  stretch(s, t) {
    return `M${spelt(this.at(s))}${this.bend ? `Q${spelt(this.at(s, t))} ` : "L"}${spelt(this.at(t))}`;
  }

  /**
   * A point of the line, or with two parameters the control point of the part between them.
   * @param {number} s From 0 to 1.
   * @param {number} t
   */
  at(s, t = s) {
    const a = (1 - s) * (1 - t);
    const c = s * t;
    const b = 1 - a - c;
    const { from, control, to } = this;
    return { x: a * from.x + b * control.x + c * to.x, y: a * from.y + b * control.y + c * to.y };
  }

  /**
   * The direction in which the line runs, in radians.
   * @param {number} t
   */
  angleAt(t) {
    const [behind, ahead] = [this.at(t, 0), this.at(t, 1)];
    return Math.atan2(ahead.y - behind.y, ahead.x - behind.x);
  }

  /** @param {Point} point */
  distanceTo(point) {
    const { from, to } = this;
    const along =
      ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / this.length ** 2;
    return distance(point, this.at(Math.max(0, Math.min(1, along))));
  }
}

/**
 * Every edge's line. Parallel edges fan out, and in a small graph an edge bends round vertices in its way.
 * @param {Graph} graph
 * @param {Point[]} points
 */
export function curvesOf(graph, points) {
  /** @type {Map<number, number[]>} */
  const bundles = new Map();
  graph.edges.forEach(({ u, v }, edge) => {
    const key = Math.min(u, v) * points.length + Math.max(u, v);
    bundles.set(key, [...(bundles.get(key) ?? []), edge]);
  });
  /** @type {Curve[]} */
  const curves = new Array(graph.edges.length);
  for (const bundle of bundles.values()) {
    const first = graph.edges[bundle[0]];
    const middle =
      points.length <= LIMITS.verticesWithDetours ? detour(points[first.u], points[first.v], points) : 0;
    bundle.forEach((edge, place) => {
      const { u, v } = graph.edges[edge];
      const bend = middle + (place - (bundle.length - 1) / 2) * LAYOUT.betweenParallels;
      curves[edge] = new Curve(points[u], points[v], u === first.u ? bend : -bend);
    });
  }
  return curves;
}

/**
 * The least bend that keeps an edge from seeming to end at a third vertex.
 * @param {Point} from
 * @param {Point} to
 * @param {Point[]} points
 */
function detour(from, to, points) {
  const others = points.filter((point) => Math.min(distance(point, from), distance(point, to)) > 2 * RADIUS);
  const clears = (/** @type {number} */ room) => (/** @type {number} */ bend) => {
    const curve = new Curve(from, to, bend);
    return others.every((point) => curve.distanceTo(point) > room);
  };
  return clears(RADIUS + 2)(0) ? 0 : (LAYOUT.detours.find(clears(RADIUS + 14)) ?? 0);
}

/**
 * The direction farthest from all of some directions, in radians.
 * @param {number[]} angles
 */
export function widestGap(angles) {
  const sorted = [...angles].sort((a, b) => a - b);
  let best = { width: 0, middle: -Math.PI / 4 };
  sorted.forEach((angle, place) => {
    const width = (sorted[place + 1] ?? sorted[0] + 2 * Math.PI) - angle;
    if (width > best.width) best = { width, middle: angle + width / 2 };
  });
  return best.middle;
}

/**
 * An arc between two vertices. It bends well away from a straight edge, to the side that is emptier.
 * @param {Point} from
 * @param {Point} to
 * @param {Point[]} points
 */
export function arcBetween(from, to, points) {
  const { least, most, lengthPerPixel, sides } = LAYOUT.arc;
  const bend = Math.min(most, least + distance(from, to) / lengthPerPixel);
  const arcs = sides.map((side) => new Curve(from, to, side * bend));
  if (points.length > LIMITS.verticesWithDetours) return arcs[0];
  const others = points.filter((point) => point !== from && point !== to);
  const room = (/** @type {Curve} */ arc) => Math.min(...others.map((point) => arc.distanceTo(point)));
  const [near, far] = [arcs.slice(0, 2), arcs].map((some) => some.sort((a, b) => room(b) - room(a))[0]);
  return room(near) > RADIUS + 8 ? near : far;
}

/**
 * The transform that puts something at a point. Its scale is precise, so that texts come out at the same size
 * on screen at every zoom, and the browser need not prepare their font again.
 * @param {Point} point
 * @param {number} unit World units for each of its own.
 */
export function at(point, unit) {
  return `translate(${spelt(point)})${unit === 1 ? "" : ` scale(${unit.toPrecision(9)})`}`;
}
