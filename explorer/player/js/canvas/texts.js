/** What is written on a picture. Numbers show where the graph is small, or where the step needs them. */
/** @import {Region} from "./regions.js" */
/** @import {Shape} from "./shapes.js" */
/** @import {Graph} from "../model/graph.js" */
/** @import {Picture} from "../model/picture.js" */
import { figure, shortened } from "../words.js";
import { LIMITS, MARKS } from "./marks.js";
import { lookOfEdge } from "./shapes.js";

/**
 * @typedef {object} Text
 * @property {string} text
 * @property {string} style One of `TEXTS`.
 * @property {"vertex" | "edge" | "link" | "badge" | "region"} by What it stands beside.
 * @property {any} element An index, a link's ends, a badge's `Shape`, or a `Region`.
 * @property {string} [key] A lasting text has one, and a step's text with the same takes its place.
 * @property {string} [colour] In place of the style's.
 * @property {number} [group] Whose hue its plate has.
 */

const { tags: MOST_TAGS, notes: MOST_NOTES } = LIMITS;

/**
 * @param {Graph} graph
 * @param {number} vertex
 * @param {string} style
 * @returns {Text}
 */
export function nameText(graph, vertex, style) {
  const text = shortened(graph.vertexName(vertex), LIMITS.lettersInName);
  return { text, style, by: "vertex", element: vertex, key: `name ${vertex}` };
}

/**
 * The letters of a member's groups.
 * @param {Graph} graph
 * @param {number} vertex
 * @returns {Text[]}
 */
export function tagTexts(graph, vertex) {
  const groups = graph.groupsOf[vertex];
  return groups.slice(0, MOST_TAGS).map((group, place) => {
    const more = place === MOST_TAGS - 1 && groups.length > MOST_TAGS ? ` +${groups.length - MOST_TAGS}` : "";
    const text = graph.groupLetters[group] + more;
    return { text, style: "tag", by: "vertex", element: vertex, key: `tag ${vertex} ${group}`, group };
  });
}

/**
 * An element's cost, if the variant counts it.
 * @param {Graph} graph
 * @param {"vertex" | "edge"} kind
 * @param {number} element
 * @returns {Text[]}
 */
export function costTexts(graph, kind, element) {
  const { cost } = (kind === "edge" ? graph.edges : graph.vertices)[element];
  if (![kind, "both"].includes(graph.variant.costs) || (kind === "vertex" && !cost)) return [];
  const style = kind === "edge" ? "cost" : "price";
  return [{ text: figure(cost ?? 0, 4), style, by: kind, element, key: `${style} ${element}` }];
}

/**
 * The texts of one step, the most needed first.
 * @param {Picture} picture
 * @param {Map<string, Shape>} shapes
 * @param {Region[]} regions
 * @param {boolean} namesInside
 * @returns {Text[]}
 */
export function stepTexts(picture, shapes, regions, namesInside) {
  const { graph, subject, invitation } = picture;
  const few = (/** @type {number[]} */ some) => (some.length <= LIMITS.subjectsWithText ? some : []);
  const [edges, vertices] = [few(subject.edges), few(subject.vertices)];
  const central = new Set([...vertices, ...edges.flatMap((edge) => graph.endsOf(edge))]);
  const names = [
    ...[...central].map((vertex) => nameText(graph, vertex, "subject-name")),
    ...[...picture.named].filter((v) => !central.has(v)).map((v) => nameText(graph, v, "main-name")),
  ];
  const all = [...shapes.values()].filter(({ mark }) => mark.captioned || mark.on === "link");
  /** @type {Text[]} */
  const invited = invitation
    ? [{ text: invitation.text, style: "invitation", by: invitation.kind, element: invitation.index }]
    : [];
  return [
    ...(namesInside ? [] : names),
    ...invited,
    ...edges.flatMap((edge) => subjectEdgeTexts(picture, shapes, edge)),
    ...captions(picture, all),
    ...regionTexts(regions),
    ...vertexTexts(picture, vertices, edges),
    ...linkTexts(picture, all),
    ...otherEdgeTexts(picture, shapes, edges),
  ];
}

/**
 * What an edge's label says in place of its plain cost, if anything.
 * @param {Picture} picture
 * @param {Map<string, Shape>} shapes
 * @param {number} edge
 */
function progressOf(picture, shapes, edge) {
  const { note, paid, share } = picture.on.edge.get(edge) ?? {};
  if (note) return note;
  if (shapes.has(`share ${edge}`)) return `x = ${figure(share, 2)}`;
  if (!shapes.has(`paid ${edge}`)) return "";
  return `${figure(picture.valueOf(paid), 4)}/${figure(picture.graph.edges[edge].cost, 4)}`;
}

/**
 * An edge that the step is about has its number in the colour of its line, with a sign if it comes or goes.
 * @param {Picture} picture
 * @param {Map<string, Shape>} shapes
 * @param {number} edge
 * @returns {Text[]}
 */
function subjectEdgeTexts(picture, shapes, edge) {
  const [cost] = costTexts(picture.graph, "edge", edge);
  const sign = picture.turnover.get(edge) ?? "";
  const look = lookOfEdge(shapes, edge);
  // Where the step is about a weak point, what the edge costs is beside the point.
  const priced = cost && look !== MARKS.rejected && (sign || !picture.get("edge", edge, "tree"));
  const text = progressOf(picture, shapes, edge) || (priced ? sign + cost.text : "");
  if (!text) return [];
  return [{ text, style: "subject", by: "edge", element: edge, key: `cost ${edge}`, colour: look?.colour }];
}

/**
 * Notes and payments on other edges: those that a question weighs, and on a small graph the notes.
 * @param {Picture} picture
 * @param {Map<string, Shape>} shapes
 * @param {number[]} written
 * @returns {Text[]}
 */
function otherEdgeTexts(picture, shapes, written) {
  const { graph, weighed, showsCosts } = picture;
  const noted = showsCosts ? picture.having("edge", "note").slice(0, MOST_NOTES) : [];
  return [...new Set([...weighed, ...noted])]
    .filter((edge) => !written.includes(edge))
    .flatMap((edge) => {
      const text = progressOf(picture, shapes, edge) || costTexts(graph, "edge", edge)[0]?.text;
      const colour = lookOfEdge(shapes, edge)?.colour;
      return text ? [{ text, style: "note", by: "edge", element: edge, key: `cost ${edge}`, colour }] : [];
    });
}

/**
 * Notes on vertices, and the costs of those that the step is about or that its edges bring with them.
 * @param {Picture} picture
 * @param {number[]} vertices
 * @param {number[]} edges
 * @returns {Text[]}
 */
function vertexTexts(picture, vertices, edges) {
  const { graph, showsCosts } = picture;
  const noted = picture.having("vertex", "note");
  const wanted = showsCosts || noted.length <= LIMITS.subjectsWithText ? noted : vertices;
  const notes = wanted.slice(0, MOST_NOTES).flatMap((vertex) => {
    const text = picture.get("vertex", vertex, "note");
    const colour = vertices.includes(vertex) ? "ink" : undefined;
    return text ? [/** @type {Text} */ ({ text, style: "note", by: "vertex", element: vertex, colour })] : [];
  });
  const traded = edges.filter((edge) => !picture.get("edge", edge, "tree"));
  const priced = new Set(showsCosts ? [] : [...traded.flatMap((edge) => graph.endsOf(edge))]);
  return [...notes, ...[...priced].flatMap((vertex) => costTexts(graph, "vertex", vertex))];
}

/**
 * The name of a mark, beside the one that the step is about.
 * @param {Picture} picture
 * @param {Shape[]} shapes
 * @returns {Text[]}
 */
function captions(picture, shapes) {
  const { graph, focusedGroup } = picture;
  const climbs = picture.having("edge", "climb").length > 0;
  const captioned = shapes.filter(
    ({ mark, strength }) => mark.captioned && (mark.on === "edge" || strength === "subject"),
  );
  return (captioned.length > 2 ? [] : captioned).flatMap((shape) => {
    const { mark, element } = shape;
    const name = picture.nameOf(mark);
    if (mark.on === "edge")
      return [
        { text: name, style: "subject", by: "edge", element, key: `cost ${element}`, colour: mark.colour },
      ];
    // A member in focus may be the LCA of another group.
    const isFound = climbs && captioned.length === 1 && focusedGroup >= 0;
    const text = isFound
      ? `${name} of ${shortened(graph.groups[focusedGroup].name, LIMITS.lettersInName)}`
      : name;
    return [/** @type {Text} */ ({ text, style: "subject", by: "badge", element: shape, colour: mark.fill })];
  });
}

/**
 * @param {Region[]} regions
 * @returns {Text[]}
 */
function regionTexts(regions) {
  const named = regions.filter(({ outline }) => outline.note);
  const isLong = (/** @type {Region} */ { outline }) =>
    [...(outline.note ?? "")].length > 2 * LIMITS.lettersInLine;
  return (named.length > LIMITS.subjectsWithText ? [] : named).map((region) => ({
    text: shortened(region.outline.note ?? "", LIMITS.lettersInNote),
    style: region.strength === "receded" || named.length > 2 || isLong(region) ? "note" : "subject",
    by: "region",
    element: region,
    colour: region.mark.text,
  }));
}

/**
 * An arc carries its note, or else the letters of its group.
 * @param {Picture} picture
 * @param {Shape[]} shapes
 * @returns {Text[]}
 */
function linkTexts(picture, shapes) {
  const links = shapes.filter(({ mark }) => mark.on === "link");
  const crowded = links.length > (picture.showsCosts ? MOST_NOTES : 2 * LIMITS.subjectsWithText);
  return (crowded ? [] : links).flatMap(({ mark, element }) => {
    const { note, group } = picture.on.link.get(element) ?? {};
    const text = note ?? picture.graph.groupLetters[group];
    const style = note && group !== undefined ? "subject" : "note";
    return text ? [/** @type {Text} */ ({ text, style, by: "link", element, colour: mark.colour })] : [];
  });
}
