/** Where the camera must be for a step to be read. Nothing here needs a page. */
/** @import {Box} from "./geometry.js" */
/** @import {Point} from "../types.js" */
import { boxAround, contains, distance, meet, widened } from "./geometry.js";

/**
 * In pixels between neighbouring vertices. With less than `least` the camera moves, and then it aims for
 * `wanted`. To have two named ones `apart`, it even gives up the surroundings.
 */
const GAP = { apart: 16, least: 27, wanted: 52 };
/** Scales at which a large graph's marks can be told apart, its names show, and zooming in stops. */
const SCALE = { least: 0.42, wanted: 0.62, most: 2.4 };
/** In pixels around the subject, besides its names. With less the camera moves, and then it aims for more. */
const MARGIN = { least: { x: 18, y: 24 }, wanted: { x: 40, y: 60 } };
/** So many of the vertices nearest to the subject stay in view, to tell where it is. */
const SURROUNDINGS = 9;

/**
 * @typedef {{centre: Point, scale: number}} View
 *
 * @typedef {object} Scene
 * @property {Point[]} subject All that must be in view.
 * @property {Point[]} named The part of it that must also have room for names.
 * @property {number} nameWidth That of the widest of them, in pixels.
 * @property {Point[][]} groups One point of each must be in view.
 * @property {Point[]} set The members of the step's sets, which are in view if it can then still be read.
 * @property {Point[]} all
 *
 * @typedef {object} Present The view that there is.
 * @property {Point} centre
 * @property {number} scale
 * @property {boolean} readable Whether it shows details.
 * @property {boolean} [cramped] Whether it has no place beside some named vertex for its name.
 * @property {boolean} [chosen] Whether the viewer has zoomed to it, so that it cannot be too near.
 *
 * @typedef {{width: number, height: number, covers: Box[]}} Screen The viewport, and the controls on top of it.
 */

/**
 * The view to go to, or null if the step can be read in the present one.
 * @param {Scene} scene
 * @param {Present} present
 * @param {Screen} screen
 * @returns {View | null}
 */
export function viewFor({ subject, named, nameWidth, groups, set, all }, present, screen) {
  const whole = { left: 0, top: 0, right: screen.width, bottom: screen.height };
  const least = { x: Math.min(MARGIN.least.x + nameWidth / 2, screen.width / 10), y: MARGIN.least.y };
  const wanted = { x: MARGIN.wanted.x + nameWidth, y: MARGIN.wanted.y };
  const rooms = clearParts(whole, screen.covers).map((part) => inset(part, wanted));
  const fitting = (/** @type {Point[]} */ points) =>
    Math.min(SCALE.most, Math.max(...rooms.map((room) => scaleFor(boxAround(points), room))));

  const gaps = crowding(named, all);
  const gap = Math.min(gaps.amongNamed, gaps.toOthers);
  const core = groups.reduce((points, members) => [...points, ...nearest(members, points, 1)], subject);
  const showsSet =
    fitting([...core, ...set]) >= Math.min(0.7 * fitting(core), Math.max(SCALE.least, GAP.least / gap));
  const needed = showsSet ? [...core, ...set] : core;
  const around = [...needed, ...nearest(all, subject, SURROUNDINGS)];
  const nearestScale = Math.max(GAP.apart / gaps.amongNamed, fitting(around));
  const largest = Math.min(fitting(needed), present.chosen ? Infinity : nearestScale);

  const roomier = present.cramped ? 1.7 * present.scale : 0;
  const legible = Math.max(present.readable ? 0 : SCALE.least, GAP.least / gap, roomier);
  const isNear = present.scale >= Math.min(0.7 * largest, legible);
  /** @param {Point} point */
  function isSeen({ x, y }) {
    const shown = {
      x: (x - present.centre.x) * present.scale + screen.width / 2,
      y: (y - present.centre.y) * present.scale + screen.height / 2,
    };
    const isCovered = screen.covers.some((cover) => contains(widened(cover, MARGIN.least), shown));
    return !isCovered && contains(inset(whole, least), shown);
  }
  const holdsAll =
    [...subject, ...(showsSet ? set : [])].every(isSeen) && groups.every((one) => one.some(isSeen));
  if (holdsAll && isNear && (present.chosen || present.scale <= 1.3 * nearestScale)) return null;

  // A pan is calmer than a zoom.
  const scale = Math.min(largest, isNear ? present.scale : Math.max(SCALE.wanted, GAP.wanted / gap, roomier));
  const box = boxAround(needed);
  // It looks at the surroundings, keeps empty space out of view, and gives way to the controls, in rising order.
  const liked = centred(middleOf(boxAround(around)), boxAround(all), inset(whole, wanted), scale, screen);
  const centres = rooms
    .filter((room) => scaleFor(box, room) >= scale)
    .map((room) => centred(liked, box, room, scale, screen));
  return { centre: nearest(centres, [liked], 1)[0], scale };
}

/**
 * The largest boxes within a box that nothing covers.
 * @param {Box} whole
 * @param {Box[]} covers
 */
function clearParts(whole, covers) {
  let parts = [whole];
  for (const cover of covers) {
    const sides = [
      { right: cover.left },
      { left: cover.right },
      { bottom: cover.top },
      { top: cover.bottom },
    ];
    parts = parts
      .flatMap((part) => (meet(part, cover) ? sides.map((side) => ({ ...part, ...side })) : [part]))
      .filter(
        ({ left, top, right, bottom }) =>
          3 * (right - left) > whole.right && 3 * (bottom - top) > whole.bottom,
      );
  }
  return parts.length ? parts : [whole];
}

/**
 * A box without a margin, which takes no more than a fifth at each side.
 * @param {Box} box
 * @param {Point} margin
 */
function inset(box, { x, y }) {
  return widened(box, {
    x: -Math.min(x, (box.right - box.left) / 5),
    y: -Math.min(y, (box.bottom - box.top) / 5),
  });
}

/**
 * The largest scale at which a box of the world fits into one on screen.
 * @param {Box} box
 * @param {Box} room
 */
function scaleFor({ left, top, right, bottom }, room) {
  return Math.min((room.right - room.left) / (right - left), (room.bottom - room.top) / (bottom - top));
}

/**
 * The view's centre nearest to a liked one at which a box of the world lies within a box on screen, or fills
 * it if it is the larger.
 * @param {Point} liked
 * @param {Box} box
 * @param {Box} room
 * @param {number} scale
 * @param {Screen} screen
 */
function centred(liked, box, room, scale, { width, height }) {
  const [x, y] = [
    [liked.x, box.left - (room.left - width / 2) / scale, box.right - (room.right - width / 2) / scale],
    [liked.y, box.top - (room.top - height / 2) / scale, box.bottom - (room.bottom - height / 2) / scale],
  ].map((three) => three.sort((a, b) => a - b)[1]);
  return { x, y };
}

/** @param {Box} box */
function middleOf({ left, top, right, bottom }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/**
 * Those few of some points that lie nearest to the middle of others.
 * @param {Point[]} points
 * @param {Point[]} others
 * @param {number} few
 */
function nearest(points, others, few) {
  const middle = middleOf(boxAround(others));
  const gaps = Float64Array.from(points, (point) => distance(point, middle));
  const reach = gaps.slice().sort()[Math.min(few, points.length) - 1];
  return points.filter((_, place) => gaps[place] <= reach).slice(0, few);
}

/**
 * How far the named vertices are from each other at least, and typically from their nearest neighbours.
 * @param {Point[]} named
 * @param {Point[]} all
 */
function crowding(named, all) {
  const gapsTo = (/** @type {Point[]} */ others) =>
    named
      .map((point) => others.reduce((least, other) => Math.min(least, distance(point, other) || least), 1e9))
      .sort((a, b) => a - b);
  return { amongNamed: gapsTo(named)[0] ?? 1e9, toOthers: gapsTo(all)[named.length >> 1] ?? 1e9 };
}
