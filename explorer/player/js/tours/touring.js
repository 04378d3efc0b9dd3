/** Tours in Explore: taking moments from the store's project, and putting them back into it. */
/** @import {Player} from "../player.js" */
/** @import {Project} from "../session/project.js" */
/** @import {OpenGraph} from "../session/storage.js" */
/** @import {Store} from "../session/store.js" */
/** @import {Moment} from "./shelf.js" */
import { iconButton, set, write } from "../dom.js";
import { fromDocument, randomId, toDocument } from "../session/project.js";
import { Guide, problemOf } from "./guide.js";
import { sharedShelf } from "./shelf.js";
import { tourStrip } from "./strip.js";
import { settingsOf, windowOf } from "./view.js";

const REFUSED =
  "This browser's storage is full or switched off, so the tour will not survive a reload. " +
  "Save its file under Tour › Tours.";

/** @type {(project: Project) => string} */
const textOf = (project) => JSON.stringify(toDocument(project));

export class Touring {
  /**
   * @param {Player} player
   * @param {Store} store
   */
  constructor(player, store) {
    this.player = player;
    this.store = store;
    this.shelf = sharedShelf();
    /** @type {Guide<Moment>} */
    this.guide = new Guide((moment) => this.load(moment));
    this.guide.leads = () => this.shelf.leads;
    /** @type {Project | null} The project that the player shows. For an instant it may lag behind the store's. */
    this.shown = null;
    /** @type {{project: Project | null, moment: Moment} | null} A moment whose run has yet to arrive. */
    this.awaited = null;
    /** @type {OpenGraph | null} The graph of the last moment that was put into the store. */
    this.visited = null;
    this.toggle = iconButton("M7 4h10v16l-5-4l-5 4z", "Tour", () => this.edit(!this.shelf.editing));
    set(this.toggle, { title: "Tour: keep chosen moments with your own captions", "data-tour": true });
    this.strip = tourStrip(this);
    player.slots.tools.querySelector("[aria-label=Present]")?.before(this.toggle);
    this.guide.watch(player);
    this.guide.takeStartKey(player);

    player.on("load", () => {
      if (!this.shown) this.resume();
      this.shown = store.project;
      // The moment's own project may get another run, as when a live page's Python has started.
      const { moment, problem } = this.guide;
      if (this.shelf.leads && moment) write(problem, this.isOpen(moment) ? problemOf(player, moment) : "");
      this.strip.update();
      // Whoever loads the run goes on to choose a mode, and the moment has the last word.
      queueMicrotask(() => this.arrive());
    });
    player.element.addEventListener("present", () => this.guide.leads() && this.guide.turn(0));
    store.watchers.set("tours", () => this.takeOpened());
    this.shelf.changed = () => this.update();
    this.update();
    this.takeOpened();
  }

  /** @param {boolean} open */
  edit(open) {
    this.shelf.editing = open;
    this.shelf.savePlace();
    this.update();
  }

  update() {
    const { guide, shelf, store, player } = this;
    const { tour, index } = shelf.present;
    guide.moments = tour.moments;
    guide.index = Math.max(0, Math.min(tour.moments.length - 1, index));
    if ((shelf.editing || shelf.leads) && !this.strip.element.parentElement) {
      player.element.prepend(guide.element);
      player.element.append(this.strip.element);
    }
    guide.element.hidden = !guide.leads();
    guide.describe();
    write(guide.heading, tour.title);
    set(this.toggle, { "aria-pressed": String(shelf.editing) });
    this.strip.update();
    if (shelf.refused) store.banner.warn("tour-storage", REFUSED);
    else store.banner.clear("tour-storage");
  }

  /** A file that the server has checked becomes the open tour. */
  takeOpened() {
    const text = this.store.openedTour;
    if (!text) return;
    this.store.openedTour = null;
    this.shelf.open(JSON.parse(text));
    this.guide.go(0);
  }

  /**
   * A reload brings back the project and the step. If they are the selected moment's, its view returns too.
   * A published tour returns to its moment in any case, unless the viewer has been drawing.
   */
  resume() {
    const { guide, store } = this;
    const { moment } = guide;
    if (!guide.leads() || !moment || this.awaited) return;
    const untouched = !this.shelf.editing && !store.history.present?.openGraph.edited;
    if (untouched) queueMicrotask(() => guide.go(guide.index));
    else if (moment.step === store.step && this.isOpen(moment))
      this.awaited = { project: store.project, moment };
    else guide.stray(true);
  }

  /** @param {Moment} moment */
  isOpen({ work }) {
    const { project } = this.store;
    return project !== null && textOf(project) === textOf(fromDocument(work));
  }

  /**
   * What is on screen, as a moment without its caption.
   * @returns {Omit<Moment, "caption"> | null} Null while the player lags behind an edit.
   */
  capture() {
    const { player, store, guide } = this;
    if (!store.project || this.shown !== store.project) return null;
    const { playback, mode, runMode, canvas } = player;
    const view = { ...settingsOf(player), window: windowOf(canvas) };
    const inRun = mode === runMode || mode.edits;
    const label = inRun ? playback && `Step ${playback.position + 1}` : mode.title;
    this.awaited = null;
    write(guide.problem, "");
    guide.settle(player, view);
    return { step: playback?.index ?? 0, label: label ?? "No run", view, work: toDocument(store.project) };
  }

  /** @param {Moment} moment */
  load(moment) {
    const { store, player, shelf, guide } = this;
    shelf.history.present = { ...shelf.present, index: guide.index };
    shelf.savePlace();
    this.strip.update();
    if (player.mode.edits) player.setMode(player.runMode.id);
    if (!this.isOpen(moment)) this.visit(fromDocument(moment.work));
    store.step = moment.step;
    this.awaited = { project: store.project, moment };
    this.arrive();
  }

  /**
   * Put a project into the store. One moment takes the place of another that was not drawn on, so that after
   * a whole tour one Undo leads back to the work before it, and the browser has kept one drawing more.
   * @param {Project} project
   */
  visit(project) {
    const { history } = this.store;
    const passing = history.present?.openGraph === this.visited && !this.visited?.edited;
    this.visited = { ...(passing && this.visited), id: randomId(), edited: false };
    const state = { project, openGraph: this.visited, view: {}, label: "moment of the tour" };
    if (passing) history.present = state;
    else history.push(state);
    this.store.changed();
  }

  arrive() {
    const { awaited, player, store, guide } = this;
    if (!awaited || this.shown !== store.project) return;
    if (awaited.project !== store.project) {
      this.awaited = null;
      return guide.stray(true);
    }
    if (player.run) this.awaited = null;
    guide.arrive(player, awaited.moment);
    if (!player.run) store.step = awaited.moment.step;
    this.strip.update();
  }
}
