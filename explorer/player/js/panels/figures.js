/** @import {Player} from "../player.js" */
/** @import {Run} from "../types.js" */
import { fill, html, quiet, write } from "../dom.js";
import { qualityOf } from "../model/quality.js";
import { figure, promise } from "../words.js";

/** @param {Record<string, HTMLElement>} values By their names. */
export function figureRow(values) {
  const named = Object.entries(values).map(([name, value]) =>
    html("div", { class: "figure" }, html("span", {}, name), value),
  );
  return html("div", { class: "figures" }, ...named);
}

/**
 * Cost and lower bound, and one statement of how good the answer is. It opens the worst case and its proof.
 * The statement would spoil Predict and Solve it, so it shows at the last step, or when it is asked for.
 * @param {Player} player
 */
export function figures(player) {
  const [cost, bound, guarantee] = ["cost", "bound", "guarantee"].map((name) =>
    html("b", { "data-figure": name }),
  );
  const derivation = html("div");
  const outcome = html("span", { "data-figure": "outcome" });
  const standIn = html("span", {}, "How it ends, and the worst case");
  const summary = html("summary", { title: "The worst case, and how it is proven" }, outcome, standIn);
  const proof = html("div", { class: "derivation" }, html("p", {}, "Worst case: ", guarantee), derivation);
  const quality = html("details", { class: "quality" }, summary, proof);
  const row = figureRow({ "Cost now": cost, "Lower bound": bound });
  const part = html("div", { class: "standing", "data-after-opening": true }, row, quality);
  player.runMode.panel.append(part);
  quality.addEventListener("toggle", word);

  function word() {
    const { playback } = player;
    standIn.hidden = quality.open || playback?.index === playback?.visible.at(-1);
    outcome.hidden = !standIn.hidden;
  }

  player.on("load", () => {
    const { run } = player;
    quality.open = false;
    part.hidden = !run || run.result.status === "infeasible";
    if (!run) return;
    const { guarantee: ratio, derivation: lines, routines } = run.result;
    write(guarantee, promise(ratio));
    const ran = [run.algorithm.name, ...Object.entries(routines).map(([slot, name]) => `${slot}: ${name}`)];
    const steps = lines.length ? lines : ["No ratio is proven for this combination of routines and costs."];
    fill(derivation, quiet(ran.join(" · ")), html("ol", {}, ...steps.map((line) => html("li", {}, line))));
  });

  player.on("paint", () => {
    if (!player.playback) return;
    const { step, run } = player.playback;
    write(cost, figure(step.cost));
    write(bound, step.bound ? figure(step.bound) : "–");
    write(outcome, describeOutcome(run, player.facts));
    word();
  });
}

/**
 * @param {Run} run
 * @param {Player["facts"]} facts
 */
function describeOutcome(run, facts) {
  const { cost, unpruned_cost: before } = run.result;
  if (cost === null) return "No answer";
  const pruned = before === null || before === cost ? "" : ` (${figure(before)} before pruning)`;
  return [`Ends at ${figure(cost)}${pruned}`, qualityOf(run, facts)].filter(Boolean).join(" · ");
}
