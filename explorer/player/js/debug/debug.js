/** @import {Player} from "../player.js" */
import { button, fill, html, set, write } from "../dom.js";
import { Sentence } from "../panels/sentence.js";
import { count } from "../words.js";
import { Breakpoints } from "./breakpoints.js";
import { breakpointPane } from "./breakpoint_pane.js";
import { alarm, brokenChecks, claimsPane, faultySteps } from "./claims.js";
import { historyPane } from "./history_pane.js";
import { statePane } from "./state.js";
import { markTimeline } from "./ticks.js";

/**
 * One of the Debug mode's panes. Only the one on screen is kept up to date.
 * @typedef {object} Pane
 * @property {string} title
 * @property {HTMLElement} element
 * @property {() => void} update
 */

/**
 * The Debug mode: claims, state, history and breakpoints.
 * @param {Player} player
 */
export function debug(player) {
  const stops = new Breakpoints(player, () => update());
  const history = historyPane(player, stops);
  const [claims, switches] = [claimsPane(player), breakpointPane(player, stops)];
  const panes = [claims, statePane(player), history, switches];
  let shown = claims;
  const [phase, place] = [html("b"), html("span")];
  const sentence = new Sentence(player, { "data-debug-sentence": true }).element;
  const back = button("‹ Previous", () => runTo(-1), { title: "Run back to a breakpoint (Shift+N)" });
  const on = button("Next ›", () => runTo(1), { title: "Run on to a breakpoint (N)" });
  set(back, { "aria-label": "Previous stop" });
  set(on, { "aria-label": "Next stop" });
  const tally = button("", () => show(switches), { class: "link-button", "data-stops": true });
  const tabs = panes.map((pane) => button(pane.title, () => show(pane), { "data-pane": pane.title }));
  const body = html("div", { class: "pane" });
  const head = html("div", { class: "head" }, phase, place);
  const card = html(
    "div",
    { class: "card" },
    head,
    sentence,
    html("div", { class: "run-to" }, back, tally, on),
  );
  const tabRow = html("div", { class: "tabs", role: "group", "aria-label": "Pane" }, ...tabs);
  const panel = html("div", { class: "panel debug" }, card, html("div", {}, tabRow, body));
  const active = () => player.mode.panel === panel;

  /** @param {Pane} pane */
  function show(pane) {
    shown = pane;
    player.lit = {};
    update();
    player.refresh();
  }

  /** @param {number} direction */
  function runTo(direction) {
    const goal = stops.next(direction);
    if (goal === undefined) return player.announce("No stop in that direction.");
    player.go(goal);
    // The last stop disables its button, which would drop the keyboard's focus.
    if ((direction > 0 ? on : back).disabled) player.focus();
  }

  function update() {
    const { playback } = player;
    if (!active() || !playback) return;
    write(phase, playback.step.phase);
    write(place, `Step ${playback.position + 1} of ${playback.visible.length}`);
    const steps = stops.steps();
    const here = steps.indexOf(playback.index);
    const total = steps.length ? count(steps.length, "stop") : "Set a stop";
    write(tally, here >= 0 ? `Stop ${here + 1} of ${steps.length}` : total);
    back.disabled = stops.next(-1) === undefined;
    on.disabled = stops.next(1) === undefined;
    panes.forEach((pane, number) => set(tabs[number], { "aria-pressed": String(pane === shown) }));
    tabs[0].classList.toggle("alarming", brokenChecks(player).length > 0);
    if (body.firstChild !== shown.element) fill(body, shown.element);
    shown.update();
    mark();
  }

  const mark = markTimeline(player, () => ({
    broken: faultySteps(player),
    stop: active() ? stops.steps() : null,
    history: active() && shown === history ? history.steps() : null,
  }));
  player.addMode({
    id: "debug",
    title: "Debug",
    order: 4,
    panel,
    steps: true,
    shortcuts: [
      ["B", "Set or clear a breakpoint: on the open history, or on this line"],
      ["N", "Run to the next stop; with Shift, the previous"],
    ],
    available: () => Boolean(player.playback),
    pick(target) {
      history.select(target);
      show(target ? history : shown);
    },
    key({ key, ctrlKey, metaKey, altKey }) {
      if (ctrlKey || metaKey || altKey || !["n", "N", "b"].includes(key)) return false;
      if (key === "b") stops.toggleHere(shown === history ? history.selected() : null);
      else runTo(key === "n" ? 1 : -1);
      return true;
    },
  });
  player.pauses.push((index) => active() && stops.steps().includes(index));
  alarm(player, (step) => {
    shown = claims;
    player.setMode("debug");
    player.go(step);
    player.focus();
  });
  player.on("step", update);
  player.on("mode", () => {
    update();
    mark();
    player.slots.tabs
      .querySelector("[data-tab=debug]")
      ?.classList.toggle("alarming", faultySteps(player).length > 0);
  });
}
