/** The way from one step's picture to the next. It shows cause, and never holds back input. */
/** @import {Canvas} from "./canvas.js" */
/** @import {Region} from "./regions.js" */
/** @import {Shape} from "./shapes.js" */
/** @import {Picture} from "../model/picture.js" */
import { set } from "../dom.js";
import { MARKS } from "./marks.js";
import { curveOf, pathOf } from "./path_data.js";
import { spread } from "./spread.js";

const DURATION_MS = 550;
/** With more, nothing could be followed, and frames would be dropped. */
const MOST_MOVING = 600;
/** Ticks, rings and badges answer to the lines, so they change once those are well on their way. */
const AFTERMATH = 0.5;

/**
 * @typedef {{picture: Picture, shapes: Map<string, Shape>, regions: Region[]}} Still What a step shows at rest.
 * @typedef {(t: number) => {d?: string, opacity?: number}} Course How a shape looks, from 0 to 1.
 */

/** @param {number} t */
const clamp = (t) => Math.max(0, Math.min(1, t));

export class Motion {
  /**
   * @param {Canvas} canvas
   * @param {Still} earlier
   * @param {Still} later
   * @param {boolean} backwards Whether the viewer goes from the later to the earlier.
   * @param {() => void} ended
   */
  constructor(canvas, earlier, later, backwards, ended) {
    this.canvas = canvas;
    this.backwards = backwards;
    const courses = coursesBetween(canvas, earlier, later);
    for (const [key, [shape]] of courses) if (!canvas.marks.draws(shape)) courses.delete(key);
    if (courses.size > MOST_MOVING) courses.clear();
    /** The shapes that this motion draws in place of the batches. */
    this.keys = new Set(courses.keys());
    this.moving = [...courses.values()].map(([shape, course]) => {
      const whole = pathOf(canvas, shape, canvas.marks.unitOf(shape));
      return { shape, course, whole, node: canvas.marks.addMoving(shape) };
    });
    this.regions = canvas.regions.flow(earlier.regions, later.regions);
    // The viewer should have arrived before anything happens.
    const start = performance.now() + canvas.camera.glideLeft;
    const tick = () => {
      const elapsed = (performance.now() - start) / DURATION_MS;
      if (elapsed >= 1) return ended();
      if (elapsed > 0) this.draw(elapsed);
      this.frame = requestAnimationFrame(tick);
    };
    this.draw(0);
    this.frame = requestAnimationFrame(tick);
  }

  /** @param {number} elapsed From 0 to 1. */
  draw(elapsed) {
    const eased = (1 - Math.cos(Math.PI * elapsed)) / 2;
    const t = this.backwards ? 1 - eased : eased;
    for (const { shape, course, whole, node } of this.moving) {
      const { d = whole, opacity = 1 } = course(t);
      set(node, { d, style: this.canvas.marks.styleOf(shape, opacity) });
    }
    this.regions.draw(t);
  }

  /** Take away all that moves. */
  stop() {
    cancelAnimationFrame(this.frame);
    for (const { node } of this.moving) node.remove();
    this.regions.stop();
  }
}

/**
 * @param {Canvas} canvas
 * @param {Still} earlier
 * @param {Still} later
 */
function coursesBetween(canvas, earlier, later) {
  /** @type {Map<string, [Shape, Course]>} */
  const courses = new Map();
  /** @type {Map<Shape["mark"], [string, Shape][]>} */
  const newLines = new Map();
  /** @param {Shape} shape */
  const change = ({ mark }) => {
    const from = mark.size || mark.corners ? AFTERMATH : 0;
    return (/** @type {number} */ t) => clamp((t - from) / (1 - from));
  };
  for (const [key, shape] of later.shapes) {
    const old = earlier.shapes.get(key);
    if (shape.filled) {
      const course = filling(canvas, shape, old?.filled ?? [0, 0], shape.filled);
      if (course) courses.set(key, [shape, course]);
    } else if (old) {
      continue;
    } else if (!shape.mark.motion) {
      const done = change(shape);
      courses.set(key, [shape, (t) => ({ opacity: done(t) })]);
    } else if (shape.mark.on === "link") {
      courses.set(key, [shape, (t) => ({ d: curveOf(canvas, shape).stretch(0.5 - t / 2, 0.5 + t / 2) })]);
    } else {
      newLines.get(shape.mark)?.push([key, shape]) ?? newLines.set(shape.mark, [[key, shape]]);
    }
  }
  for (const [mark, lines] of newLines) {
    const edges = lines.map(([, shape]) => shape.element);
    const drawn = drawing(canvas, edges, later.picture, mark.motion === "inwards");
    for (const [key, shape] of lines) courses.set(key, [shape, (t) => ({ d: drawn(shape.element, t) })]);
  }
  for (const [key, shape] of earlier.shapes) {
    if (later.shapes.has(key)) continue;
    const done = change(shape);
    courses.set(key, [shape, (t) => ({ opacity: 1 - done(t) })]);
  }
  for (const element of newlyOnCycles(earlier.picture, later.picture)) {
    /** @type {Shape} */
    const shape = { mark: MARKS.cycle, element, strength: "even" };
    courses.set(`cycle ${element}`, [shape, (t) => ({ opacity: Math.sin(Math.PI * clamp(t * 1.3 - 0.3)) })]);
  }
  return courses;
}

/**
 * A gauge runs along its edge. Nothing, if the change is too small to see.
 * @param {Canvas} canvas
 * @param {Shape} shape
 * @param {[number, number]} from
 * @param {[number, number]} to
 * @returns {Course | null}
 */
function filling(canvas, shape, from, to) {
  if (from[0] === to[0] && from[1] === to[1]) return null;
  /** @param {number} t */
  function at(t) {
    const [first, second] = [0, 1].map((end) => from[end] + (to[end] - from[end]) * t);
    return pathOf(canvas, { ...shape, filled: [first, second] }, 1);
  }
  return at(0) === at(1) ? null : (t) => ({ d: at(t) });
}

/**
 * Edges draw themselves one after another, away from the root or towards it.
 * @param {Canvas} canvas
 * @param {number[]} edges
 * @param {Picture} picture
 * @param {boolean} inwards
 * @returns {(edge: number, t: number) => string}
 */
function drawing({ graph, curves }, edges, picture, inwards) {
  const own = new Set(edges);
  const fromRoot = new Set([graph.root]);
  for (const vertex of fromRoot) {
    for (const edge of graph.incident[vertex] ?? []) {
      if (picture.inside[edge] || own.has(edge)) fromRoot.add(graph.across(edge, vertex));
    }
  }
  const { turns, rounds } = spread(graph, edges, [], fromRoot);
  return (edge, t) => {
    const { round, start } = /** @type {{round: number, start: number}} */ (turns.get(edge));
    const done = clamp(t * rounds - (inwards ? rounds - 1 - round : round));
    const fromU = (start === graph.edges[edge].u) !== inwards;
    return done ? curves[edge].stretch(fromU ? 0 : 1, fromU ? done : 1 - done) : "";
  };
}

/**
 * The edges of the cycles that a purchase has closed.
 * @param {Picture} earlier
 * @param {Picture} later
 */
function newlyOnCycles(earlier, later) {
  if (!earlier.inside.includes(1)) return [];
  return later
    .having("edge", "chosen")
    .filter((edge) => later.inside[edge] && !later.get("edge", edge, "bridge"))
    .filter((edge) => !earlier.inside[edge] || earlier.get("edge", edge, "bridge"));
}
