/** @import {Run, Target} from "../types.js" */
import { moveTogether } from "../canvas/together.js";
import { button, fill, html, iconButton, set, write } from "../dom.js";
import { pointing } from "../features/pointing.js";
import { view } from "../features/view.js";
import { qualityOf } from "../model/quality.js";
import { legend } from "../panels/legend.js";
import { Sentence } from "../panels/sentence.js";
import { ICONS, stepKeys } from "../panels/transport.js";
import { Player } from "../player.js";
import { figure, promise } from "../words.js";

/** @typedef {[number, number, "same" | "numbers" | "different" | "aside", "left" | "right" | null]} Pair */

const VERDICTS = {
  same: "Same step",
  numbers: "Same decision, other numbers",
  different: "Different decisions",
  aside: "Each works in its own way",
};
const SIDES = ["left", "right"];

/** Two players that walk one list of paired steps, and pan and zoom together. */
export class TwoRuns {
  constructor() {
    /** @type {Pair[]} */
    this.pairs = [];
    this.place = 0;
    /** @type {["vertex" | "edge", number] | null} */
    this.picked = null;
    /** @type {(target: Target) => void} */
    this.onPick = () => {};
    this.players = SIDES.map(
      (_, side) => new Player([view, pointing, legend, (player) => this.equip(player, side)]),
    );
    moveTogether(this.players.map(({ canvas }) => canvas));
    /** @type {(step: number) => void} Given the step that the second run is at. */
    this.onKeep = () => {};
    this.summary = html("p", { role: "status" });
    this.keep = button("Keep", () => this.onKeep(this.pairs[this.place]?.[1] ?? 0), {
      title: "Go on with the changed run, from this step",
    });
    this.verdict = html("b", { "data-verdict": true });
    this.strip = html("div", { class: "strip" });
    this.key = html("span", { class: "strip-key quiet" });
    this.slider = html("input", { type: "range", min: 0, "aria-label": "Step" });
    this.slider.addEventListener("input", () => this.go(Number(this.slider.value)));
    const by = (/** @type {number} */ steps) => () => this.go(this.place + steps);
    /** @type {Record<string, () => unknown>} */
    const keys = {
      ...stepKeys(by(-1), by(1), (place) => this.go(place)),
      N: () => this.go(this.partings().findLast((place) => place < this.place) ?? this.place),
      n: () => this.go(this.partings().find((place) => place > this.place) ?? this.place),
    };
    this.jumps = [
      button("‹ Difference", keys.N, { title: "Shift+N", "aria-label": "Previous difference" }),
      button("Difference ›", keys.n, { title: "N", "aria-label": "Next difference" }),
    ];
    const controls = html(
      "div",
      { class: "transport" },
      iconButton(ICONS.back, "Previous step", keys.ArrowLeft, "←"),
      iconButton(ICONS.forward, "Next step", keys.ArrowRight, "→"),
      html("div", { class: "track" }, html("div", {}, this.verdict, this.key), this.strip, this.slider),
      ...this.jumps,
    );
    const sides = this.players.map((player) => player.element);
    const attributes = { class: "ftgs two-runs", "data-two-runs": true, tabindex: -1 };
    this.element = html("div", attributes, html("header", {}, this.summary, this.keep), ...sides, controls);
    // Before the players, which keep every key to themselves.
    this.element.addEventListener(
      "keydown",
      (event) => {
        if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
        event.preventDefault();
        event.stopPropagation();
        keys[event.key]();
      },
      { capture: true },
    );
  }

  /**
   * Open at the first different decision, else at the first different number.
   * @param {Run[]} runs
   * @param {Pair[]} pairs
   */
  load(runs, pairs) {
    this.pairs = pairs;
    runs.forEach((run, side) => {
      const player = this.players[side];
      const keepView = JSON.stringify(player.graph.vertices) === JSON.stringify(run.instance.nodes);
      player.load({ run, keepView });
      player.playback?.showFolded(true);
    });
    const stretches = pairs.flatMap(([, , verdict], place) =>
      verdict === pairs[place - 1]?.[2] ? [] : [place],
    );
    const parts = stretches.map((from, number) => {
      const length = (stretches[number + 1] ?? pairs.length) - from;
      return html("i", { class: pairs[from][2], style: `flex-grow:${length}` });
    });
    fill(this.strip, ...parts);
    const inner = pairs.some(([left]) => runs[0].steps[left].inner);
    fill(
      this.key,
      html("i", { class: "numbers" }),
      "other numbers",
      html("i", { class: "different" }),
      "other decisions",
      inner && html("span", {}, "inner steps included"),
    );
    set(this.slider, { max: pairs.length - 1, style: `--steps:${pairs.length}` });
    this.go(this.partings()[0] ?? 0);
  }

  /** The places where the runs part: in their decisions, or if they never do, in their numbers. */
  partings() {
    const sought = this.pairs.some((pair) => pair[2] === "different") ? "different" : "numbers";
    return this.pairs.flatMap(([, , verdict], place) =>
      verdict === sought && this.pairs[place - 1]?.[2] !== sought ? [place] : [],
    );
  }

  /**
   * @param {string} changes How the second run is set up differently.
   * @param {string} notice Why the runs on screen, if any, are not the ones asked for.
   */
  describe(changes, notice) {
    const [decided, counted] = ["different", "numbers"].map((verdict) =>
      this.pairs.findIndex((pair) => pair[2] === verdict),
    );
    let text = changes ? "The two runs take the same steps." : "Change a cost or a routine above.";
    if (this.pairs.some((pair) => pair[2] === "aside")) text = "The two runs buy the same edges.";
    if (counted >= 0) text = "The runs make the same decisions.";
    if (decided >= 0) text = `The runs first decide differently ${this.when(decided)}.`;
    if (counted >= 0 && (decided < 0 || counted < decided))
      text += ` Their numbers first differ ${this.when(counted)}.`;
    this.keep.disabled = !changes;
    fill(this.summary, html("b", {}, notice || text));
    set(this.element, { "aria-busy": String(Boolean(notice)) });
    this.players.forEach((player, side) => {
      const name = side ? (changes ? `With ${changes}` : "No change yet") : "As it is";
      fill(player.slots.title, html("b", { title: name }, name), html("span", {}, ending(player.run)));
      player.refresh();
    });
  }

  /**
   * Where a pair lies in the first run, which is the one that the user has been stepping through.
   * @param {number} place
   */
  when(place) {
    const [left, , , waits] = this.pairs[place];
    const [number, hidden] = onTimeline(this.players[0].run, left);
    return `${hidden || waits === "left" ? "after" : "at"} step ${number}`;
  }

  /** @param {number} place */
  go(place) {
    if (!this.pairs.length) return;
    this.place = Math.max(0, Math.min(this.pairs.length - 1, place));
    const [left, right, verdict] = this.pairs[this.place];
    // Each picture is drawn against the other's H, so both move before either is drawn.
    this.players[1].playback?.seek(right);
    this.players[0].go(left);
    this.players[1].go(right);
    this.slider.value = String(this.place);
    write(this.verdict, VERDICTS[verdict]);
    set(this.element, { "data-alike": verdict });
    const partings = this.partings();
    const focused = document.activeElement;
    this.jumps[0].disabled = !(partings[0] < this.place);
    this.jumps[1].disabled = !partings.some((parting) => parting > this.place);
    if (this.jumps.some((jump) => jump === focused && jump.disabled)) this.element.focus();
  }

  /**
   * @param {Player} player
   * @param {number} side
   */
  equip(player, side) {
    const [head, sentence] = [html("h3"), new Sentence(player, { "data-sentence": true }).element];
    const other = () => this.players[1 - side];
    player.runMode.panel.append(html("div", {}, head, sentence));
    player.on("step", () => {
      const step = player.playback?.step;
      if (!step) return;
      const waits = this.pairs[this.place]?.[3] === SIDES[side];
      const remark = waits ? " · waits for the other run" : "";
      const [number, hidden] = onTimeline(player.run, player.playback?.index ?? 0);
      write(
        head,
        `${hidden ? "After step" : "Step"} ${number} · ${step.phase} · cost now ${figure(step.cost)}${remark}`,
      );
      sentence.classList.toggle("quiet", waits);
    });
    player.slots.tools.append(player.slots.corner);
    player.on("pick", (target) => target && this.onPick(target));
    player.on("compose", (picture) => {
      const marks = other().playback?.marks;
      for (const edge of picture.having("edge", "chosen")) {
        if (marks && !marks.get("edge", edge, "chosen")) picture.put("edge", edge, "apart");
      }
      if (!this.picked) return;
      picture.put(...this.picked, "selected");
      if (this.picked[0] === "edge") picture.weighed = [this.picked[1]];
    });
  }
}

/**
 * A step's number in Run and Debug, and whether they fold it away. It then has the number that it follows.
 * @param {Run | null} run
 * @param {number} index
 * @returns {[number, boolean]}
 */
function onTimeline(run, index) {
  const shown = (run?.steps ?? []).slice(0, index + 1).map(({ inner, folded }) => !inner && !folded);
  return [shown.filter(Boolean).length, !shown[index]];
}

/** @param {Run | null} run */
function ending(run) {
  if (!run) return "";
  const { cost, status, guarantee } = run.result;
  if (cost === null) return `${run.algorithm.name} · ${status}`;
  const worstCase = guarantee === null ? promise(guarantee) : `worst case ${promise(guarantee)}`;
  return [run.algorithm.name, `ends at ${figure(cost)}`, qualityOf(run), worstCase]
    .filter(Boolean)
    .join(" · ");
}
