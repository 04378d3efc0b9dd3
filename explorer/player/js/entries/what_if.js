/** The entry point of two runs side by side. */
/** @import {Host} from "../component.js" */
import { keep, takeAppTheme } from "../component.js";
import { TwoRuns } from "../debug/two_runs.js";

/**
 * @typedef {object} SideBySideData
 * @property {(string | null)[]} runs Both as JSON.
 * @property {string | null} pairs Their steps' alignment as JSON, once both are there.
 * @property {string} notice Why one is not.
 * @property {boolean} waits Whether that one is still on its way.
 * @property {string} changes How the second is set up differently.
 * @property {["vertex" | "edge", number] | null} picked The element whose cost can be changed.
 */

const POLL_MS = 500;

/** @param {Host<SideBySideData>} host */
export function main(host) {
  const { runs, pairs, notice, waits, changes, picked } = host.data;
  const shown = keep(host, "what-if", () => {
    const view = new TwoRuns();
    return { view, element: view.element, runs: ["", ""], poll: 0 };
  });
  const { view } = shown;
  takeAppTheme(view.element);
  // The time makes a second click on one element a new value.
  view.onPick = ({ kind, index }) => host.setStateValue("picked", [kind, index, Date.now()]);
  view.onKeep = (step) => host.setStateValue("kept", [step, Date.now()]);
  view.picked = picked;
  const [left, right] = runs;
  if (left && right && pairs && (left !== shown.runs[0] || right !== shown.runs[1])) {
    shown.runs = [left, right];
    view.load([JSON.parse(left), JSON.parse(right)], JSON.parse(pairs));
  }
  view.describe(changes, notice);
  clearInterval(shown.poll);
  const poll = () =>
    view.element.isConnected ? host.setStateValue("asked", Date.now()) : clearInterval(shown.poll);
  if (waits) shown.poll = window.setInterval(poll, POLL_MS);
}
