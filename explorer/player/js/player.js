/** @import {Drag} from "./canvas/gestures.js" */
/** @import {Offer} from "./editor/remedies.js" */
/** @import {View} from "./tours/view.js" */
/** @import {Elements, InstanceFile, Point, Run, Target} from "./types.js" */
import { Canvas } from "./canvas/canvas.js";
import { listen } from "./canvas/gestures.js";
import { button, fill, html, set, write } from "./dom.js";
import { Graph } from "./model/graph.js";
import { Picture } from "./model/picture.js";
import { Playback } from "./model/playback.js";
import { runPicture } from "./model/run_picture.js";

/**
 * What to show: a run, or an instance that has none.
 * @typedef {object} Content
 * @property {Run | null} [run]
 * @property {InstanceFile} [instance] Needed without a run.
 * @property {string[]} [groups] The order of that instance's groups.
 * @property {string} [notice] Why there is no run.
 * @property {number} [step] Where to start, counted over all steps.
 * @property {boolean} [keepView] Whether this is a new version of the graph on screen.
 *
 * What the host knows besides, which may arrive later.
 * @typedef {object} Facts
 * @property {{cost: number, edges: number[]} | null} [optimum] A proven optimum.
 * @property {number} [bound] No solution costs less. It stands in for an optimum that is not known.
 * @property {string} [land] The outlines behind a geographic graph.
 * @property {Offer[]} [remedies] The ways on from a run that is infeasible or pointless.
 * @property {string | null} [pointless] Why it is pointless.
 *
 * A way to use the canvas, with a tab of its own. It declares what it needs of the features, which read these
 * properties and never test for an id.
 * @typedef {object} Mode
 * @property {string} id Its name in `setMode`, in the page's `data-mode` and in the autosave.
 * @property {string} title
 * @property {number} order Its place among the tabs.
 * @property {HTMLElement} panel What the inspector shows.
 * @property {boolean} [steps] Whether the timeline works in it.
 * @property {boolean} [edits] Whether it changes the drawing. Vertices then stay in their own places, and no tip
 *   lies where the next one is to go.
 * @property {boolean} [needsCosts] Whether costs are its task, so that it shows them although they were switched off.
 * @property {boolean} [tabless] Whether its tab shows only while it is open. Something else leads to it.
 * @property {Record<string, string>} [legend] Names for marks, by their ids, in place of the usual ones.
 * @property {string[][]} [shortcuts] Its own keys and their effects, for the list of keys.
 * @property {() => boolean} [available] Whether its tab can be pressed.
 * @property {() => void} [enter]
 * @property {() => void} [leave]
 * @property {() => Picture} [picture] In place of the step's.
 * @property {(target: Target | null, point: Point | null, event: UIEvent) => void} [pick] No point from the keyboard.
 * @property {(target: Target | null, point: Point, event: PointerEvent) => Drag | void} [drag]
 * @property {(event: KeyboardEvent) => boolean} [key] True if it took the key.
 *
 * @typedef {object} Signals What features can listen to.
 * @property {[]} load
 * @property {[string]} mode The id asked for. One that no mode has opens Run, where a feature may act on it.
 * @property {[]} timeline The visible steps have changed.
 * @property {[]} step
 * @property {[Picture]} compose The picture may still be added to.
 * @property {[Picture]} paint
 * @property {[Target | null]} pick In a mode without a `pick` of its own.
 * @property {[Target]} fail Break it should fail this element of the answer, and no other.
 * @property {[View]} keep A feature writes in what the viewer has set, for a moment of a tour.
 * @property {[View]} restore It takes that back. A repaint follows.
 * @property {[Target | null, Point | null]} hover What the pointer is on, and where in the world.
 *
 * @typedef {(player: Player) => void} Feature
 */

/** Pixels between a revealed part and the inspector's edge. */
const GAP = 4;

/** @type {InstanceFile} */
const NOTHING = {
  directed: false,
  multigraph: true,
  graph: {
    ftgs_format: 1,
    name: "",
    root: null,
    groups: {},
    variant: { connectivity: "edge", costs: "edge", endpoints: "distinct" },
  },
  nodes: [],
  edges: [],
};

/** The frame that holds the canvas, and the state that features share. All else on screen is a feature. */
export class Player {
  /** @param {Feature[]} features */
  constructor(features) {
    this.graph = new Graph(NOTHING);
    /** @type {Playback | null} */
    this.playback = null;
    this.notice = "";
    /** @type {Facts} */
    this.facts = {};
    this.canvas = new Canvas(this.graph);
    this.picture = new Picture(this.graph);
    /** @type {Elements} What the pointer is on in a panel. */
    this.lit = {};
    /** @type {Map<string, ((...values: any[]) => void)[]>} */
    this.listeners = new Map();
    /** @type {Map<string, () => void>} By `KeyboardEvent.key`, with "Shift+" before named keys. */
    this.keys = new Map();
    /** @type {((next: number) => boolean)[]} Each is asked before a step forwards, and may hold it back. */
    this.guards = [];
    /** @type {((index: number) => boolean)[]} Each is asked after a step that Play took, and may pause there. */
    this.pauses = [];
    /** The places that features fill. */
    this.slots = {
      tabs: html("div", { class: "tabs", role: "group", "aria-label": "Mode" }),
      title: html("div", { class: "title" }),
      tools: html("div", { class: "tools" }),
      corner: html("div", { class: "corner" }),
      switches: html("div", { class: "switches", role: "group", "aria-label": "Show on the graph" }),
      legend: html("div", { class: "legend", role: "group", "aria-label": "Key" }),
      transport: html("div", { class: "transport" }),
      inspector: html("section", { class: "inspector", "aria-label": "Inspector", tabindex: 0 }),
    };
    this.voice = html("div", { class: "unseen", role: "status" });
    const { tabs, title, tools, switches, corner, legend, transport, inspector } = this.slots;
    /** Noted as it happens, since asking at each step would lay the page out once more. */
    this.inspectorScrolled = false;
    inspector.addEventListener("scroll", () => (this.inspectorScrolled = inspector.scrollTop > 0));
    const bar = html("div", { class: "bar" }, tabs, title, tools);
    const parts = [bar, switches, this.canvas.element, legend, corner, transport, inspector];
    const frame = html("div", { class: "frame" }, ...parts);
    const accessible = { tabindex: 0, role: "application", "aria-label": "Algorithm player" };
    this.element = html("div", { class: "ftgs", "data-player": true, ...accessible }, frame, this.voice);
    const panel = html("div", { class: "panel run-panel" });
    /** @type {Mode} */
    this.runMode = { id: "run", title: "Run", order: 1, panel, steps: true };
    this.mode = this.runMode;
    this.modes = [this.runMode];
    this.listenToInput();
    for (const feature of features) feature(this);
  }

  get run() {
    return this.playback?.run ?? null;
  }

  /**
   * @template {keyof Signals} Name
   * @param {Name} name
   * @param {(...values: Signals[Name]) => void} listener
   */
  on(name, listener) {
    this.listeners.set(name, [...(this.listeners.get(name) ?? []), listener]);
  }

  /**
   * @template {keyof Signals} Name
   * @param {Name} name
   * @param {Signals[Name]} values
   */
  emit(name, ...values) {
    for (const listener of this.listeners.get(name) ?? []) listener(...values);
  }

  /** @param {Content} content */
  load({ run, instance, groups, notice = "", step = 0, keepView = false }) {
    const showedInner = this.playback?.showsInner ?? false;
    this.graph = run
      ? new Graph(run.instance, run.result.variant, run.groups)
      : new Graph(instance ?? NOTHING, undefined, groups);
    this.playback = run ? new Playback(run) : null;
    this.playback?.seek(step);
    this.playback?.showInner(this.playback.isHidden(this.playback.index) || (keepView && showedInner));
    set(this.element, { "data-connectivity": this.graph.variant.connectivity });
    this.notice = notice;
    this.lit = {};
    this.canvas.edgeRank = this.playback?.firstChosen ?? new Map();
    this.canvas.badges = this.playback?.badges ?? new Map();
    this.canvas.pairs = this.playback?.pairs ?? new Set();
    this.canvas.show(this.graph, keepView);
    this.emit("load");
    this.emit("timeline");
    this.emit("step");
    this.setMode(this.mode.available?.() === false ? "run" : this.mode.id);
  }

  /** @param {Facts} facts */
  learn(facts) {
    if (JSON.stringify(facts) === JSON.stringify(this.facts)) return;
    this.facts = facts;
    this.canvas.land.show(facts.land ?? "");
    this.refresh();
  }

  /** @param {Mode} mode */
  addMode(mode) {
    this.modes = [...this.modes, mode].sort((a, b) => a.order - b.order);
  }

  /** @param {string} id */
  setMode(id) {
    const mode = this.modes.find((other) => other.id === id) ?? this.runMode;
    if (mode !== this.mode) {
      this.canvas.finish();
      this.mode.leave?.();
      this.mode = mode;
      this.lit = {};
      this.slots.inspector.scrollTop = 0;
      mode.enter?.();
    }
    const { tabs, inspector } = this.slots;
    if (tabs.childElementCount !== this.modes.length) {
      const buttons = this.modes.map(({ id, title }) =>
        button(title, () => this.setMode(id), { "data-tab": id }),
      );
      fill(tabs, ...buttons);
    }
    this.modes.forEach((tab, place) => {
      set(tabs.children[place], {
        "aria-pressed": String(tab === mode),
        disabled: tab.available?.() === false,
        hidden: tab.tabless && tab !== mode,
      });
    });
    if (inspector.firstChild !== mode.panel) fill(inspector, mode.panel);
    set(this.element, { "data-mode": mode.id, "data-stepless": !mode.steps && !mode.edits });
    this.emit("mode", id);
    this.refresh();
  }

  /**
   * Show a step, counted over all steps. A folded one unfolds them.
   * @param {number} index
   */
  go(index) {
    const { playback } = this;
    if (!playback) return;
    const from = playback.position;
    playback.seek(index);
    if (playback.isHidden(playback.index) && !playback.showsInner) {
      playback.showInner(true);
      this.emit("timeline");
    }
    this.lit = {};
    this.rewindInspector();
    this.emit("step");
    this.announce(playback.step.text);
    // One step moves. A jump shows where it ends.
    const distance = playback.position - from;
    if (Math.abs(distance) !== 1) this.canvas.finish();
    this.refresh(Math.abs(distance) === 1 ? distance : 0);
  }

  /**
   * Show a place on the timeline.
   * @param {number} position
   */
  goToPosition(position) {
    const visible = this.playback?.visible ?? [];
    this.go(visible[Math.max(0, Math.min(visible.length - 1, position))]);
  }

  /** Take one step forwards. False at the end, or when a guard held it back. */
  forward() {
    const next = this.playback?.visible[this.playback.position + 1];
    if (next === undefined || this.guards.some((holds) => holds(next))) return false;
    this.go(next);
    return true;
  }

  /**
   * Build the picture afresh and paint it.
   * @param {number} direction As in `Canvas.paint`.
   */
  refresh(direction = 0) {
    const { graph, playback } = this;
    const picture =
      this.mode.picture?.() ?? (playback ? runPicture(graph, playback) : new Picture(graph).derive());
    for (const vertex of this.lit.vertices ?? []) picture.put("vertex", vertex, "lit");
    for (const edge of this.lit.edges ?? []) picture.put("edge", edge, "lit");
    for (const outline of picture.outlines) outline.focus ||= (outline.number ?? -1) === this.lit.set;
    picture.legend = this.mode.legend ?? picture.legend;
    this.emit("compose", picture);
    this.picture = picture;
    this.canvas.paint(picture, direction);
    set(this.element, { "data-step": playback?.position ?? 0, "data-steps": playback?.visible.length ?? 0 });
    this.emit("paint", picture);
  }

  /**
   * Make part of a panel light elements of the graph while the pointer or the focus is on it.
   * @template {HTMLElement} Part
   * @param {Part} part
   * @param {() => Elements} elements
   */
  lights(part, elements) {
    for (const name of ["pointerenter", "focus", "pointerleave", "blur"]) {
      part.addEventListener(name, () => {
        if (!part.isConnected) return;
        this.lit = name === "pointerenter" || name === "focus" ? elements() : {};
        // A redraw can remove the part and so fire these events: never paint from inside a paint.
        requestAnimationFrame(() => this.refresh());
      });
    }
    return part;
  }

  /**
   * @param {Target | null} target
   * @param {Point | null} point
   * @param {UIEvent} event
   */
  pick(target, point, event) {
    if (this.mode.pick) this.mode.pick(target, point, event);
    else this.emit("pick", target);
  }

  /** Take the keyboard, and leave the page where it is. */
  focus() {
    this.element.focus({ preventScroll: true });
  }

  /**
   * Tell a screen reader.
   * @param {string} text
   * @param {Element} [shownIn] Where everyone else reads it.
   */
  announce(text, shownIn) {
    if (shownIn) write(shownIn, text);
    if (shownIn && text) this.reveal(shownIn);
    write(this.voice, text);
  }

  /** Under the graph the inspector is short, so a new step shows its top, unless the viewer is at work in it. */
  rewindInspector() {
    const { inspector } = this.slots;
    if (!this.inspectorScrolled || inspector.querySelector(":focus")) return;
    if (this.inspectorIsBelow) inspector.scrollTop = 0;
  }

  get inspectorIsBelow() {
    return this.slots.inspector.offsetLeft < this.canvas.element.clientWidth;
  }

  /**
   * Scroll the inspector, and nothing around it, to a part that answers a tap. Of a tall part the top shows.
   * @param {Element} part
   * @param {Element} last Where the answer ends, if that is in a later part.
   */
  reveal(part, last = part) {
    const { inspector } = this.slots;
    // With the next frame, when the part has its final size.
    requestAnimationFrame(() => {
      if (!inspector.contains(part) || !part.getClientRects().length) return;
      const [{ top }, { bottom }, room] = [part, last, inspector].map((one) => one.getBoundingClientRect());
      inspector.scrollTop += Math.min(top - room.top - GAP, Math.max(0, bottom - room.bottom + GAP));
    });
  }

  listenToInput() {
    this.slots.inspector.addEventListener("click", ({ target }) => {
      const opener = /** @type {Element} */ (target).closest("summary, .tabs");
      if (opener?.parentElement && (opener.matches("summary") || this.inspectorIsBelow))
        this.reveal(opener, opener.parentElement.lastElementChild ?? opener);
    });
    listen(this.canvas, {
      drag: (target, point, event) => this.mode.drag?.(target, point, event),
      pick: (target, point, event) => this.pick(target, point, event),
      hover: (target, point) => this.emit("hover", target, point),
      takesWheel: () => this.element.matches(":focus-within"),
    });
    this.element.addEventListener("keydown", (event) => {
      // The page around has shortcuts of its own.
      event.stopPropagation();
      const source = /** @type {HTMLElement} */ (event.target);
      if (source.matches("input:not([type=checkbox]), textarea, select")) return;
      if (source.matches("button, summary, input, a") && [" ", "Enter"].includes(event.key)) return;
      if (this.mode.key?.(event)) return event.preventDefault();
      const action = this.keys.get(event.shiftKey && event.key.length > 1 ? `Shift+${event.key}` : event.key);
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
      if (!source.isConnected) this.focus();
    });
  }
}
