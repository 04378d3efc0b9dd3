/** @import {Player} from "../player.js" */
import { button, set } from "../dom.js";

const MOST_STATES = 200;

/**
 * An answer that is built click by click, with the buttons Undo and Clear. Its states are plain data.
 * @template State
 */
export class Answer {
  /**
   * @param {Player} player
   * @param {State} empty
   * @param {(() => void)[]} listeners Each is called after a change by the user.
   */
  constructor(player, empty, ...listeners) {
    this.player = player;
    this.empty = empty;
    this.listeners = listeners;
    this.undo = button("Undo", () => this.takeBack(), { title: "Undo (Ctrl+Z)" });
    this.clear = button("Clear", () => this.put(empty));
    /** @type {State[]} The present one is last. */
    this.states = [];
    this.reset([empty]);
  }

  get now() {
    return this.states[this.states.length - 1];
  }

  get isEmpty() {
    return JSON.stringify(this.now) === JSON.stringify(this.empty);
  }

  /**
   * Take other states, and tell no listener.
   * @param {State[]} states
   */
  reset(states) {
    this.states = states.slice(-MOST_STATES);
    set(this.undo, { disabled: states.length < 2 });
    set(this.clear, { disabled: this.isEmpty });
  }

  /** @param {State} state */
  put(state) {
    this.change([...this.states, state]);
  }

  takeBack() {
    if (this.states.length > 1) this.change(this.states.slice(0, -1));
  }

  /**
   * A mode's `key`.
   * @param {KeyboardEvent} event
   */
  key(event) {
    const undoes = event.key === "z" && (event.ctrlKey || event.metaKey);
    if (undoes) this.takeBack();
    return undoes;
  }

  /** @param {State[]} states */
  change(states) {
    const pressed = document.activeElement;
    this.player.emit("hover", null, null); // The tip would cover what the click has changed.
    this.reset(states);
    for (const listener of this.listeners) listener();
    // A button that has been disabled or hidden would take the keyboard's focus with it.
    if (pressed?.matches(":disabled, [hidden]")) this.player.focus();
  }
}

/**
 * A list without an item that it has, or with one that it lacks.
 * @param {number[]} items
 * @param {number} item
 */
export function toggled(items, item) {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
