/** @import {Player} from "../player.js" */
/** @import {Run} from "../types.js" */
import { button, fill, html, set, write } from "../dom.js";
import { atMost, figure, promise } from "../words.js";

const LONGEST_LARGE_TEXT = 10;

/**
 * Cost, lower bound and guarantee. The guarantee opens its derivation.
 * @param {Player} player
 */
export function figures(player) {
  const [cost, bound, guarantee] = ["cost", "bound", "guarantee"].map((name) =>
    html("b", { "data-figure": name }),
  );
  const derivation = html("div", { class: "derivation", hidden: true });
  const outcome = html("p", { class: "outcome", "data-figure": "outcome" });
  const why = button("", () => open(Boolean(derivation.hidden)), {
    class: "figure",
    title: "How it is derived",
  });
  why.append(html("span", {}, "Guarantee"), guarantee);
  const row = html(
    "div",
    { class: "figures" },
    html("div", { class: "figure" }, html("span", {}, "Cost now"), cost),
    html("div", { class: "figure" }, html("span", {}, "Lower bound"), bound),
    why,
  );
  const part = html("div", {}, row, derivation, outcome);
  player.runMode.panel.append(part);

  /** @param {boolean} shown */
  function open(shown) {
    derivation.hidden = !shown;
    set(why, { "aria-expanded": String(shown) });
  }

  player.on("load", () => {
    const { run } = player;
    open(false);
    part.hidden = !run || run.result.status === "infeasible";
    if (!run) return;
    const { guarantee: ratio, derivation: lines, routines } = run.result;
    write(guarantee, promise(ratio));
    guarantee.className = promise(ratio).length > LONGEST_LARGE_TEXT ? "wordy" : "";
    const ran = [run.algorithm.name, ...Object.entries(routines).map(([slot, name]) => `${slot}: ${name}`)];
    const steps = lines.length ? lines : ["No ratio is proven for this combination of routines and costs."];
    fill(
      derivation,
      html("p", {}, ran.join(" · ")),
      html("ol", {}, ...steps.map((line) => html("li", {}, line))),
    );
  });

  player.on("paint", () => {
    if (!player.playback) return;
    const { step, run } = player.playback;
    write(cost, figure(step.cost));
    write(bound, step.bound ? figure(step.bound) : "–");
    write(outcome, describeOutcome(run, player.facts.optimum?.cost));
  });
}

/**
 * @param {Run} run
 * @param {number | undefined} optimum
 */
function describeOutcome({ result: { cost, unpruned_cost: before, status } }, optimum) {
  if (cost === null) return "";
  const parts = [
    `Ends at ${figure(cost)}${before === null || before === cost ? "" : ` (${figure(before)} before pruning)`}`,
  ];
  if (status === "optimal" || cost === optimum) parts.push("optimal");
  else if (optimum !== undefined) parts.push(`optimum ${figure(optimum)}`);
  if (optimum && cost !== optimum) parts.push(`true\u00a0ratio\u00a0${atMost(cost / optimum)}`);
  return parts.join(" · ");
}
