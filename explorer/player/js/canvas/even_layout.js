/** Points moved so that they fill a rectangle evenly, while each stays beside the same others. */
/** @import {Point} from "../types.js" */
import { SPACING, boxAround, pushApart } from "./geometry.js";

const ROUNDS = 12;
/** Names are written across, so neighbours need this much more room sideways than up and down. */
const WIDTH_OF_A_PLACE = 1.4;
/** Points are bunched if they lie this many times closer together than they would in an even square. */
const BUNCHED = 12;
/** With more, neighbours hide each other however they are placed. */
const MOST_POINTS_IN_VIEW = 500;

/**
 * Whether neighbours hide each other in a view of all the points, and would not once evened out.
 * @param {Point[]} points In world units.
 */
export function isBunched(points) {
  if (points.length > MOST_POINTS_IN_VIEW) return false;
  const { left, top, right, bottom } = boxAround(points);
  return Math.max(right - left, bottom - top) / Math.sqrt(points.length) > BUNCHED * SPACING;
}

/**
 * @param {Point[]} given
 * @param {number} aspect The rectangle's width over its height.
 * @returns {Point[]}
 */
export function evenedOut(given, aspect) {
  const { left, top, right, bottom } = boxAround(given);
  const points = given.map(({ x, y }) => ({
    x: (x - left) / (right - left || 1),
    y: (y - top) / (bottom - top || 1),
  }));
  const bands = Math.max(1, Math.round(Math.sqrt(points.length) / 3));
  for (let round = 0; round < ROUNDS; round++) {
    // The first rounds see the whole picture, and later ones ever narrower strips of it.
    const strips = Math.ceil((bands * (round + 1)) / ROUNDS);
    equalise(points, "x", "y", strips);
    equalise(points, "y", "x", strips);
  }
  const rows = Math.sqrt((points.length * WIDTH_OF_A_PLACE) / aspect);
  const places = points.map(({ x, y }) => ({ x: (x * points.length) / rows, y: y * rows }));
  pushApart(places, 0.9);
  return places.map(({ x, y }) => ({ x: x * WIDTH_OF_A_PLACE * SPACING, y: y * SPACING }));
}

/**
 * Move each point part of the way to its rank along one axis, among the points in the strips around it.
 * The strips overlap, so near points move alike.
 * @param {Point[]} points In the unit square.
 * @param {"x" | "y"} along
 * @param {"x" | "y"} across
 * @param {number} strips
 */
function equalise(points, along, across, strips) {
  const sharesOf = (/** @type {Point} */ point) => {
    const place = point[across] * strips;
    const strip = Math.min(strips - 1, Math.floor(place));
    return [
      [strip, strip + 1 - place],
      [strip + 1, place - strip],
    ];
  };
  const [total, passed] = [new Float64Array(strips + 1), new Float64Array(strips + 1)];
  for (const point of points) for (const [strip, share] of sharesOf(point)) total[strip] += share;
  for (const point of [...points].sort((a, b) => a[along] - b[along])) {
    let [before, all] = [0, 0];
    for (const [strip, share] of sharesOf(point)) {
      before += share * (passed[strip] + share / 2);
      all += share * total[strip];
      passed[strip] += share;
    }
    point[along] += 0.35 * (before / all - point[along]);
  }
}
