/** The entry point of a student's homework page. It holds no run, no optimum and no solver. */
/** @import {Content, Facts} from "../player.js" */
import { button, fill, html, quiet, set, write } from "../dom.js";
import { cursor } from "../features/cursor.js";
import { pointing } from "../features/pointing.js";
import { view } from "../features/view.js";
import { markFatal } from "../homework/break_it.js";
import { carryOutPathGreedy, carryOutPrimalDual } from "../homework/predict.js";
import { Work } from "../homework/work.js";
import { serviceOf } from "../model/solutions.js";
import { legend } from "../panels/legend.js";
import { Player } from "../player.js";
import { demandOf, paidFor, solveIt } from "../teaching/solve_it.js";

/**
 * @typedef {object} Exercise
 * @property {number} version Of the hand-in file.
 * @property {string} code
 * @property {string} stem The name of that file.
 * @property {string} student
 * @property {("solve" | "break" | "predict")[]} tasks
 * @property {Record<string, string>} scoring How each task gives its points.
 * @property {string} algorithm
 * @property {number[]} start The edges of T for primal-dual, the order of the groups for path-greedy.
 * @property {number[]} fragile The edges to break.
 * @property {Content} content
 * @property {Facts} facts
 */

/**
 * @param {HTMLElement} parent
 * @param {Exercise} exercise
 */
export function main(parent, exercise) {
  const player = new Player([view, pointing, legend, cursor]);
  const carryOut = exercise.algorithm === "primal-dual" ? carryOutPrimalDual : carryOutPathGreedy;
  const makers = {
    solve() {
      const answer = solveIt(player, false);
      return {
        answer,
        isDone: () => serviceOf(player.graph, answer.now.edges).every(({ served }) => served),
      };
    },
    break: () => markFatal(player, exercise.fragile),
    predict: () => carryOut(player, exercise.start),
  };
  const tasks = new Map(exercise.tasks.map((id) => [id, makers[id]()]));
  Object.assign(player.runMode, { title: "Tasks", steps: false });
  player.element.classList.add("homework");
  set(player.element, { "aria-label": "Homework" });
  parent.append(player.element);
  player.load(exercise.content);
  player.learn(exercise.facts);
  fill(player.slots.title, html("b", {}, player.graph.file.graph.name), html("span", {}, exercise.student));
  showOverview(player, exercise, new Work(player, tasks, exercise));
  player.refresh();
  player.focus();
}

/**
 * The first tab states the problem, and how far each task has got. Hand in leads there.
 * @param {Player} player
 * @param {Exercise} exercise
 * @param {Work} work
 */
function showOverview(player, { student, stem, algorithm, scoring }, work) {
  const { variant } = player.graph;
  /** @type {Record<string, string>} */
  const briefs = {
    solve: "Find the cheapest solution that you can.",
    break: "Mark what is fatal in a given network.",
    predict: `Carry out the decisions of ${algorithm}.`,
  };
  const rows = [...work.tasks].map(([id, task]) => {
    const title = player.modes.find((mode) => mode.id === id)?.title;
    const progress = html("span", { "data-progress": id });
    const parts = [
      html("b", {}, `${title} ›`),
      html("span", {}, briefs[id]),
      html("small", {}, scoring[id]),
      progress,
    ];
    return { task, progress, row: button(parts, () => player.setMode(id), { class: "card task" }) };
  });
  const receipt = html("p", { class: "reply", "data-receipt": true });
  const handIn = () => {
    work.handIn();
    player.setMode("run");
    player.announce(receipt.textContent ?? "", receipt);
  };
  player.slots.tools.append(button("Hand in", handIn, { class: "button primary" }));
  const problem = `A solution gives each group ${demandOf(variant)}. It pays for its ${paidFor(variant)}.`;
  fill(
    player.runMode.panel,
    html("h3", {}, `For ${student}`),
    html("p", { class: "sentence" }, problem),
    receipt,
    ...rows.map(({ row }) => row),
    quiet("Hand in saves your answers as a file. Send that file, and not this page."),
    quiet("By keyboard: E and V walk the edges and vertices, and Enter clicks."),
  );
  const warning = html("p", { class: "reply", "data-tone": "bad" });
  write(warning, "This browser will not keep your work. Press Hand in before you leave the page.");

  player.on("compose", (picture) => (picture.showsCosts ||= player.mode === player.runMode));
  player.on("paint", () => {
    if (work.isKept) warning.remove();
    else player.mode.panel.prepend(warning);
    if (player.mode !== player.runMode) return;
    for (const { task, progress } of rows) {
      write(progress, task.isDone() ? "Answered." : task.answer.isEmpty ? "Not started." : "Not finished.");
      set(progress, { "data-tone": task.isDone() && "good" });
    }
    const isComplete = rows.every(({ task }) => task.isDone());
    const saved = `Saved ${stem}.json among your downloads. Now send it in.`;
    const outdated = "Your answers have changed since you saved them. Press Hand in again.";
    const gaps = isComplete ? "" : " Not every task is finished: you can go on, and hand in again.";
    write(receipt, !work.handedIn ? "" : work.hasNews ? outdated : saved + gaps);
    set(receipt, { "data-tone": work.hasNews || !isComplete ? "bad" : "good" });
  });
}
