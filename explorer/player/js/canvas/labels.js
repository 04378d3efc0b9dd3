/** @import {Canvas} from "./canvas.js" */
/** @import {Box} from "./geometry.js" */
/** @import {Patch} from "./placer.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Point} from "../types.js" */
import { set, svg } from "../dom.js";
import { figure, shortened } from "../words.js";
import { RADIUS } from "./geometry.js";
import { Placer, SOLID } from "./placer.js";
import { PILL_HEIGHT, at, pill, pillWidth } from "./shapes.js";
import { HUES, fitsInside } from "./vertices.js";

const ALONG_AN_EDGE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
const MOST_NOTES = 200;

/**
 * Finds a free place for every text. Captions and costs keep theirs for the whole run, and are left out
 * where there is no room until the viewer zooms in. Notes take what is left at each step.
 */
export class LabelLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.captions = svg("g", { class: "captions" });
    this.notes = svg("g", { class: "notes" });
    this.element = svg("g", {}, this.captions, this.notes);
    this.fixed = new Placer(1);
    this.passing = new Placer(1);
    /** @type {(Point & {crowded: boolean, patch?: Patch})[]} */
    this.edgePlaces = [];
    /** @type {Point[]} The captions' corners, which a fitted view must hold. */
    this.corners = [];
    /** @type {Box | undefined} What the fitted view shows. */
    this.room = undefined;
    /** @type {Patch[]} The places of the costs that this frame has replaced. */
    this.vacated = [];
    /** @type {Map<string, SVGGElement>} This frame's notes, by their text and place. */
    this.shown = new Map();
    /** @type {Map<string, SVGGElement>} The last frame's. One that is wanted again is left untouched. */
    this.spare = new Map();
  }

  /** Lay out the labels that last, or remove them all when they would be too small to read. */
  place() {
    const { graph, points, curves, glyph, readable, edges } = this.canvas;
    this.fixed = new Placer(glyph);
    this.captions.replaceChildren();
    this.edgePlaces = [];
    this.corners = [];
    if (readable) {
      for (const point of points) this.fixed.occupy(point, 2 * RADIUS + 2, 2 * RADIUS + 2);
      for (const curve of curves) {
        const pieces = Math.min(40, Math.ceil(curve.length / glyph / 12));
        for (let piece = 1; piece < pieces; piece++) this.fixed.occupy(curve.at(piece / pieces), 8, 8, 1);
      }
      const plainLast = [...points.keys()].sort(
        (a, b) => graph.groupsOf[b].length - graph.groupsOf[a].length,
      );
      // A cost has fewer places to choose from than a caption, so captions keep off its best one.
      const widths = curves.map((_, edge) => pillWidth(edges.costText(edge)) - 4);
      const held = curves.map((curve, edge) =>
        this.fixed.occupy(curve.at(0.5), widths[edge], PILL_HEIGHT - 4, edges.costText(edge) ? 8 : 0),
      );
      for (const vertex of plainLast) this.placeCaption(vertex);
      for (const patch of held) patch.weight = 0;
      this.edgePlaces = curves.map((curve, edge) => {
        const width = widths[edge];
        const places = ALONG_AN_EDGE.map((t) => curve.at(t));
        const { place, crowding } = this.fixed.best(places, width, PILL_HEIGHT - 4, 6);
        const crowded = crowding >= SOLID;
        return {
          ...place,
          crowded,
          patch: crowded ? undefined : this.fixed.occupy(place, width + 4, PILL_HEIGHT),
        };
      });
    }
    graph.edges.forEach((_, edge) => edges.relabel(edge));
  }

  /**
   * Beside a vertex: a name too long to fit inside, its groups, and its cost where that counts.
   * @param {number} vertex
   */
  placeCaption(vertex) {
    const { graph, points, glyph } = this.canvas;
    const name = graph.vertexName(vertex);
    const cost = graph.variant.costs === "edge" ? 0 : graph.vertices[vertex].cost;
    const groups = graph.groupsOf[vertex];
    const parts = groups.slice(0, 3).map((g) => [shortened(graph.groups[g].name, 9), `tag hue-${g % HUES}`]);
    if (groups.length > 3) parts.push([`+${groups.length - 3}`, "caption"]);
    if (cost) parts.push([figure(cost, 4), "price"]);
    const rows = [fitsInside(name) ? [] : [[shortened(name, 18), "caption"]], parts].filter(
      (row) => row.length,
    );
    if (!rows.length) return;
    const widths = rows.map((row) => row.reduce((sum, [text]) => sum + pillWidth(text) + 2, -2));
    const [width, height] = [Math.max(...widths), rows.length * PILL_HEIGHT];
    const places = this.fixed.around(points[vertex], RADIUS + 8, width, height);
    const { place, crowding } = this.fixed.best(places, width, height);
    if (crowding >= SOLID) return;
    this.fixed.occupy(place, width, height);
    for (const side of [-0.5, 0.5]) {
      this.corners.push({ x: place.x + side * width * glyph, y: place.y + side * height * glyph });
    }
    rows.forEach((row, line) => {
      const y = place.y + (line - (rows.length - 1) / 2) * PILL_HEIGHT * glyph;
      const caption = svg("g", { transform: at({ x: place.x, y }, glyph) });
      let left = -widths[line] / 2;
      for (const [text, kind] of row) {
        caption.append(pill(text, kind, left + pillWidth(text) / 2));
        left += pillWidth(text) + 2;
      }
      this.captions.append(caption);
    });
  }

  /**
   * Start a frame's notes with those on vertices.
   * @param {Picture} picture
   */
  paint(picture) {
    const { points, glyph, hidden, readable, edges } = this.canvas;
    [this.spare, this.shown] = [this.shown, new Map()];
    this.passing = new Placer(glyph, this.fixed, this.room);
    if (!readable) return;
    for (const vertex of picture.on.vertex.keys()) this.passing.occupy(points[vertex], 50, 50, SOLID / 8);
    this.placeEdgeTexts(edges.marked.filter((edge) => edges.views[edge].text));
    if (hidden.has("note")) return;
    for (const vertex of picture.having("vertex", "note")) {
      this.note(picture.get("vertex", vertex, "note"), "note", [points[vertex]], RADIUS + 10);
    }
  }

  /**
   * A text in place of a cost is wider, and may have to slide along its edge or step aside.
   * @param {number[]} worded
   */
  placeEdgeTexts(worded) {
    const { curves, edges, glyph } = this.canvas;
    for (const patch of this.vacated) patch.weight = SOLID;
    this.vacated = worded.flatMap((edge) => this.edgePlaces[edge].patch ?? []);
    for (const patch of this.vacated) patch.weight = 0;
    if (worded.length > MOST_NOTES) return;
    for (const edge of worded.sort((a, b) => curves[a].length - curves[b].length || a - b)) {
      const { text, label } = edges.views[edge];
      const [width, curve] = [pillWidth(text), curves[edge]];
      const along = [this.edgePlaces[edge], ...ALONG_AN_EDGE.map((t) => curve.at(t))];
      const beside = this.passing.around(along[0], -4, width, PILL_HEIGHT);
      const { place } = this.passing.best([...along, ...beside], width - 2, PILL_HEIGHT - 2, SOLID / 2);
      this.passing.occupy(place, width, PILL_HEIGHT);
      if (label) set(label, { transform: at(place, glyph) });
    }
  }

  /**
   * Add a note to this frame, in the emptiest place near any of some points.
   * @param {string} text
   * @param {string} kind
   * @param {Point[]} anchors
   * @param {number} gap Between the point and the note; 0 puts the note on it.
   */
  note(text, kind, anchors, gap) {
    if (!this.canvas.readable || this.shown.size >= MOST_NOTES) return;
    const width = pillWidth(text);
    const places = gap
      ? [gap, gap + 18].flatMap((far) =>
          anchors.flatMap((point) => this.passing.around(point, far, width, PILL_HEIGHT)),
        )
      : anchors;
    const { place } = this.passing.best(places, width, PILL_HEIGHT, 5);
    this.passing.occupy(place, width, PILL_HEIGHT);
    const transform = at(place, this.canvas.glyph);
    const key = `${transform}|${kind}|${text}`;
    const note = this.shown.get(key) ?? this.spare.get(key) ?? this.notes.appendChild(pill(text, kind));
    set(note, { transform });
    this.spare.delete(key);
    this.shown.set(key, note);
  }

  /** End a frame: remove the notes that it did not want. */
  sweep() {
    for (const note of this.spare.values()) note.remove();
  }
}
