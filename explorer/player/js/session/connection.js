/** The browser's end of the exchange that `explorer/session/sync.py` describes. */
/** @import {ProjectDocument} from "./project.js" */
import { randomId } from "./project.js";

const RETRY_MS = 2500;

/**
 * @typedef {[session: string, ack: string, version: number]} Tag Names one state of the server's workspace.
 *
 * @typedef {object} ServerRequest Something for the server to open or to do to the drawing.
 * @property {"saved" | "link" | "tour" | "file" | "held" | "layout" | "suggest" | "remedy" | "shrink" | "paste"} kind
 * @property {string} [value]
 * @property {string} [title] Of a remedy.
 * @property {string} [key] Of a saved record.
 * @property {number} [step] Where its run was left.
 * @property {(readings: string[], error: string) => void} [answered] Hears how it went.
 */

/** One message is under way at a time, and is repeated until it is acknowledged. Later edits share the next. */
export class Connection {
  /**
   * @param {() => {graph: string, project: ProjectDocument | null, editing: boolean}} contents What a message says now.
   * @param {() => void} onUnreachable
   */
  constructor(contents, onUnreachable) {
    this.contents = contents;
    this.onUnreachable = onUnreachable;
    /** @type {(text: string) => void} */
    this.post = () => {};
    /** Has the server draw the whole page. A server that has restarted hears no message until it has. */
    this.wake = () => {};
    this.session = "";
    this.lastId = "";
    /** The latest of the server's versions that has been taken in. */
    this.seen = 0;
    /** Whether the project has changed since the last message. */
    this.dirty = false;
    /** What the server was last told: in Edit, it spares itself the search for the optimum. */
    this.editing = false;
    /** Whether the server should hear that Edit was left. */
    this.leftEdit = false;
    /** @type {ServerRequest[]} */
    this.requests = [];
    /** @type {{message: object, request?: ServerRequest, edited: boolean, attempts: number} | null} */
    this.pending = null;
    this.timer = 0;
  }

  /** Whether the server has yet to acknowledge an edit. */
  get hasUnconfirmedEdits() {
    return this.dirty || Boolean(this.pending?.edited);
  }

  get waiting() {
    return [...(this.pending?.request ? [this.pending.request] : []), ...this.requests];
  }

  /** Whether the server seems to be out of reach. */
  get unreachable() {
    return (this.pending?.attempts ?? 0) > 2;
  }

  /** @param {Tag} tag */
  isCurrent([session, ack, version]) {
    return !this.dirty && session === this.session && ack === this.lastId && version === this.seen;
  }

  /**
   * Begin with a session that has heard nothing yet.
   * @param {Tag} tag
   */
  connect([session, ack]) {
    clearTimeout(this.timer);
    this.requests = this.waiting;
    this.pending = null;
    this.session = session;
    this.lastId = ack;
  }

  /**
   * The message that a reply acknowledges, the first time that it does.
   * @param {Tag} tag
   */
  acknowledge([, ack]) {
    const { pending } = this;
    if (ack !== this.lastId) return null;
    clearTimeout(this.timer);
    this.pending = null;
    return pending;
  }

  send() {
    if (this.pending || !this.session || !(this.dirty || this.leftEdit || this.requests.length)) return;
    const { session, seen, dirty } = this;
    const { graph, project, editing } = this.contents();
    const request = this.requests.shift();
    this.lastId = randomId();
    const message = {
      id: this.lastId,
      session,
      seen,
      graph,
      editing,
      project: dirty ? project : null,
      request: request?.kind,
      value: request?.value,
    };
    this.pending = { message, request, edited: dirty, attempts: 0 };
    this.dirty = this.leftEdit = false;
    this.editing = editing;
    this.attempt();
  }

  attempt() {
    if (!this.pending) return;
    const attempt = ++this.pending.attempts;
    // A silent server may have restarted, or may only be busy. So every other attempt reruns the whole page, which
    // delivers the message even after a restart. The others only post it, which costs a busy server less.
    if (this.unreachable && attempt % 2) this.wake();
    // As text, so that nothing on the way sorts or drops a key.
    else this.post(JSON.stringify({ ...this.pending.message, attempt }));
    this.timer = window.setTimeout(() => this.attempt(), RETRY_MS);
    if (this.unreachable) this.onUnreachable();
  }
}
