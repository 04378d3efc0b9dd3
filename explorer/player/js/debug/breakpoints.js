/** @import {Player} from "../player.js" */
/** @import {Target} from "../types.js" */
import { faultySteps } from "./claims.js";
import { historyOf } from "./history.js";

/** @typedef {"lines" | "kinds" | "claims"} Sort */

/** Where to stop: at lines of pseudocode, kinds of event, claims and elements, and at every fault. */
export class Breakpoints {
  /**
   * @param {Player} player
   * @param {() => void} changed
   */
  constructor(player, changed) {
    this.player = player;
    this.changed = changed;
    /** @type {Set<string>} */
    this.lines = new Set();
    /** @type {Set<string>} */
    this.kinds = new Set();
    /** @type {Set<string>} */
    this.claims = new Set();
    /** @type {(Target & {name: string})[]} */
    this.elements = [];
    /** @type {number[] | null} */
    this.known = null;
    // Breakpoints outlive an edit, as one edits in order to see the same place again.
    player.on("load", () => {
      this.elements = this.elements.filter((element) => isStillThere(player, element));
      this.known = null;
    });
  }

  /** The steps to stop at, in order. */
  steps() {
    const { player, lines, kinds, claims } = this;
    if (!this.known) {
      const others = new Set([
        ...faultySteps(player),
        ...(player.run?.checks ?? []).filter(({ claim }) => claims.has(claim)).map(({ from }) => from),
        ...this.elements.flatMap((element) => historyOf(player, element).map((entry) => entry.step)),
      ]);
      this.known = (player.run?.steps ?? []).flatMap(({ line, kind }, index) =>
        lines.has(line ?? "") || kinds.has(kind) || others.has(index) ? [index] : [],
      );
    }
    return this.known;
  }

  /** @param {number} direction */
  next(direction) {
    const index = this.player.playback?.index ?? 0;
    return direction > 0 ? this.steps().find((s) => s > index) : this.steps().findLast((s) => s < index);
  }

  /**
   * @param {Sort} sort
   * @param {string} name
   */
  toggle(sort, name) {
    if (!this[sort].delete(name)) this[sort].add(name);
    this.forget();
  }

  /** @param {Target} target */
  watches({ kind, index }) {
    return this.elements.find((element) => element.kind === kind && element.index === index);
  }

  /** @param {Target} target */
  toggleElement(target) {
    const old = this.watches(target);
    this.elements = this.elements.filter((element) => element !== old);
    if (!old) this.elements.push({ ...target, name: this.player.graph.nameOf(target) });
    this.forget();
  }

  /**
   * Toggle the breakpoint on an element, or else on this step's line or kind.
   * @param {Target | null} target
   */
  toggleHere(target) {
    const step = this.player.playback?.step;
    if (target) this.toggleElement(target);
    else if (step) this.toggle(step.line ? "lines" : "kinds", step.line ?? step.kind);
  }

  clear() {
    this.lines.clear();
    this.kinds.clear();
    this.claims.clear();
    this.elements = [];
    this.forget();
  }

  forget() {
    this.known = null;
    this.changed();
  }
}

/**
 * Whether the graph now on screen has an element of this name in the same place.
 * @param {Player} player
 * @param {Target & {name: string}} element
 */
export function isStillThere({ graph }, element) {
  const all = { vertex: graph.vertices, edge: graph.edges, group: graph.groups }[element.kind];
  return element.index < all.length && graph.nameOf(element) === element.name;
}
