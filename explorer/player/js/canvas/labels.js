/** @import {Canvas} from "./canvas.js" */
/** @import {Patch} from "./placer.js" */
/** @import {Text} from "./texts.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Point, Target} from "../types.js" */
import { set, svg } from "../dom.js";
import { SPACING, at, contains } from "./geometry.js";
import { isName, label } from "./label.js";
import { PADDING, PLACING, RADII } from "./marks.js";
import { badgePlace } from "./path_data.js";
import { Placer, SOLID } from "./placer.js";
import { MISLEADING, TextPlaces } from "./text_places.js";
import { costTexts, nameText, stepTexts, tagTexts } from "./texts.js";
import { body } from "./vertices.js";

/** What a text pays for covering a thin line, a line of the solution, and a lasting text, which then hides. */
const { thin: THIN, heavy: HEAVY, lasting: LASTING } = PLACING.weights;
/** The usual distance between neighbours on screen, in pixels, from which on each sort of text is written. */
const ROOM_FOR = { mainNames: 14, names: 26, costs: 36 };
/** Without that room, the members are still named if they are so few. */
const MOST_NAMES_FROM_AFAR = 30;
/** A text that has to lie across more lines than this is left out, unless the step needs it. */
const MOST_CROWDING = 3 * HEAVY;
/** What is added to the usual gap, in turn, until a text has a good place. */
const FARTHER = { lastingName: [12, 26], name: [12, 26, 42, 64, 90, 130], other: [12, 26, 42] };
/** So long after a glide on a large graph has begun, the names that its step does not need are written. */
const OTHER_NAMES_AFTER_MS = 120;

/** @typedef {{place: Point, farther: number, patch: Patch, weight: number, node: SVGElement, isName: boolean}} Lasting */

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
    /** The ground under the names that sets would cross. It lies above those, and under the edges. */
    this.clearings = svg("path", { class: "clearings" });
    this.withNames = new Placer(1);
    /** @type {Placer | null} Laid out when the costs are first shown. */
    this.withCosts = null;
    this.laidOut = false;
    /** @type {Text[]} The names that have yet to be written. */
    this.postponed = [];
    this.timer = 0;
    /** With this step's texts too. */
    this.withStep = this.withNames;
    /** @type {Map<string, Lasting>} */
    this.lasting = new Map();
    /** @type {Lasting[]} Those that make way in this step. */
    this.covered = [];
    /** @type {Map<string, SVGElement>} This step's texts. One that the next wants again is left untouched. */
    this.shown = new Map();
    /** @type {(Target & {patch: Patch, isName: boolean})[]} This step's texts beside vertices and edges. */
    this.targets = [];
  }

  /** Forget every place. The next `paint` finds new ones. */
  place() {
    for (const part of [this.names, this.costs, this.notes]) part.replaceChildren();
    [this.laidOut, this.withCosts, this.covered, this.postponed] = [false, null, [], []];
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

  /** @param {Set<string | undefined>} wanted The keys of the step's own texts. */
  layOutNames(wanted) {
    const { canvas } = this;
    const { graph, points, curves, type, camera, edgeRank } = canvas;
    const placer = (this.withNames = new Placer(type, undefined, camera.inView));
    this.laidOut = true;
    for (const { left, top, right, bottom } of camera.covers) {
      const middle = camera.toWorld({ x: (left + right) / 2, y: (top + bottom) / 2 });
      placer.occupy(middle, {
        width: (right - left) / type / camera.scale,
        height: (bottom - top) / type / camera.scale,
      });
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
      // A set may flow along it, and a tick may come to its middle.
      if (edgeRank.has(edge) && canvas.readable)
        placer.occupyLine(curve, (1.6 * PADDING.first * canvas.glyph) / type, THIN / 2);
      if (edgeRank.has(edge) && detailed) placer.occupy(curve.at(0.5), square(13), HEAVY);
    });
    for (const ends of detailed ? canvas.pairs : []) placer.occupyLine(canvas.arcOf(ends), 2, THIN);
    for (const [vertex, { size: slots }] of canvas.badges) {
      for (let slot = 0; slot < slots; slot++)
        placer.occupy(badgePlace(canvas, vertex, slot), square(15), LASTING);
    }
    const written = [...points.keys()].filter((vertex) => this.writesAt(points[vertex]));
    const namesMain = roomy || written.filter(isMain).length <= MOST_NAMES_FROM_AFAR;
    const [main, plain] = [namesMain ? written.filter(isMain) : [], written.filter((v) => !isMain(v))];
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
    const hurries = camera.crops && camera.glideLeft > 0;
    for (const text of texts) {
      if (hurries && !wanted.has(text.key)) this.postponed.push(text);
      else this.settle(text, placer, this.names);
    }
  }

  /** Write the names that were left for later, around this step's texts. */
  catchUp() {
    for (const text of this.postponed.splice(0)) {
      const isWritten = isName(text) && this.targets.some((one) => one.isName && one.index === text.element);
      if (!isWritten) this.settle(text, this.withNames, this.names, false, this.withStep);
    }
    this.clearSets();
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
   * @param {Placer} among What it must keep clear of.
   */
  settle(text, placer, parent, needed = false, among = placer) {
    const places = new TextPlaces(this.canvas, text, among);
    const mayLeave = text.style === "main-name" && placer.holds(places.anchor());
    const { place, crowding, farther } = places.search(
      mayLeave ? FARTHER[needed ? "name" : "lastingName"] : [],
    );
    const { size } = places;
    if (!needed && crowding > (text.style === "name" ? MOST_CROWDING : LASTING - 1)) return;
    if (placer.cuts(place, size)) return;
    const node = parent.appendChild(label(text, size, crowding >= HEAVY, places.leader(place, farther)));
    set(node, { transform: at(place, placer.unit) });
    const weight = needed ? SOLID : LASTING;
    const patch = Object.assign(placer.occupy(place, size, weight), { node });
    this.lasting.set(text.key ?? "", { place, farther, patch, weight, node, isName: isName(text) });
    node.dataset.label = text.key;
  }

  /** @param {Picture} picture */
  paint(picture) {
    const { canvas } = this;
    const [wasCovered, spare] = [this.covered, this.shown];
    for (const { patch, weight } of wasCovered) patch.weight = weight;
    const texts = stepTexts(picture, canvas.shapes, canvas.regions.regions, canvas.namesInside);
    if (!this.laidOut) this.layOutNames(new Set(texts.map(({ key }) => key)));
    if (picture.showsCosts) this.withCosts ??= this.layOutCosts();
    set(this.costs, { display: !picture.showsCosts && "none" });
    const below = (picture.showsCosts && this.withCosts) || this.withNames;
    const placer = (this.withStep = new Placer(canvas.type, below, below.room));
    [this.covered, this.shown, this.targets] = [[], new Map(), []];
    for (const edge of texts.length ? picture.subject.edges.slice(0, 24) : []) {
      placer.occupyLine(canvas.curves[edge], 9, LASTING);
    }
    for (const { key } of texts) this.cover(key);
    for (const { element } of texts.filter(isName)) this.clear(element, placer, spare);
    // Names that have a lasting place keep it, so they go first.
    const isSettled = (/** @type {Text} */ text) => isName(text) && this.lasting.has(text.key ?? "");
    texts.sort((a, b) => Number(isSettled(b)) - Number(isSettled(a)));
    for (const text of texts) this.write(text, placer, spare);
    for (const node of spare.values()) node.remove();
    for (const lasting of wasCovered)
      if (!this.covered.includes(lasting)) set(lasting.node, { display: null });
    for (const { node } of this.covered) set(node, { display: "none" });
    this.clearSets();
    clearTimeout(this.timer);
    if (this.postponed.length) this.timer = window.setTimeout(() => this.catchUp(), OTHER_NAMES_AFTER_MS);
  }

  /**
   * From afar a plain vertex is a speck, on which texts may lie. One that the step names is a disc, and clear.
   * @param {number} vertex
   * @param {Placer} placer
   * @param {Map<string, SVGElement>} spare
   */
  clear(vertex, placer, spare) {
    const { canvas } = this;
    const [point, radius] = [canvas.points[vertex], canvas.radiusOf(vertex) / canvas.type];
    const side = 2 * Math.max(radius, RADII.namedSpeck) + 2;
    for (const { node } of placer.under(point, { width: side, height: side }))
      this.cover(node?.dataset.label);
    placer.occupy(point, { width: side, height: side });
    if (canvas.roomInside || vertex === canvas.graph.root || canvas.graph.groupsOf[vertex].length) return;
    const transform = at(point, canvas.type);
    this.show(transform, spare, () => svg("g", { transform }, body("used", RADII.namedSpeck)));
  }

  /**
   * Draw something for this step, unless the last has drawn it.
   * @param {string} key
   * @param {Map<string, SVGElement>} spare
   * @param {() => SVGElement} build
   */
  show(key, spare, build) {
    this.shown.set(key, this.shown.get(key) ?? spare.get(key) ?? this.notes.appendChild(build()));
    spare.delete(key);
  }

  /** Take the sets from under the names. */
  clearSets() {
    const { regions, type, readable } = this.canvas;
    const lasting = [...this.lasting.values()].filter(({ isName, patch }) => isName && patch.weight);
    const names =
      readable && regions.regions.length ? [...lasting, ...this.targets.filter(({ isName }) => isName)] : [];
    const boxes = names.flatMap(({ patch }) => {
      const [x, y, width, height] = [patch.x, patch.y, patch.width, patch.height].map(
        (length) => length * type,
      );
      const box = `M${x - width / 2} ${y - 0.4 * height}h${width}v${0.8 * height}h${-width}Z`;
      return regions.meet({ x, y }, { width, height }) ? [box] : [];
    });
    set(this.clearings, { d: boxes.join("") || null, "stroke-width": 2 * type });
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
   * Place and draw one of the step's texts, unless it would be cut, or lie on a vertex or on another.
   * A name always shows.
   * @param {Text} text
   * @param {Placer} placer
   * @param {Map<string, SVGElement>} spare
   */
  write(text, placer, spare) {
    const places = new TextPlaces(this.canvas, text, placer);
    const [{ place, crowding, farther }, { size }] = [this.placeOf(places), places];
    if ((crowding >= SOLID || placer.cuts(place, size)) && !isName(text)) return;
    for (const { node } of placer.under(place, size)) this.cover(node?.dataset.label);
    const patch = placer.occupy(place, size);
    if (text.by === "edge" || text.by === "vertex")
      this.targets.push({ kind: text.by, index: text.element, patch, isName: isName(text) });
    const [transform, leader] = [at(place, placer.unit), places.leader(place, farther)];
    const plated = crowding >= THIN || !this.canvas.readable;
    this.show([transform, text.style, text.colour, plated, leader?.x, text.text].join(), spare, () => {
      const node = label(text, size, plated, leader);
      set(node, { transform });
      return node;
    });
  }

  /**
   * @param {TextPlaces} places
   * @returns {{place: Point, crowding: number, farther: number}}
   */
  placeOf(places) {
    const { text, size, placer } = places;
    const former = this.lasting.get(text.key ?? "");
    if (former && isName(text)) {
      // A name that moved would seem to be another vertex's, so it only grows to its bolder type.
      const { place, score } = places.bestOf(
        places.all(former.farther, former.place).slice(0, 1),
        former.farther,
      );
      if (score < MISLEADING) return { place, crowding: 0, farther: former.farther };
    }
    if (text.style === "invitation") {
      // It is opaque and must touch what it means, so it minds vertices only.
      const touching = [...(text.by === "edge" ? [places.anchor()] : []), ...places.all(0)].find(
        (place) =>
          placer.holds(place, size) && placer.under(place, size).every(({ weight }) => weight < SOLID),
      );
      if (touching) return { place: touching, crowding: 0, farther: 0 };
    }
    const near = isName(text) ? null : places.search(FARTHER.other, former?.place);
    // A set with no member in view has no place at all.
    if (near && !(near.place && placer.cuts(near.place, size))) return near;
    return places.search(FARTHER.name, former?.place);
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
    return (
      this.laidOut &&
      !this.postponed.length &&
      isInView &&
      !this.canvas.namesInside &&
      !this.lasting.has(`name ${vertex}`)
    );
  }

  /** @param {number} edge */
  costPlace(edge) {
    return this.lasting.get(`cost ${edge}`)?.place;
  }
}
