/** @import {Kind, Marks} from "../types.js" */

/** @type {Kind[]} */
const KINDS = ["vertex", "edge", "group", "set", "link", "table"];

/** The marks on every element. An element's record is replaced and never altered, so copies are cheap. */
export class Marking {
  /** @param {Marking} [original] */
  constructor(original) {
    /** @type {Record<Kind, Map<any, Marks>>} */
    this.on = /** @type {any} */ (
      Object.fromEntries(KINDS.map((kind) => [kind, new Map(original?.on[kind])]))
    );
    /** @type {number} The time at which growing values are read. */
    this.clock = original?.clock ?? 0;
  }

  /**
   * @param {Kind} kind
   * @param {number | string} element
   * @param {string} name
   */
  get(kind, element, name) {
    return this.on[kind].get(element)?.[name] ?? null;
  }

  /**
   * @param {Kind} kind
   * @param {number | string} element
   * @param {string} name
   * @param {any} value Null takes the mark off.
   */
  put(kind, element, name, value = true) {
    const old = this.on[kind].get(element);
    /** @type {Marks} */
    const marks = {};
    // Copying key by key is several times faster than spreading and deleting.
    for (const other in old) if (other !== name) marks[other] = old[other];
    if (value !== null) marks[name] = value;
    if (value !== null || Object.keys(marks).length) this.on[kind].set(element, marks);
    else this.on[kind].delete(element);
  }

  /**
   * The elements that carry a mark.
   * @param {Kind} kind
   * @param {string} name
   * @returns {number[]}
   */
  having(kind, name) {
    const found = [];
    for (const [element, marks] of this.on[kind]) if (name in marks) found.push(element);
    return found;
  }

  /**
   * Take a mark off every element that carries it.
   * @param {Kind} kind
   * @param {string} name
   */
  strip(kind, name) {
    for (const element of this.having(kind, name)) this.put(kind, element, name, null);
  }

  /**
   * The present value of a mark that grows with the clock: `paid` or `dual`.
   * @param {[number, number] | null | undefined} mark
   */
  valueOf(mark) {
    if (!mark) return 0;
    const value = mark[0] + mark[1] * this.clock;
    return Math.abs(value) <= 1e-12 * Math.abs(mark[0]) ? 0 : value;
  }
}
