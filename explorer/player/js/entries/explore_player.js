/** The entry point of the Explore page: a player with an Edit mode, which draws the store's project. */
/** @import {Host} from "../component.js" */
/** @import {Feature} from "../player.js" */
/** @import {State} from "../session/store.js" */
import { keep } from "../component.js";
import { offerShrinking } from "../debug/shrink.js";
import { set } from "../dom.js";
import { Editor } from "../editor/editor.js";
import { editMode } from "../editor/mode.js";
import { offerRemedies } from "../editor/remedies.js";
import { FEATURES } from "../features.js";
import { offerLearn } from "../features/opening.js";
import { sharedStore } from "../session/store.js";
import { toDocument } from "../session/project.js";
import { serverData } from "../session/server_data.js";
import { Player } from "../player.js";
import { catchStrayKeys } from "../stray_keys.js";
import { Touring } from "../tours/touring.js";

// Outside Edit, a quick run replaces the old one directly, without a bare graph flashing in between.
const GRACE_MS = 400;
const STEP_KEYS = ["ArrowLeft", "ArrowRight", "PageUp", "PageDown", "Home", "End", " "];
const OUT_OF_REACH = "Waiting for the server. You can go on drawing: nothing is lost.";

/** Shows the browser's own drawing at once, and a run only while it is the run of that drawing. */
export class ExplorePlayer {
  /**
   * @param {Feature[]} features
   * @param {() => string} waiting Says why there is no run yet.
   */
  constructor(features, waiting) {
    this.waiting = waiting;
    this.store = sharedStore();
    this.player = new Player(features);
    this.element = this.player.element;
    this.editor = new Editor(this.player, this.store, () => this.show());
    editMode(this.editor);
    offerRemedies(this.editor);
    offerShrinking(this.player, (value) => this.store.request({ kind: "shrink", value }));
    // Play does not go on behind one of the app's dialogs.
    this.player.pauses.push(() => document.querySelector("[data-testid=stDialog]") !== null);
    this.touring = new Touring(this.player, this.store);
    /** @type {{state: State, run: string | null, notice: string} | null} */
    this.shown = null;
    this.timer = 0;
    this.store.watchers.set("explore", () => this.show());
    serverData.onExplore = () => this.show();
    this.player.on("step", () => {
      const { playback } = this.player;
      if (playback && this.shown?.state === this.store.history.present) this.store.step = playback.index;
    });
    this.player.on("mode", () => this.store.enter(this.player.mode.id));
    catchStrayKeys(() => this.player, STEP_KEYS, true);
  }

  /** @param {boolean} [mayWait] Whether the old run may stay for a moment, until the new one is there. */
  show(mayWait = true) {
    const { store, player, editor, shown } = this;
    const data = serverData.explore;
    const state = store.history.present;
    const awaitsFirstGraph = store.opening && !shown;
    if (!data || !state?.project || awaitsFirstGraph || !this.element.isConnected) return;
    const same = shown?.state.project === state.project;
    if (editor.gesture && same) return;
    const current = store.connection.isCurrent(data.tag);
    const run = (current && data.run) || (same ? shown.run : null);
    const notice = current ? data.notice : this.waiting();
    const withoutRun = current ? "none" : "stale";
    set(this.element, { "data-run": run ? "fresh" : withoutRun });
    const editing = editor.active || store.editing;
    const awaitsNewRun = shown && !same && !current;
    if (mayWait && awaitsNewRun && !editing) {
      this.timer ||= window.setTimeout(() => this.show(false), GRACE_MS);
      return;
    }
    clearTimeout(this.timer);
    this.timer = 0;
    const upToDate = same && run === shown.run && (run || notice === shown.notice);
    if (!upToDate) this.load(state, run, notice);
    if (current) player.learn(data.facts);
  }

  /**
   * @param {State} state
   * @param {string | null} run
   * @param {string} notice
   */
  load(state, run, notice) {
    const { store, player, editor, shown } = this;
    if (!state.project) return;
    const { mode, step } = store;
    this.shown = { state, run, notice };
    player.learn({});
    editor.follow(state.project.drawing, state.openGraph !== shown?.state.openGraph);
    const { instance: file, groups } = toDocument(state.project);
    // While a drawing waits for its run it stays the same file, which spares the canvas building it again.
    const instance = shown?.state === state && !shown.run ? player.graph.file : file;
    const keepView = state.view === shown?.state.view;
    player.load({
      run: run ? { ...JSON.parse(run), instance } : null,
      instance,
      groups,
      notice,
      step,
      keepView,
    });
    const wished = player.modes.find(({ id }) => id === mode);
    // Without a run the player shows the Run tab. It returns to the wished one when the run arrives.
    if (wished?.available?.() === false) store.mode = mode;
    else if (wished && wished !== player.mode) player.setMode(mode);
    if (!shown) player.focus();
  }
}

/** @param {Host<{height: string}>} host */
export function main(host) {
  const waiting = () => (sharedStore().connection.unreachable ? OUT_OF_REACH : "Solving…");
  const explore = keep(host, "explore", () => new ExplorePlayer([...FEATURES, offerLearn], waiting));
  explore.element.style.height = host.data.height;
  explore.show();
}
