/** The look of every mark, from `marks.json`. The canvas, the key, the switches and TikZ all draw from it. */
import TABLE from "../../marks.json" with { type: "json" };

/**
 * One way to draw on an element. Lengths are in pixels at the usual zoom, and colours name the theme's.
 * Of the marks that an element has in one channel, only the first in the table shows; badges all show.
 * @typedef {object} Mark
 * @property {string} id
 * @property {"vertex" | "edge" | "set" | "link"} on
 * @property {string} role What the element must carry, or the style of a set or a link. By default the id.
 * @property {string[]} [also] Other roles that look the same.
 * @property {string} [with] What the element must carry besides.
 * @property {string} [without] What it must not.
 * @property {string} channel
 * @property {string} [topic] It is drawn only while this topic is shown.
 * @property {string} [name] In the key. Without one, it is not listed.
 * @property {boolean} [keepsName] Whether the name holds even where a run's legend has another.
 * @property {string} [meaning]
 * @property {boolean} [captioned] Whether its name is written beside it, where a step is about it.
 * @property {string} [colour] Of its stroke. "group" is the hue of the group in focus.
 * @property {string} [fill]
 * @property {string} [text] The colour of what is written about it, if not its own.
 * @property {number} [opacity]
 * @property {number} [width]
 * @property {number[]} [dash] Dashes of length 0 are dots.
 * @property {number} [size] Half a tick or a cross, or a ring's distance from its vertex.
 * @property {number[][]} [corners] A badge's outline.
 * @property {boolean} [gauge] Whether it fills its edge from the ends, by its value.
 * @property {number} [emphasis] How much heavier it is on the step's subject.
 * @property {number} [recedes] Its opacity while the step is about something else.
 * @property {string} [motion] "outwards" from the root or "inwards", for a line that draws itself.
 *
 * Something that a run shows in some phases only. Four of them have a switch.
 * @typedef {object} Topic
 * @property {string[]} restsIn The phases that are not about it.
 * @property {string} [connectivity] It matters under this one only.
 * @property {string} [switch]
 * @property {string} [mark] The one on the switch.
 * @property {string} [missing] Why a run has none.
 *
 * @typedef {{size: number, weight: number, colour: string, plate?: string}} TextStyle
 */

export const MARKS = /** @type {Record<string, Mark>} */ (
  Object.fromEntries(Object.entries(TABLE.marks).map(([id, mark]) => [id, { id, role: id, ...mark }]))
);
/** @type {Record<string, Topic>} */
export const TOPICS = TABLE.topics;
/** @type {Record<string, TextStyle>} */
export const TEXTS = TABLE.texts;
export const RADII = TABLE.radii;
export const BODIES = TABLE.bodies;
export const PLAIN_EDGE = TABLE.edge;
export const PADDING = TABLE.padding;
export const REGIONS = TABLE.regions;
/** Badges lie a gap from their vertex and a pitch apart. A tick leans, so that it is not taken for an edge. */
export const FIGURES = TABLE.figures;
/**
 * Neighbours lie `spacing` apart, where the gap that `closeShare` of the vertices fall short of counts as theirs.
 * An edge tries the `detours` in turn. A link's arc bends by `least`, and one pixel more for each `lengthPerPixel`.
 */
export const LAYOUT = TABLE.layout;
/** The size at which vertices stop shrinking, and that below which details go, where 1 is the table's. */
export const SMALLEST = TABLE.smallest;
/**
 * A text tries the `directions` around a point (in sixteenths of a turn, clockwise from the right) or the places
 * `along` a line, at a gap that depends on what it stands beside. It pays `weights` for what it covers.
 */
export const PLACING = TABLE.placing;
export const LIMITS = TABLE.limits;

const HUES = 6;

/**
 * The class that gives an element a group's hue as `--group`.
 * @param {number} group
 */
export function hueClass(group) {
  return `hue-${group % HUES}`;
}

/**
 * A colour of the theme, in CSS.
 * @param {string | undefined} name
 */
export function themed(name) {
  if (!name) return "none";
  return name === "group" ? "var(--group, var(--route))" : `var(--${name})`;
}

/**
 * The style attribute that draws a mark.
 * @param {Pick<Mark, "colour" | "fill" | "width" | "dash" | "opacity">} mark
 * @param {number} unit The length of one pixel of its width.
 * @param {{opacity?: number, dashed?: boolean}} options
 */
export function styleOf(mark, unit, { opacity = 1, dashed = true } = {}) {
  const dash = dashed && mark.dash;
  const strength = opacity * (mark.opacity ?? 1);
  return [
    `fill:${themed(mark.fill)}`,
    `stroke:${themed(mark.colour)}`,
    `stroke-width:${((mark.width ?? 0) * unit).toPrecision(3)}`,
    dash && `stroke-dasharray:${dash.map((length) => (length * unit).toPrecision(3))}`,
    dash && dash[0] > 0 && "stroke-linecap:butt",
    strength < 1 && `stroke-opacity:${strength.toFixed(2)};fill-opacity:${strength.toFixed(2)}`,
  ]
    .filter(Boolean)
    .join(";");
}
