/** The outlines that give each role a shape of its own, so that no meaning rests on colour. */
/** @import {Marks, Point} from "../types.js" */
import { svg } from "../dom.js";
import { textWidth } from "./placer.js";

/** @param {number} radius */
export function circle(radius) {
  return `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** @param {number} arm */
export function cross(arm) {
  return `m${-arm} ${-arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
}

/**
 * @param {number} corners
 * @param {number[]} radii Used in turn; two make a star.
 * @param {number} turn As a share of the angle between corners.
 */
function polygon(corners, radii, turn = 0) {
  const points = Array.from({ length: corners }, (_, corner) => {
    const [angle, radius] = [((corner + turn) * 2 * Math.PI) / corners, radii[corner % radii.length]];
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  const moves = points.map(({ x, y }, corner) => {
    const from = points[corner - 1] ?? { x: 0, y: 0 };
    return `${(x - from.x).toFixed(2)} ${(y - from.y).toFixed(2)}`;
  });
  return `m${moves.join("l")}z`;
}

export const BODIES = {
  root: "M-13-18h26a5 5 0 0 1 5 5v26a5 5 0 0 1-5 5h-26a5 5 0 0 1-5-5v-26a5 5 0 0 1 5-5Z",
  terminal: circle(16),
  plain: circle(13),
};

/**
 * What each role draws around a vertex, lowest first. Features add their own. The path data is relative,
 * so that a move before it puts it anywhere.
 * @type {Record<string, string>}
 */
export const VERTEX_DECOR = {
  focus: circle(30),
  lit: circle(30),
  witness: circle(34),
  centre: polygon(16, [32, 22]),
  lca: polygon(4, [31]),
  helper: polygon(3, [35]),
  blocking: polygon(8, [22], 0.5),
  cut: circle(20.5),
  candidate: circle(25),
  cursor: polygon(4, [38], 0.5),
};

/** Roles that lay a broad stroke under an edge, lowest first. Features add their own. */
export const EDGE_GLOWS = [
  "focus",
  "lit",
  "witness",
  "apart",
  "cursor",
  "endangered",
  "first-path",
  "second-path",
];

/** @param {Marks | undefined} marks */
export function rolesIn(marks) {
  const roles = [];
  for (const name in marks) if (marks[name] === true) roles.push(name);
  return roles;
}

/**
 * An edge's roles that show: not those switched off, and not H's where T's says more.
 * @param {Marks} marks
 * @param {Set<string>} hidden
 */
export function edgeRolesShown(marks, hidden) {
  return rolesIn(marks).filter((role) => !hidden.has(role) && !(role === "chosen" && marks.tree));
}

/**
 * Those of a vertex's roles that draw something around it, lowest first.
 * @param {string[]} roles
 */
export function decorShown(roles) {
  const plainly = roles.includes("blocking") ? roles.filter((role) => role !== "cut") : roles;
  return Object.keys(VERTEX_DECOR).filter((role) => plainly.includes(role));
}

/**
 * @param {string} role
 * @param {Marks} marks Of the edge, which is safe if it is no bridge.
 */
export function glowClass(role, marks) {
  return `glow ${role}${marks.bridge ? "" : " safe"}`;
}

/**
 * The transform that puts a glyph at a point.
 * @param {Point} point
 * @param {number} glyph
 */
export function at({ x, y }, glyph) {
  return `translate(${x.toFixed(1)} ${y.toFixed(1)})${glyph === 1 ? "" : ` scale(${glyph.toPrecision(3)})`}`;
}

export const PILL_HEIGHT = 20;

/** @param {string} text */
export function pillWidth(text) {
  return Math.max(PILL_HEIGHT, textWidth(text, 14) + 11);
}

/**
 * A short text on a rounded plate, centred on (x, 0).
 * @param {string} text
 * @param {string} kind
 * @param {number} x
 */
export function pill(text, kind, x = 0) {
  const [width, height] = [pillWidth(text), PILL_HEIGHT];
  const plate = svg("rect", { x: x - width / 2, y: -height / 2, width, height, rx: 6 });
  return svg("g", { class: `pill ${kind}` }, plate, svg("text", { x }, text));
}
