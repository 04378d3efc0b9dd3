/** Leading a viewer through a list of moments: a lecturer's tour, or the parts of the lessons. */
/** @import {Child} from "../dom.js" */
/** @import {Player} from "../player.js" */
/** @import {View} from "./view.js" */
import { button, fill, html, iconButton, set, write } from "../dom.js";
import { ICONS } from "../panels/transport.js";
import { emphasis } from "./emphasis.js";
import { settingsOf, showView, showWindow } from "./view.js";

/** A caption of more characters is set in smaller type, to leave the graph its room. */
const LONG_CAPTION = 140;

/**
 * @typedef {object} Stop What the guide needs of a moment.
 * @property {number} [step]
 * @property {View} [view]
 * @property {string} [caption]
 * @property {{algorithm: string}} [work]
 */

/**
 * The words about the current moment, the way to the others, and the way back to it after a detour.
 * @template {Stop} Moment
 */
export class Guide {
  /**
   * @param {(moment: Moment) => void} load Has a player load the moment's run, and calls `arrive` once it has.
   * @param {string} noun What the viewer is told that a moment is called.
   */
  constructor(load, noun = "moment") {
    this.load = load;
    /** @type {(moment: Moment) => Child[]} */
    this.wordsOf = ({ caption }) => [caption];
    /** @type {(moment: Moment) => Moment[]} Those among which a moment is numbered. */
    this.chapterOf = () => this.moments;
    /** @type {(index: number) => void} What turning to another moment does. */
    this.turnTo = (index) => this.go(index);
    /** @type {Moment[]} */
    this.moments = [];
    this.index = 0;
    /** Whether a remote's keys turn moments, and not steps. */
    this.leads = () => true;
    /** @type {{player: Player, graph: object, view: View, state: string} | null} The moment as it was shown. */
    this.arrival = null;
    /** Whether the viewer has left the moment, by a step, a failure, a zoom or an edit. */
    this.strayed = false;
    this.reveal = () => false;
    this.heading = html("b", { class: "heading" });
    this.words = html("div", { class: "words", "data-caption": true, "aria-live": "polite" });
    this.problem = html("p", { class: "problem", role: "alert" });
    this.place = html("span", { class: "place" });
    this.earlier = iconButton(ICONS.back, `Previous ${noun}`, () => this.turn(-1), "Page Up");
    this.later = iconButton(ICONS.forward, `Next ${noun}`, () => this.turn(1), "Page Down");
    this.back = button(`↩ Back to the ${noun}`, () => this.turn(0), {
      class: "link-button",
      title: "Page Up",
    });
    const turning = html("div", { class: "row" }, this.earlier, this.place, this.later);
    this.element = html(
      "section",
      { class: "guide", "aria-label": "Tour" },
      html("div", { class: "said", tabindex: 0 }, this.heading, this.words, this.problem),
      html("div", { class: "ways" }, turning, this.back),
    );
  }

  /** @returns {Moment | undefined} */
  get moment() {
    return this.moments[this.index];
  }

  /**
   * Take a remote's keys from a player, and notice when it leaves the moment.
   * @param {Player} player
   */
  watch(player) {
    const turns = { PageDown: () => this.turn(1), PageUp: () => this.turn(this.strayed ? 0 : -1) };
    for (const [key, turn] of Object.entries(turns)) {
      const step = player.keys.get(key);
      player.keys.set(key, () => (this.leads() && this.moment ? turn() : step?.()));
    }
    this.reveal = emphasis(player);
    player.on("compose", (picture) => {
      // The caption has the word.
      if (this.leads() && this.moment) picture.invitation = null;
    });
    const check = () => {
      const { arrival } = this;
      if (arrival?.player !== player) return;
      this.stray(arrival.graph !== player.graph || arrival.state !== stateOf(player, arrival.view));
    };
    player.on("paint", check);
    player.canvas.viewListeners.push(check);
    // A longer caption, or the full screen, changes the room that the moment's window has to fit into.
    new ResizeObserver(() => {
      const view = this.arrival?.player === player && !this.strayed && this.arrival.view;
      if (!view || !view.window?.length) return;
      showWindow(player.canvas, view.window);
      this.settle(player, view);
    }).observe(player.canvas.element);
  }

  /**
   * A remote's start button sends F5, with or without Shift.
   * @param {Player} player
   */
  takeStartKey({ element, keys }) {
    element.addEventListener("keydown", (event) => {
      if (event.key !== "F5" || event.ctrlKey || !this.leads()) return;
      event.preventDefault();
      if (!element.matches(".presenting")) keys.get("f")?.();
    });
  }

  /** @param {number} by Moments onwards. With 0, the present one is shown afresh. */
  turn(by) {
    const { player } = this.arrival ?? {};
    if (by > 0 && this.reveal()) return;
    if (!by) this.go(this.index);
    else if (this.moments[this.index + by]) this.turnTo(this.index + by);
    // A pressed button may now be disabled or hidden, and Space should play.
    (this.arrival?.player ?? player)?.focus();
  }

  /** @param {number} index */
  go(index) {
    this.index = Math.max(0, Math.min(this.moments.length - 1, index));
    this.arrival = null;
    write(this.problem, "");
    this.stray(false);
    this.describe();
    this.words.parentElement?.scrollTo(0, 0);
    if (this.moment) this.load(this.moment);
  }

  describe() {
    const { index, moments, moment } = this;
    fill(this.words, ...(moment ? this.wordsOf(moment) : []));
    set(this.words, { "data-long": (moment?.caption?.length ?? 0) > LONG_CAPTION });
    const chapter = moment ? this.chapterOf(moment) : [];
    write(this.place, moment ? `${chapter.indexOf(moment) + 1} of ${chapter.length}` : "");
    set(this.earlier, { disabled: !index });
    set(this.later, { disabled: index + 1 >= moments.length });
    set(this.element, { "data-moment": index, "data-moments": moments.length });
  }

  /**
   * Show a moment in the player that has loaded its run.
   * @param {Player} player
   * @param {Stop} moment
   */
  arrive(player, moment) {
    const { step = 0, view = {} } = moment;
    this.arrival = null;
    write(this.problem, problemOf(player, moment));
    showView(player, step, view);
    this.settle(player, view);
  }

  /**
   * Take what the player shows now for the moment itself.
   * @param {Player} player
   * @param {View} view
   */
  settle(player, view) {
    this.arrival = { player, graph: player.graph, view, state: stateOf(player, view) };
    this.stray(false);
  }

  /** @param {boolean} strayed */
  stray(strayed) {
    this.strayed = strayed;
    set(this.element, { "data-strayed": strayed });
  }
}

/**
 * Why a moment is not as it was kept, if it is not. `exports/tour_runs.py` says the same on a slide.
 * @param {Player} player
 * @param {Stop} moment
 */
export function problemOf({ run }, { step = 0, work }) {
  const wished = work?.algorithm ?? "auto";
  if (!run) return "";
  if (![run.algorithm.name, "auto"].includes(wished))
    return `This moment shows ${run.algorithm.name} in place of ${wished}, which cannot run here.`;
  if (step < run.steps.length) return "";
  return "This moment’s step no longer exists: the run is shorter now. This is its last step.";
}

/**
 * All that a viewer can change of a moment, as text to compare. The camera counts unless it is left to Follow.
 * @param {Player} player
 * @param {View} view
 */
function stateOf(player, view) {
  const { fitted, x, y, scale } = player.canvas.camera;
  const camera = view.window && (fitted || [x, y, scale]);
  return JSON.stringify([player.playback?.index, player.mode.id, settingsOf(player), camera]);
}
