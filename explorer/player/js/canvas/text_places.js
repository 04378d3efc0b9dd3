/** Where a text may stand, and the line that ties it to what it is about. */
/** @import {Canvas} from "./canvas.js" */
/** @import {Patch, Placer, Size} from "./placer.js" */
/** @import {Region} from "./regions.js" */
/** @import {Text} from "./texts.js" */
/** @import {Point} from "../types.js" */
import { distance } from "./geometry.js";
import { isName, sizeOf } from "./label.js";
import { PADDING, PLACING } from "./marks.js";
import { badgePlace } from "./path_data.js";

const { gaps: GAPS, weights: WEIGHTS } = PLACING;
const FARTHEST_WITHOUT_LEADER = 12;
/** What a name pays for a place where it would be taken for another vertex's. */
export const MISLEADING = WEIGHTS.misleading;

/** The places for one text, among what a placer knows to be there. */
export class TextPlaces {
  /**
   * @param {Canvas} canvas
   * @param {Text} text
   * @param {Placer} placer
   */
  constructor(canvas, text, placer) {
    this.canvas = canvas;
    this.text = text;
    this.placer = placer;
    this.size = sizeOf(text);
  }

  /**
   * @param {number} farther Added to the usual gap.
   * @param {Point} [former] The nearest to it come first.
   * @returns {Point[]}
   */
  all(farther, former) {
    if (former) return this.all(farther).sort((a, b) => distance(a, former) - distance(b, former));
    const { canvas, placer, size } = this;
    const { by, element, style } = this.text;
    if (by === "edge") {
      // An edge of the solution needs room for its ticks and paths.
      const gap = canvas.edgeRank.has(element) ? GAPS.solution : style === "cost" ? GAPS.cost : GAPS.edge;
      return placer.beside(canvas.curves[element], gap + farther, size);
    }
    if (by === "link") return placer.beside(canvas.arcOf(element), GAPS.link + farther, size);
    if (by === "badge") return placer.around(this.anchor(), GAPS.badge + farther, size);
    if (by === "vertex") return placer.around(canvas.points[element], this.reachOfVertex() + farther, size);
    const gap = element.padding / placer.unit + GAPS.set + farther;
    return this.anchorsOfSet().flatMap((point) => placer.around(point, gap, size));
  }

  /** A few members in view. Beside those that no set within it has, its name cannot be taken for that one's. */
  anchorsOfSet() {
    const { points, regions, readable } = this.canvas;
    const { outline } = /** @type {Region} */ (this.text.element);
    const smaller = regions.regions.slice(0, regions.regions.indexOf(this.text.element));
    const inner = new Set(smaller.flatMap((region) => region.outline.members));
    const inView = outline.members.filter((vertex) => this.placer.holds(points[vertex]));
    const some = [inView.filter((vertex) => !inner.has(vertex)), inView].find(({ length }) => length);
    return (some ?? []).slice(readable ? -8 : -2).map((vertex) => points[vertex]);
  }

  /** From a vertex's centre to its texts. A name stands outside any set that may come, if that is near enough. */
  reachOfVertex() {
    const { canvas, text } = this;
    const radius = canvas.radiusOf(text.element) / canvas.type;
    const outside = (PADDING.first * canvas.glyph) / canvas.type;
    const mayBeInSet =
      isName(text) && canvas.graph.incident[text.element].some((edge) => canvas.edgeRank.has(edge));
    return Math.max(
      radius + GAPS.vertex,
      mayBeInSet && outside - radius <= FARTHEST_WITHOUT_LEADER - 2 ? outside : 0,
    );
  }

  /**
   * @param {Point[]} places
   * @param {number} farther How far beyond the usual gap they lie.
   */
  bestOf(places, farther) {
    const flaw = (/** @type {Point} */ place) =>
      this.confusionAt(place) + (this.leadsThroughSomething(place, farther) ? WEIGHTS.heavy * 2 : 0);
    return this.placer.best(places, this.size, flaw);
  }

  /**
   * Whether the leader from a place would run over a text or a vertex.
   * @param {Point} place
   * @param {number} farther
   */
  leadsThroughSomething(place, farther) {
    const [end, { type }] = [this.leader(place, farther), this.canvas];
    const isInTheWay = (/** @type {Patch} */ { weight, node, vertex = this.text.element }) =>
      (node && weight > 0) || vertex !== this.text.element;
    if (!end) return false;
    const along = [0.5, 0.75, 1].map((t) => ({
      x: place.x + t * end.x * type,
      y: place.y + t * end.y * type,
    }));
    return along.some((point) => this.placer.under(point, { width: 4, height: 4 }).some(isInTheWay));
  }

  /**
   * The best place at the usual gap, or else farther off.
   * @param {number[]} reach What may be added to the gap, in turn.
   * @param {Point} [former] Where it had best stay.
   */
  search(reach, former) {
    let found = { ...this.bestOf(this.all(0, former), 0), farther: 0 };
    for (const farther of reach) {
      if (found.score < Math.max(WEIGHTS.heavy, farther / 2)) break;
      const other = this.bestOf(this.all(farther), farther);
      const score = other.score + farther / 2;
      if (score < found.score) found = { ...other, score, farther };
    }
    return found;
  }

  /**
   * What a set's name pays for lying in a set, and a vertex's for standing by another vertex. A leader makes
   * up for most of that.
   * @param {Point} place
   */
  confusionAt(place) {
    const { text, size, canvas } = this;
    if (text.by === "region")
      return canvas.readable && (this.meetsSet(place) || this.missesOutline(place)) ? MISLEADING : 0;
    // Two costs side by side would be read as one number.
    const wider = { width: size.width + 2 * size.height, height: size.height };
    if (text.style === "cost" && this.placer.under(place, wider).some(({ node }) => node))
      return WEIGHTS.thin * 2;
    if (!isName(text)) return 0;
    const own = this.gapTo(text.element, place);
    const reach = Math.min(own, FARTHEST_WITHOUT_LEADER) + GAPS.clearlyNearer;
    const isRival = (/** @type {Patch} */ { vertex = text.element }) =>
      vertex !== text.element && this.gapTo(vertex, place) < reach;
    const near = this.placer.under(place, { width: size.width + 2 * reach, height: size.height + 2 * reach });
    if (!near.some(isRival)) return 0;
    return own > FARTHEST_WITHOUT_LEADER ? WEIGHTS.heavy * 2 : MISLEADING;
  }

  /** @param {Point} place */
  meetsSet(place) {
    const { regions, type } = this.canvas;
    return regions.meet(place, { width: this.size.width * type, height: this.size.height * type });
  }

  /**
   * Whether the leader of a set's name would end within the set.
   * @param {Point} place
   */
  missesOutline(place) {
    const { regions, type } = this.canvas;
    const { outline, forest, padding } = this.text.element;
    const leader = this.leader(place, 0);
    if (!leader) return false;
    const end = { x: place.x + leader.x * type, y: place.y + leader.y * type };
    return regions.gapTo(outline, forest, end) < padding - type;
  }

  /**
   * From the text's border to a vertex's, in the text's pixels.
   * @param {number} vertex
   * @param {Point} place
   */
  gapTo(vertex, place) {
    const [{ points, type }, { width, height }] = [this.canvas, this.size];
    const [x, y] = [Math.abs(points[vertex].x - place.x) / type, Math.abs(points[vertex].y - place.y) / type];
    const toCentre = Math.hypot(Math.max(0, x - width / 2), Math.max(0, y - height / 2));
    return toCentre - this.canvas.radiusOf(vertex) / type;
  }

  /** The middle of the vertex, badge, edge or arc that the text is about. */
  anchor() {
    const [{ canvas }, { by, element }] = [this, this.text];
    if (by === "badge") return badgePlace(canvas, element.element, element.slot);
    if (by === "vertex") return canvas.points[element];
    return (by === "link" ? canvas.arcOf(element) : canvas.curves[element]).at(0.5);
  }

  /**
   * Where the line ends that leads from the text to its element. A text has one if it stands far off, and a
   * set's name if there are other sets.
   * @param {Point} place
   * @param {number} farther Than the usual gap.
   * @returns {Point | null} From the text's centre, in its own pixels.
   */
  leader(place, farther) {
    const [{ points, regions, type }, { by, element }] = [this.canvas, this.text];
    const isFar = by === "vertex" ? this.gapTo(element, place) > FARTHEST_WITHOUT_LEADER : farther > 0;
    if (!isFar && !(by === "region" && regions.regions.length > 1)) return null;
    /** @type {Point[]} */
    const anchors =
      by === "region" ? element.outline.members.map((/** @type {number} */ v) => points[v]) : [this.anchor()];
    const end = anchors.reduce((best, one) => (distance(one, place) < distance(best, place) ? one : best));
    const short =
      by === "region" ? element.padding : by === "vertex" ? this.canvas.radiusOf(element) : 6 * type;
    const part = (1 - short / distance(end, place)) / type;
    return { x: (end.x - place.x) * part, y: (end.y - place.y) * part };
  }
}
