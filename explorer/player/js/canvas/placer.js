/** @import {Box, Curve} from "./geometry.js" */
/** @import {Point} from "../types.js" */
import { PLACING } from "./marks.js";

const DIRECTIONS = PLACING.directions.map((k) => (k * Math.PI) / 8);
const CELL = 64;

/** @typedef {{width: number, height: number}} Size In the placer's units. */
/** @typedef {Size & {x: number, y: number, weight: number, node?: SVGElement, vertex?: number}} Patch Centred on (x, y). */

/** What a label pays for covering a vertex or another label. Crossing a thin line costs about 1. */
export const SOLID = PLACING.weights.solid;

/** Remembers what is on the canvas, to find the emptiest place for each label. */
export class Placer {
  /**
   * @param {number} unit World units per unit of a label's size.
   * @param {Placer} [below] What is there already. It is left as it is.
   * @param {Box} [room] Labels should not reach beyond it.
   */
  constructor(unit, below, room) {
    this.room = room;
    this.unit = unit;
    this.below = below;
    /** @type {Map<number, Patch[]>} */
    this.cells = new Map();
  }

  /**
   * @param {Point} centre
   * @param {Size} size
   * @param {number} weight
   * @returns {Patch}
   */
  occupy({ x, y }, { width, height }, weight = SOLID) {
    const patch = { x: x / this.unit, y: y / this.unit, width, height, weight };
    for (const key of keysUnder(patch)) this.cells.get(key)?.push(patch) ?? this.cells.set(key, [patch]);
    return patch;
  }

  /**
   * @param {Curve} curve
   * @param {number} breadth
   * @param {number} weight
   */
  occupyLine(curve, breadth, weight) {
    const pieces = Math.min(60, Math.ceil(curve.length / this.unit / 9));
    for (let piece = 1; piece < pieces; piece++) {
      this.occupy(curve.at(piece / pieces), { width: breadth, height: breadth }, weight);
    }
  }

  /**
   * All that a box would cover.
   * @param {Point} centre
   * @param {Size} size
   * @returns {Patch[]}
   */
  under(centre, size) {
    const { width, height } = size;
    const [x, y] = [centre.x / this.unit, centre.y / this.unit];
    /** @type {Patch[]} */
    const found = this.below?.under(centre, size) ?? [];
    for (const key of keysUnder({ x, y, width, height })) {
      for (const other of this.cells.get(key) ?? []) {
        const apart =
          2 * Math.abs(x - other.x) >= width + other.width ||
          2 * Math.abs(y - other.y) >= height + other.height;
        if (!apart && !found.includes(other)) found.push(other);
      }
    }
    return found;
  }

  /**
   * The emptiest of some places. Each is a little worse than the one before it.
   * @param {Point[]} places
   * @param {Size} size
   * @param {(place: Point) => number} flaw What else a place pays, like for something that it covers.
   */
  best(places, size, flaw = () => 0) {
    let best = { place: places[0], crowding: Infinity, score: Infinity };
    for (const [rank, place] of places.entries()) {
      const handicap = rank / 12;
      if (handicap >= best.score) break;
      let crowding = this.under(place, size).reduce((sum, { weight }) => sum + weight, 0);
      if (crowding + handicap < best.score) crowding += flaw(place);
      const score = crowding + handicap + (this.holds(place, size) ? 0 : SOLID / 2);
      if (score < best.score) best = { place, crowding, score };
    }
    return best;
  }

  /**
   * @param {Point} centre
   * @param {Size} size
   */
  holds({ x, y }, { width, height } = { width: 0, height: 0 }) {
    if (!this.room) return true;
    const { left, top, right, bottom } = this.room;
    return (
      Math.min(x - left, right - x) / this.unit > width / 2 &&
      Math.min(y - top, bottom - y) / this.unit > height / 2
    );
  }

  /**
   * Whether the room's border runs through a box.
   * @param {Point} centre
   * @param {Size} size
   */
  cuts(centre, size) {
    return !this.holds(centre, size) && this.holds(centre, { width: -size.width, height: -size.height });
  }

  /**
   * Places for a box whose near side is `gap` from a point. If that is in the room, a wide box slides into it.
   * @param {Point} point
   * @param {number} gap
   * @param {Size} size
   */
  around(point, gap, { width, height }) {
    const reach = (/** @type {number} */ part, /** @type {number} */ size) =>
      (part * gap + (Math.max(-1, Math.min(1, part * 1.6)) * size) / 2) * this.unit;
    const { left = -Infinity, right = Infinity } = (this.holds(point) && this.room) || {};
    const half = (width / 2 + 1) * this.unit;
    return DIRECTIONS.map((angle) => ({
      x: Math.max(left + half, Math.min(right - half, point.x + reach(Math.cos(angle), width))),
      y: point.y + reach(Math.sin(angle), height),
    }));
  }

  /**
   * Places on both sides of a line, `gap` from it, from its middle outwards.
   * @param {Curve} curve
   * @param {number} gap
   * @param {Size} size
   */
  beside(curve, gap, { width, height }) {
    return PLACING.along.flatMap((t) => {
      const [{ x, y }, angle] = [curve.at(t), curve.angleAt(t)];
      const [across, down] = [Math.sin(angle), -Math.cos(angle)];
      const away = (gap + (Math.abs(across) * width + Math.abs(down) * height) / 2) * this.unit;
      // The outer side of a bend comes first, which keeps the costs of parallel edges apart.
      const sides = (curve.bend || -down) < 0 ? [-away, away] : [away, -away];
      return sides.map((side) => ({ x: x + across * side, y: y + down * side }));
    });
  }
}

/** @param {Point & Size} box */
function keysUnder({ x, y, width, height }) {
  const keys = [];
  for (let column = Math.floor((x - width / 2) / CELL); column * CELL <= x + width / 2; column++) {
    for (let row = Math.floor((y - height / 2) / CELL); row * CELL <= y + height / 2; row++) {
      keys.push(column * 65536 + row);
    }
  }
  return keys;
}

/** @type {Map<number, CanvasRenderingContext2D | null>} One for each weight, as setting a font is slow. */
const rulers = new Map();

/**
 * The width of a label's text.
 * @param {string} text
 * @param {number} size
 * @param {number} weight
 */
export function textWidth(text, size, weight) {
  if (!rulers.has(weight)) {
    const ruler = document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `${weight} 100px Inter, system-ui, sans-serif`;
    rulers.set(weight, ruler);
  }
  return ((rulers.get(weight)?.measureText(text).width ?? 60 * text.length) * size) / 100;
}
