/** One text on the canvas: its size and its drawing. */
/** @import {Size} from "./placer.js" */
/** @import {Text} from "./texts.js" */
/** @import {Point} from "../types.js" */
import { svg } from "../dom.js";
import { LIMITS, TEXTS, hueClass, themed } from "./marks.js";
import { circle } from "./path_data.js";
import { textWidth } from "./placer.js";

const LINE_HEIGHT = 1.2;

/** @param {Text} text */
export function isName({ style }) {
  return style.endsWith("name");
}

/**
 * A long strip finds no place between the edges, so a text is halved until it is short, at a comma if it has one.
 * @param {string} words
 * @returns {string[]}
 */
function linesOf(words) {
  if (words.length <= LIMITS.lettersInLine) return [words];
  const spaces = [...words.matchAll(/, ./.test(words) ? /(?<=,) (?=.)/g : / (?=.)/g)].map(
    ({ index }) => index,
  );
  const [at] = spaces.sort((a, b) => Math.abs(2 * a - words.length) - Math.abs(2 * b - words.length));
  return at ? [words.slice(0, at + 1), words.slice(at + 1)].flatMap(linesOf) : [words];
}

/**
 * @param {Text} text
 * @returns {Size}
 */
export function sizeOf(text) {
  const { size, weight, plate } = TEXTS[text.style];
  const lines = linesOf(text.text);
  const height = LINE_HEIGHT * size * lines.length + (plate ? size / 4 : 0);
  const widths = lines.map((line) => textWidth(line.trim(), size, weight));
  const width = Math.max(...widths) + (plate ? 0.7 * size : 3);
  return { width: plate ? Math.max(height, width) : width, height };
}

/**
 * A text centred on (0, 0).
 * @param {Text} text
 * @param {Size} size
 * @param {boolean} overLines Whether it needs a veil between it and the lines that it crosses.
 * @param {Point | null} leader Where a thin line from it ends.
 */
export function label(text, { width, height }, overLines, leader) {
  const { size, weight, plate, colour } = TEXTS[text.style];
  const box = { x: -width / 2, y: -height / 2, width, height, rx: plate ? size * 0.55 : 3 };
  const ground = plate ? `fill:${themed(plate)}` : "fill:var(--paper);fill-opacity:0.72";
  const style = `font-size:${size}px;font-weight:${weight};fill:${themed(text.colour ?? colour)}`;
  const lines = linesOf(text.text).map((line, row, { length }) =>
    svg("text", { y: (row - (length - 1) / 2) * LINE_HEIGHT * size, style }, line),
  );
  return svg(
    "g",
    { "data-text": text.style, class: text.group !== undefined && hueClass(text.group) },
    leader && leaderLine(leader, { width, height }, text),
    (plate || overLines) && svg("rect", { ...box, style: ground }),
    ...lines,
  );
}

/**
 * @param {Point} end
 * @param {Size} size Of the text, at whose border the line starts.
 * @param {Text} text
 */
function leaderLine({ x, y }, { width, height }, { by, colour = "ink" }) {
  const start = Math.min(1, width / 2 / Math.abs(x), height / 2 / Math.abs(y));
  // On a set's outline it ends in a dot, since it may cross those of others on its way.
  const dot = by === "region" ? circle({ x, y }, 2.6) : "";
  const style = `stroke:${themed(colour)};fill:${themed(colour)};stroke-width:1.1;stroke-dasharray:${dot ? "none" : "2 2.5"}`;
  return svg("path", { d: `M${x * start} ${y * start}L${x} ${y}${dot}`, style });
}
