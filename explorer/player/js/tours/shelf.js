/** The tours that this browser keeps, each as the text of its file, and the one that is open with its undo. */
/** @import {ProjectDocument} from "../session/project.js" */
/** @import {View} from "./view.js" */
import { download, fileStem } from "../dom.js";
import { History } from "../session/history.js";
import { randomId } from "../session/project.js";
import { parse, recordText, storedKeys, unlessRefused } from "../session/storage.js";

const VERSION = 1;
const PREFIX = "ftgs.tour.";
const PLACE = "ftgs.tour-place";

/**
 * @typedef {object} Moment
 * @property {ProjectDocument} work
 * @property {number} step Counted over all steps.
 * @property {string} caption
 * @property {View} [view]
 * @property {string} [label] What its card calls the step.
 *
 * @typedef {{ftgs_tour: number, title: string, moments: Moment[]}} Tour It never changes, so undo can keep it.
 * @typedef {{key: string, tour: Tour, index: number, label: string}} Version `index` is the selected moment.
 */

/** @type {Tour} */
export const NO_TOUR = { ftgs_tour: VERSION, title: "", moments: [] };

const placeInTab = () => parse(unlessRefused(() => sessionStorage.getItem(PLACE)));

/**
 * A record that is damaged, or from a newer release, is left alone.
 * @param {string} key
 * @returns {Tour | null}
 */
function storedTour(key) {
  const tour = parse(recordText(key));
  const isWhole = (/** @type {Moment} */ moment) => Array.isArray(moment?.work?.instance?.nodes);
  return tour.ftgs_tour === VERSION && tour.moments?.every?.(isWhole) ? tour : null;
}

export class Shelf {
  constructor() {
    const inTab = placeInTab();
    const { key, index } = inTab.key ? inTab : parse(recordText(PLACE));
    const tour = storedTour(key);
    /** @type {History<Version>} */
    this.history = new History();
    this.history.push({ key: tour ? key : newKey(), tour: tour ?? NO_TOUR, index: index ?? 0, label: "" });
    /** Whether the editor is open. A reload keeps that, and a new tab does not. */
    this.editing = inTab.editing === true;
    /** Whether the page came with a tour, which then plays without the editor. */
    this.published = false;
    /** Whether the browser has refused to keep the latest change. */
    this.refused = false;
    this.changed = () => {};
    addEventListener("beforeunload", (event) => this.refused && event.preventDefault());
    // Another tab has changed this tour. Both go on from its version, and Undo leads back.
    addEventListener("storage", (event) => {
      if (event.key !== this.present.key) return;
      const theirs = storedTour(event.key) ?? NO_TOUR;
      this.history.push({ ...this.present, tour: theirs, label: "change in another tab" });
      this.changed();
    });
  }

  get present() {
    return /** @type {Version} */ (this.history.present);
  }

  /** Whether a tour is on screen, in the editor or playing. */
  get leads() {
    return (this.editing || this.published) && this.present.tour.moments.length > 0;
  }

  /** Every tour in this browser, newest first. */
  all() {
    const found = storedKeys(PREFIX)
      .sort()
      .map((key) => ({ key, tour: storedTour(key) }));
    return found.flatMap(({ key, tour }) => (tour ? [{ key, tour }] : [])).reverse();
  }

  /**
   * @param {string} label Its name in Undo.
   * @param {Partial<Tour>} fields
   * @param {{index?: number, typed?: boolean}} [how] What is typed into one box in a row is undone at once.
   */
  change(label, fields, { index = this.present.index, typed = false } = {}) {
    const { present, history } = this;
    const next = { ...present, tour: { ...present.tour, ...fields }, index, label };
    if (typed && present.label === label && !history.future.length) history.present = next;
    else history.push(next);
    this.save();
  }

  /**
   * Go on with another tour. The one before it stays in the browser.
   * @param {Tour} tour
   */
  open(tour) {
    const text = JSON.stringify(tour);
    const key = this.all().find((kept) => JSON.stringify(kept.tour) === text)?.key ?? newKey();
    this.history.push({ key, tour, index: 0, label: "change of tour" });
    this.editing = true;
    this.save();
  }

  /**
   * Begin with a page's own tour, or with what has been made of it in this browser.
   * @param {string} id
   * @param {Tour} tour
   */
  adopt(id, tour) {
    const key = `${PREFIX}0-${id}`;
    const place = placeInTab();
    const returns = place.key === key;
    this.history.present = {
      key,
      tour: storedTour(key) ?? tour,
      index: returns ? place.index : 0,
      label: "",
    };
    [this.published, this.editing] = [true, this.editing && returns];
    this.changed();
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    if (this.history[way]()) this.save();
  }

  save() {
    const { key, tour } = this.present;
    const worthKeeping = Boolean(tour.moments.length || tour.title);
    try {
      if (worthKeeping) localStorage.setItem(key, JSON.stringify(tour));
      else localStorage.removeItem(key);
      this.refused = false;
    } catch {
      this.refused = worthKeeping;
    }
    this.savePlace();
    this.changed();
  }

  savePlace() {
    const { key, index } = this.present;
    const text = JSON.stringify({ ftgs_tour: VERSION, key, index, editing: this.editing });
    unlessRefused(() => [sessionStorage, localStorage].forEach((storage) => storage.setItem(PLACE, text)));
  }

  download() {
    const { tour } = this.present;
    const file = new Blob([`${JSON.stringify(tour, null, 1)}\n`], { type: "application/json" });
    download(file, `${fileStem(tour.title, "My")}.tour.json`);
  }
}

/** Keys sort by the time at which their tours were begun. */
function newKey() {
  return `${PREFIX}${Date.now()}-${randomId()}`;
}

/** @returns {Shelf} The one on the window, which the player and the Save menu share. */
export function sharedShelf() {
  const shared = /** @type {{ftgsShelf?: Shelf}} */ (window);
  return (shared.ftgsShelf ??= new Shelf());
}
