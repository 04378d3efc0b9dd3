const MOST_UNDONE = 1000;

/**
 * The way through the history that a key asks for, if any.
 * @param {KeyboardEvent} event
 */
export function wayOf({ key = "", ctrlKey, metaKey, shiftKey, altKey }) {
  const letter = key.toLowerCase();
  if (!(ctrlKey || metaKey) || altKey || !["z", "y"].includes(letter)) return null;
  return letter === "y" || shiftKey ? "redo" : "undo";
}

/**
 * States to undo and redo. Each has a label that names the change that led to it.
 * @template {{label: string}} State
 */
export class History {
  constructor() {
    /** @type {State[]} */
    this.past = [];
    /** @type {State | null} */
    this.present = null;
    /** @type {State[]} */
    this.future = [];
  }

  /**
   * The label of the change that would be undone or redone, if there is one.
   * @param {"undo" | "redo"} way
   */
  next(way) {
    if (way === "redo") return this.future.at(-1)?.label;
    return this.past.length ? this.present?.label : undefined;
  }

  /** @param {State} state */
  push(state) {
    if (this.present) this.past = [...this.past.slice(1 - MOST_UNDONE), this.present];
    this.present = state;
    this.future = [];
  }

  undo() {
    return this.shift(this.past, this.future);
  }

  redo() {
    return this.shift(this.future, this.past);
  }

  /**
   * @param {State[]} from
   * @param {State[]} to
   */
  shift(from, to) {
    const state = from.pop();
    if (!state || !this.present) return false;
    to.push(this.present);
    this.present = state;
    return true;
  }
}
