/** @import {Launch} from "./autosave.js" */
/** @import {ServerRequest, Tag} from "./connection.js" */
/** @import {OpenGraph} from "./storage.js" */
/** @import {Drawing, Project} from "./project.js" */
import { shortened } from "../words.js";
import { Autosave } from "./autosave.js";
import { Banner } from "./banner.js";
import { History } from "./history.js";
import { Connection } from "./connection.js";
import { recordOf, summarize } from "./storage.js";
import { fromDocument, isDraft, toDocument } from "./project.js";

/**
 * @typedef {object} State
 * @property {Project | null} project Null for a graph too large to draw, which the server holds under its id.
 * @property {OpenGraph} openGraph
 * @property {object} view Shared by states whose vertices lie roughly in the same places.
 * @property {string} label
 * @property {string[]} [changes] What Suggest changed, if it led here.
 *
 * @typedef {object} Reply
 * @property {Tag} tag
 * @property {number} opened The version in which the server last opened another graph.
 * @property {string} graph
 * @property {string} name
 * @property {string | null} project
 * @property {number} step
 * @property {string | null} tour As JSON, if the graph was opened as a tour's first moment.
 * @property {string} error
 * @property {string[]} [readings] The answers on offer, where the error is a question.
 * @property {string} note
 * @property {boolean} [brought] Whether the graph last opened is the visitor's own file, text or link.
 * @property {Launch} launch
 */

/** The id of the mode that changes the drawing, in which a draft opens. */
export const EDIT_MODE = "edit";
/** The sample that every session starts on. */
const FIRST_VERSION = 1;
/** @type {Partial<Record<ServerRequest["kind"], string>>} The server's edits, by their name in Undo. */
const EDITS = {
  layout: "layout",
  suggest: "suggested root and groups",
  remedy: "remedy",
  paste: "pasted edges",
};
/** @type {Partial<Record<ServerRequest["kind"], (error: string) => string>>} */
const FAILURES = {
  link: (error) => `The link was not opened. ${error}`,
  saved: (error) => `A saved drawing was not opened. ${error} It stays under Open › Recent.`,
};

/** @type {(one: object, other: object) => boolean} */
const sameJson = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** @type {(one: Drawing, other: Drawing) => boolean} */
const samePlaces = (one, other) =>
  one.nodes.length === other.nodes.length &&
  one.nodes.every(({ x, y }, place) => x === other.nodes[place].x && y === other.nodes[place].y);

/** The visitor's project with its history. Every component of every page shares the one on the window. */
export class Store {
  constructor() {
    /** @type {History<State>} */
    this.history = new History();
    this.banner = new Banner();
    this.autosave = new Autosave(this);
    this.connection = new Connection(
      () => ({
        graph: this.history.present?.openGraph.id ?? "",
        project: this.project && toDocument(this.project),
        editing: this.editing,
      }),
      () => this.notify(),
    );
    /** The step and the mode that are on screen, or that the next run should open in. */
    this.step = 0;
    this.mode = "";
    /** @type {string | null} A tour that the server has opened, until `tours/touring.js` takes it. */
    this.openedTour = null;
    /** @type {OpenGraph | undefined} The graph that Shrink was pressed on, which Undo is then offered for. */
    this.shrinking = undefined;
    /** @type {Map<string, () => void>} By name, so that a remounted component replaces its own. */
    this.watchers = new Map();
    /** @type {(text: string, failed: boolean) => void} Where to say how an edit by the server went. */
    this.report = () => {};
  }

  get project() {
    return this.history.present?.project ?? null;
  }

  get editing() {
    return this.mode === EDIT_MODE;
  }

  /** Whether another graph is about to take this one's place. */
  get opening() {
    return this.connection.waiting.some(({ kind }) => !EDITS[kind]);
  }

  /**
   * @param {Drawing} drawing
   * @param {string} label
   */
  edit(drawing, label) {
    const { present } = this.history;
    if (!present?.project) return;
    present.openGraph.edited = true;
    this.history.push({ ...present, project: { ...present.project, drawing }, label, changes: [] });
    this.changed();
  }

  /** @param {string} mode */
  enter(mode) {
    this.mode = mode;
    this.connection.leftEdit = this.connection.editing && !this.editing;
    this.connection.send();
  }

  undo() {
    if (this.history.undo()) this.changed();
  }

  redo() {
    if (this.history.redo()) this.changed();
  }

  /** @param {ServerRequest} request */
  request(request) {
    if (request.kind === "shrink") this.shrinking = this.history.present?.openGraph;
    this.connection.requests.push(request);
    this.connection.send();
    this.notify();
  }

  /** @param {Reply} reply */
  receive(reply) {
    const { connection } = this;
    const [session, , version] = reply.tag;
    if (session !== connection.session) this.connect(reply);
    const answered = connection.acknowledge(reply.tag);
    if (answered && (reply.error || reply.note)) this.showOutcome(answered.request, reply);
    answered?.request?.answered?.(reply.readings ?? [], reply.error);
    // The starting sample is no part of the history if something is opened in its place.
    const placeholder = version === FIRST_VERSION && this.opening;
    if (version > connection.seen && !placeholder) {
      const request = answered?.request;
      // A failed request changes nothing, except that a graph no longer held gives way to the server's.
      const tookEffect = !reply.error || request?.kind === "held";
      const cause = tookEffect ? request : undefined;
      if (reply.opened > connection.seen) this.takeOpened(reply, cause);
      else this.takeChanged(reply, cause);
      connection.seen = version;
    }
    connection.send();
    this.notify();
  }

  /** @param {Reply} reply */
  connect({ tag, launch }) {
    const first = !this.connection.session;
    this.connection.connect(tag);
    if (first) this.connection.requests.push(...this.autosave.firstRequests(launch));
    // After a restart or a long break the server has forgotten the project, and the browser has not.
    const [, , version] = tag;
    this.connection.seen = this.history.present ? version : 0;
    this.resend();
  }

  /**
   * @param {ServerRequest | undefined} request
   * @param {Reply} reply
   */
  showOutcome(request, { error, note }) {
    const listedElsewhere = request?.kind === "suggest" && !error;
    if (listedElsewhere)
      this.report("Every group can be served. The inspector lists what has changed.", false);
    else if (request?.kind === "remedy") this.banner.warn("undo", error);
    else if (request && EDITS[request.kind]) this.report(error || note, Boolean(error));
    else if (request) this.banner.warn(request.kind, FAILURES[request.kind]?.(error) ?? error);
    else this.banner.warn("edit", error);
  }

  /**
   * @param {Reply} reply
   * @param {ServerRequest} [request]
   */
  takeOpened(reply, request) {
    const before = this.history.present;
    const project = reply.project ? fromDocument(JSON.parse(reply.project)) : null;
    /** @type {OpenGraph} */
    const openGraph = { id: reply.graph, edited: false };
    if (request?.key && project) {
      Object.assign(openGraph, {
        key: request.key,
        text: request.value,
        saved: project,
        edited: summarize(request.key).edited,
      });
    } else if (reply.brought && project) Object.assign(openGraph, { edited: true }, recordOf(project));
    const name = `“${shortened(reply.name || "Untitled", 40)}”`;
    const state = { project, openGraph, view: {}, label: `opening ${name}` };
    if (request?.kind === "held") this.history.present = state;
    else this.history.push(state);
    this.connection.dirty = false;
    this.step = request?.step ?? reply.step;
    this.openedTour = reply.tour ?? this.openedTour;
    // Only a reload returns to the mode that the drawing was left in, and Shrink stays in Debug.
    const reloaded = !before && request?.key && this.mode;
    const shrunk = before && before.openGraph === this.shrinking;
    if (!reloaded && !shrunk) this.mode = project && isDraft(project.drawing) ? EDIT_MODE : "run";
    if (request?.kind === "link") this.autosave.dropLink();
    if (request && !reply.error) this.banner.clear(request.kind);
    this.banner.clear("undo");
    const [, , version] = reply.tag;
    if (version > FIRST_VERSION) this.autosave.save(true);
    if (before && (before.openGraph.edited || !project || shrunk)) {
      const { edited, saved } = before.openGraph;
      const kept = edited && saved === before.project ? " Your drawing is kept under Open › Recent." : "";
      this.banner.offerUndo("undo", `Opened ${name}.${kept}`, () => this.undo(), !project);
    }
  }

  /**
   * The server's choices always stand, Directed among them. Its drawing does unless the user has drawn on since.
   * @param {Reply} reply
   * @param {ServerRequest} [request]
   */
  takeChanged(reply, request) {
    const { present } = this.history;
    if (!present?.project || !reply.project) return;
    const project = fromDocument(JSON.parse(reply.project));
    const edit = request && EDITS[request.kind];
    const { hasUnconfirmedEdits } = this.connection;
    if (hasUnconfirmedEdits || sameJson(project.drawing, present.project.drawing)) {
      const [own, { directed }] = [present.project.drawing, project.drawing];
      project.drawing = own.directed === directed ? own : { ...own, directed };
    }
    if (hasUnconfirmedEdits && edit)
      this.report("The drawing changed in the meantime. Try that again.", true);
    if (sameJson(project, present.project)) return;
    const redrawn = project.drawing !== present.project.drawing;
    present.openGraph.edited ||= redrawn;
    const view = samePlaces(project.drawing, present.project.drawing) ? present.view : {};
    const changes = request?.kind === "suggest" && redrawn ? reply.note.split("\n") : [];
    this.history.push({ ...present, project, view, changes, label: edit ?? "choice in the sidebar" });
    this.step = 0;
    this.banner.clear("undo");
    if (request?.title)
      this.banner.offerUndo("undo", `Applied “${request.title}”.`, () => this.undo(), false);
    this.autosave.save(true);
  }

  changed() {
    this.step = 0;
    this.banner.clear("undo");
    this.resend();
    this.connection.send();
    this.notify();
    this.autosave.save(true);
  }

  resend() {
    const { present } = this.history;
    this.connection.dirty = Boolean(present?.project);
    if (present && !present.project)
      this.connection.requests.push({ kind: "held", value: present.openGraph.id });
  }

  notify() {
    for (const watcher of this.watchers.values()) watcher();
  }
}

/** @returns {Store} */
export function sharedStore() {
  const shared = /** @type {{ftgsStore?: Store}} */ (window);
  return (shared.ftgsStore ??= new Store());
}
