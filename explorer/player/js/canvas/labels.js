/** @import {Canvas} from "./canvas.js" */
/** @import {Patch, Size} from "./placer.js" */
/** @import {Region} from "./regions.js" */
/** @import {Text} from "./texts.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Point, Target} from "../types.js" */
import { set, svg } from "../dom.js";
import { SPACING, at, contains, distance } from "./geometry.js";
import { isName, label, sizeOf } from "./label.js";
import { badgePlace } from "./path_data.js";
import { Placer, SOLID } from "./placer.js";
import { costTexts, nameText, stepTexts, tagTexts } from "./texts.js";

/** What a text pays for covering a thin line, a line of the solution, and a lasting text, which then hides. */
const [THIN, HEAVY, LASTING] = [1, 6, 40];
/** The usual distance between neighbours on screen, in pixels, from which on each sort of text is written. */
const ROOM_FOR = { mainNames: 14, names: 26, costs: 36 };
/** A text that has to lie across more lines than this is left out, unless the step needs it. */
const MOST_CROWDING = 3 * HEAVY;
const FARTHEST_WITHOUT_LEADER = 12;
/** By so many pixels a name without a leader is nearer to its own vertex than to any other. */
const CLEARLY_NEARER = 4;
/** What is added to the usual gap, in turn, until a text has a good place. */
const FARTHER = { lastingName: [12, 26], name: [12, 26, 42, 64, 90, 130], other: [10, 24] };

/** @typedef {{place: Point, farther: number, patch: Patch, weight: number, node: SVGElement}} Lasting */

/**
 * Finds a free place for every text. Names and costs keep theirs as long as the view stays, and are left out
 * where there is no room. A step's own texts come first: what they must cover, hides.
 */
export class LabelLayer {
  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.names = svg("g");
    this.costs = svg("g");
    this.notes = svg("g");
    this.element = svg("g", { class: "labels" }, this.names, this.costs, this.notes);
    this.withNames = new Placer(1);
    /** @type {Placer | null} Laid out when the costs are first shown. */
    this.withCosts = null;
    this.laidOut = false;
    /** @type {Map<string, Lasting>} */
    this.lasting = new Map();
    /** @type {Lasting[]} Those that make way in this step. */
    this.covered = [];
    /** @type {Map<string, SVGElement>} This step's texts. One that the next wants again is left untouched. */
    this.shown = new Map();
    /** @type {(Target & {patch: Patch})[]} This step's texts beside vertices and edges. */
    this.targets = [];
  }

  /** Forget every place. The next `paint` finds new ones. */
  place() {
    for (const part of [this.names, this.costs, this.notes]) part.replaceChildren();
    [this.laidOut, this.withCosts, this.covered] = [false, null, []];
    this.lasting.clear();
    this.shown.clear();
  }

  /** @param {keyof ROOM_FOR} sort */
  hasRoomFor(sort) {
    const { points, pen, glyph, type, readable } = this.canvas;
    // A small graph has room somewhere, even if some of its vertices lie close together.
    if (readable && points.length <= 120) return true;
    return (SPACING / type) * (sort === "mainNames" ? 1 : glyph / pen) >= ROOM_FOR[sort];
  }

  /**
   * Of a large graph, only the part in view is written.
   * @param {Point} point
   */
  writesAt(point) {
    const { room } = this.withNames;
    return !this.canvas.cropped || !room || contains(room, point);
  }

  layOutNames() {
    const { canvas } = this;
    const { graph, points, curves, type, camera, edgeRank } = canvas;
    const placer = (this.withNames = new Placer(type, undefined, camera.inView));
    this.laidOut = true;
    for (const { left, top, right, bottom } of camera.covers) {
      const middle = camera.toWorld({ x: (left + right) / 2, y: (top + bottom) / 2 });
      placer.occupy(middle, { width: (right - left) / type / camera.scale, height: (bottom - top) / type / camera.scale });
    }
    const square = (/** @type {number} */ side) => ({ width: side, height: side });
    const isMain = (/** @type {number} */ v) => v === graph.root || graph.groupsOf[v].length > 0;
    const detailed = this.hasRoomFor("names");
    points.forEach((point, vertex) => {
      if (!canvas.camera.draws(point)) return;
      const side = (2 * canvas.radiusOf(vertex)) / type;
      const weight = detailed || isMain(vertex) ? SOLID : THIN;
      placer.occupy(point, square(side + (detailed ? 2 : 0)), weight).vertex = vertex;
    });
    const rootName = graph.root < 0 || canvas.namesInside ? null : nameText(graph, graph.root, "main-name");
    const roomy = this.hasRoomFor("mainNames");
    (roomy ? curves : []).forEach((curve, edge) => {
      if (!this.writesAt(curve.from) && !this.writesAt(curve.to)) return;
      if (edgeRank.has(edge)) placer.occupyLine(curve, 7, HEAVY);
      else if (detailed) placer.occupyLine(curve, 4, THIN);
      // A tick may come here.
      if (edgeRank.has(edge) && detailed) placer.occupy(curve.at(0.5), square(13), HEAVY);
    });
    for (const ends of detailed ? canvas.pairs : []) placer.occupyLine(canvas.arcOf(ends), 2, THIN);
    for (const [vertex, { size: slots }] of canvas.badges) {
      for (let slot = 0; slot < slots; slot++)
        placer.occupy(badgePlace(canvas, vertex, slot), square(15), LASTING);
    }
    const [main, plain] = [true, false].map((wanted) =>
      [...points.keys()].filter(
        (v) => isMain(v) === wanted && (roomy || wanted) && this.writesAt(points[v]),
      ),
    );
    const named = (/** @type {number[]} */ some) => (canvas.namesInside ? [] : some);
    const tagged = canvas.readable ? main.filter((v) => canvas.namesInside || !canvas.textInside(v)) : [];
    const texts = [
      ...named(main.filter((v) => v !== graph.root)).map((v) => nameText(graph, v, "main-name")),
      ...tagged.flatMap((vertex) => tagTexts(graph, vertex)),
      ...named(detailed ? plain : [...canvas.prominent].filter((v) => !isMain(v))).map((vertex) =>
        nameText(graph, vertex, "name"),
      ),
    ];
    if (rootName && this.writesAt(points[graph.root])) this.settle(rootName, placer, this.names, true);
    for (const text of texts) this.settle(text, placer, this.names);
  }

  layOutCosts() {
    const { canvas } = this;
    const { points, graph, type, curves } = canvas;
    const placer = new Placer(type, this.withNames, this.withNames.room);
    // A short edge has the fewest places to choose from.
    const edges = [...curves.keys()]
      .filter((edge) => this.writesAt(curves[edge].at(0.5)))
      .sort((a, b) => curves[a].length - curves[b].length);
    const texts = [
      ...[...points.keys()]
        .filter((vertex) => this.writesAt(points[vertex]))
        .flatMap((vertex) => costTexts(graph, "vertex", vertex)),
      ...edges.flatMap((edge) => costTexts(graph, "edge", edge)),
    ];
    if (this.hasRoomFor("costs")) for (const text of texts) this.settle(text, placer, this.costs);
    return placer;
  }

  /**
   * Give a lasting text its place, if there is one.
   * @param {Text} text
   * @param {Placer} placer
   * @param {SVGElement} parent
   * @param {boolean} needed Whether it must show, however far off, and make way for no other text.
   */
  settle(text, placer, parent, needed = false) {
    const size = sizeOf(text);
    const reach = needed ? FARTHER.name : text.style === "main-name" ? FARTHER.lastingName : [];
    const isInView = text.by !== "vertex" || placer.holds(this.canvas.points[text.element], { width: 0, height: 0 });
    const { place, crowding, farther } = this.search(text, size, placer, isInView ? reach : []);
    if (!needed && crowding > (text.style === "name" ? MOST_CROWDING : LASTING - 1)) return;
    if (placer.cuts(place, size)) return;
    const node = parent.appendChild(label(text, size, crowding >= HEAVY, this.leader(text, place, size)));
    set(node, { transform: at(place, placer.unit) });
    const weight = needed ? SOLID : LASTING;
    const patch = Object.assign(placer.occupy(place, size, weight), { node });
    this.lasting.set(text.key ?? "", { place, farther, patch, weight, node });
    node.dataset.label = text.key;
  }

  /**
   * @param {Text} text
   * @param {Size} size
   * @param {Placer} placer
   * @param {number} farther Added to the usual gap.
   */
  placesFor({ by, element, style }, size, placer, farther = 0) {
    const { canvas } = this;
    if (by === "edge") {
      // An edge of the solution needs room for its ticks and paths.
      const gap = canvas.edgeRank.has(element) ? 9.3 : style === "cost" ? 3 : 6.5;
      return placer.beside(canvas.curves[element], gap + farther, size);
    }
    if (by === "link") return placer.beside(canvas.arcOf(element), 2 + farther, size);
    if (by === "badge")
      return placer.around(badgePlace(canvas, element.element, element.slot), 11 + farther, size);
    if (by === "vertex") {
      return placer.around(
        canvas.points[element],
        canvas.radiusOf(element) / placer.unit + 4.5 + farther,
        size,
      );
    }
    const { outline, padding } = /** @type {Region} */ (element);
    const { regions } = canvas;
    const anchors = outline.members.slice(canvas.readable ? -8 : -2).map((vertex) => canvas.points[vertex]);
    const places = anchors.flatMap((point) =>
      placer.around(point, padding / placer.unit + 2 + farther, size),
    );
    if (!canvas.readable) return places;
    // Inside another set, the name would seem to be that one's.
    const clear = places.filter((place) => !regions.hit(place));
    return clear.length ? clear : places;
  }

  /** @param {Picture} picture */
  paint(picture) {
    const { canvas } = this;
    const [wasCovered, spare] = [this.covered, this.shown];
    for (const { patch, weight } of wasCovered) patch.weight = weight;
    if (!this.laidOut) this.layOutNames();
    if (picture.showsCosts) this.withCosts ??= this.layOutCosts();
    set(this.costs, { display: !picture.showsCosts && "none" });
    const below = (picture.showsCosts && this.withCosts) || this.withNames;
    const placer = new Placer(canvas.type, below, below.room);
    [this.covered, this.shown, this.targets] = [[], new Map(), []];
    const texts = stepTexts(picture, canvas.shapes, canvas.regions.regions, canvas.namesInside);
    for (const edge of texts.length ? picture.subject.edges.slice(0, 24) : []) {
      placer.occupyLine(canvas.curves[edge], 9, LASTING);
    }
    for (const { key } of texts) this.cover(key);
    // From afar a text may lie on a plain vertex, but not on one that the step names.
    for (const { element } of texts.filter(isName)) {
      const [point, side] = [canvas.points[element], (2 * canvas.radiusOf(element)) / canvas.type + 2];
      for (const { node } of below.under(point, { width: side, height: side })) this.cover(node?.dataset.label);
      placer.occupy(point, { width: side, height: side });
    }
    // Names that have a lasting place keep it, so they go first.
    const isSettled = (/** @type {Text} */ text) => isName(text) && this.lasting.has(text.key ?? "");
    texts.sort((a, b) => Number(isSettled(b)) - Number(isSettled(a)));
    for (const text of texts) this.write(text, placer, spare);
    for (const node of spare.values()) node.remove();
    for (const lasting of wasCovered)
      if (!this.covered.includes(lasting)) set(lasting.node, { display: null });
    for (const { node } of this.covered) set(node, { display: "none" });
  }

  /**
   * Have a lasting text make way for this step.
   * @param {string | undefined} key
   */
  cover(key) {
    const lasting = this.lasting.get(key ?? "");
    if (!lasting) return;
    lasting.patch.weight = 0;
    this.covered.push(lasting);
  }

  /**
   * Place and draw one of the step's texts, unless it would lie on a vertex or on another. A name always shows.
   * @param {Text} text
   * @param {Placer} placer
   * @param {Map<string, SVGElement>} spare
   */
  write(text, placer, spare) {
    const size = sizeOf(text);
    const { place, crowding } = this.placeOf(text, size, placer);
    if (crowding >= SOLID && !isName(text)) return;
    for (const { node } of placer.under(place, size)) this.cover(node?.dataset.label);
    const patch = placer.occupy(place, size);
    if (text.by === "edge" || text.by === "vertex")
      this.targets.push({ kind: text.by, index: text.element, patch });
    const [transform, plated] = [at(place, placer.unit), crowding > 0 || !this.canvas.readable];
    const key = [transform, text.style, text.colour, plated, text.text].join();
    const node =
      spare.get(key) ?? this.notes.appendChild(label(text, size, plated, this.leader(text, place, size)));
    set(node, { transform });
    spare.delete(key);
    this.shown.set(key, node);
  }

  /**
   * @param {Text} text
   * @param {Size} size
   * @param {Placer} placer
   * @returns {{place: Point, crowding: number}}
   */
  placeOf(text, size, placer) {
    const former = this.lasting.get(text.key ?? "");
    if (former && isName(text)) {
      // A name that moved would seem to be another vertex's, so it only grows to its bolder type.
      const [place] = nearestFirst(this.placesFor(text, size, placer, former.farther), former.place);
      if (placer.best([place], size, this.flawOf(text, size, placer)).score < SOLID / 4) return { place, crowding: 0 };
    }
    if (text.style === "invitation") {
      // It is opaque and must touch what it means, so it minds vertices only.
      const middle = text.by === "edge" ? [this.canvas.curves[text.element].at(0.5)] : [];
      const touching = [...middle, ...this.placesFor(text, size, placer)].find(
        (place) =>
          placer.holds(place, size) && placer.under(place, size).every(({ weight }) => weight < SOLID),
      );
      if (touching) return { place: touching, crowding: 0 };
    }
    return this.search(text, size, placer, isName(text) ? FARTHER.name : FARTHER.other, former?.place);
  }

  /**
   * The best place at the usual gap, or else farther off.
   * @param {Text} text
   * @param {Size} size
   * @param {Placer} placer
   * @param {number[]} reach What may be added to the gap.
   * @param {Point} [former] Where it had best stay.
   */
  search(text, size, placer, reach, former) {
    const [near, flaw] = [this.placesFor(text, size, placer), this.flawOf(text, size, placer)];
    let found = { ...placer.best(former ? nearestFirst(near, former) : near, size, flaw), farther: 0 };
    for (const farther of reach) {
      if (found.score < Math.max(HEAVY, farther / 2)) break;
      const other = placer.best(this.placesFor(text, size, placer, farther), size, flaw);
      if (other.score + farther / 2 < found.score) found = { ...other, score: other.score + farther / 2, farther };
    }
    return found;
  }

  /**
   * What a name pays for a place where it could be taken for another vertex's.
   * @param {Text} text
   * @param {Size} size
   * @param {Placer} placer
   * @returns {((place: Point) => number) | undefined}
   */
  flawOf(text, size, placer) {
    if (!isName(text)) return undefined;
    return (place) => {
      const own = this.gapTo(text.element, place, size);
      if (own > FARTHEST_WITHOUT_LEADER) return 0;
      const reach = own + CLEARLY_NEARER;
      const isRival = (/** @type {Patch} */ { vertex = text.element }) =>
        vertex !== text.element && this.gapTo(vertex, place, size) < reach;
      const around = placer.under(place, { width: size.width + 2 * reach, height: size.height + 2 * reach });
      return around.some(isRival) ? SOLID / 4 : 0;
    };
  }

  /**
   * From a text's border to a vertex's, in the text's pixels.
   * @param {number} vertex
   * @param {Point} place
   * @param {Size} size
   */
  gapTo(vertex, place, { width, height }) {
    const { points, type } = this.canvas;
    const [x, y] = [Math.abs(points[vertex].x - place.x) / type, Math.abs(points[vertex].y - place.y) / type];
    return Math.hypot(Math.max(0, x - width / 2), Math.max(0, y - height / 2)) - this.canvas.radiusOf(vertex) / type;
  }

  /**
   * The way back to its vertex for a name that stands too far off to be taken for that vertex's.
   * @param {Text} text
   * @param {Point} place
   * @param {Size} size
   * @returns {Point | null} From the name's centre, in its own pixels.
   */
  leader(text, place, size) {
    if (!isName(text) || this.gapTo(text.element, place, size) <= FARTHEST_WITHOUT_LEADER) return null;
    const { points, type } = this.canvas;
    const point = points[text.element];
    const part = (1 - this.canvas.radiusOf(text.element) / distance(point, place)) / type;
    return { x: (point.x - place.x) * part, y: (point.y - place.y) * part };
  }

  /**
   * The edge whose cost lies under a point, or what one of the step's texts there is about.
   * @param {Point} point
   * @returns {Target | null}
   */
  hit(point) {
    const { type, picture } = this.canvas;
    const holds = (/** @type {Patch} */ { x, y, width, height }) =>
      2 * Math.abs(point.x / type - x) < width && 2 * Math.abs(point.y / type - y) < height;
    const written = this.targets.find(({ patch }) => holds(patch));
    if (written) return { kind: written.kind, index: written.index };
    const under = (picture?.showsCosts && this.withCosts?.under(point, { width: 2, height: 2 })) || [];
    const key = under.map(({ node }) => node?.dataset.label).find((key) => key?.startsWith("cost "));
    return key ? { kind: "edge", index: Number(key.slice("cost ".length)) } : null;
  }

  /**
   * Whether the vertex's name found no lasting place in this view, although the vertex is in it.
   * @param {number} vertex
   */
  lacksName(vertex) {
    const isInView = this.withNames.holds(this.canvas.points[vertex], { width: 60, height: 60 });
    return this.laidOut && isInView && !this.canvas.namesInside && !this.lasting.has(`name ${vertex}`);
  }

  /** @param {number} edge */
  costPlace(edge) {
    return this.lasting.get(`cost ${edge}`)?.place;
  }
}

/**
 * @param {Point[]} places
 * @param {Point} point
 */
function nearestFirst(places, point) {
  return places.sort((a, b) => distance(a, point) - distance(b, point));
}
