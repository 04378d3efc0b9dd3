/** The entry point of a marked homework: each answer beside a right one. */
/** @import {Content, Facts} from "../player.js" */
import { button, fill, html, quiet, set, write } from "../dom.js";
import { pointing } from "../features/pointing.js";
import { FATAL_LEGEND } from "../homework/break_it.js";
import { dualsPicture } from "../homework/duals.js";
import { DUALS_LEGEND } from "../homework/predict.js";
import { Picture } from "../model/picture.js";
import { keyEntries } from "../panels/legend.js";
import { Player } from "../player.js";

/**
 * @typedef {object} View A picture: the elements that have each mark.
 * @property {number[]} [purchases] The marks lie on the state of primal-dual after it has bought these edges.
 * @property {Record<string, number[]>} [edge]
 * @property {Record<string, number[]>} [vertex]
 *
 * @typedef {{title: string, is_right: boolean | null, text: string, yours: View, right: View}} Comparison
 * @typedef {{id: string, title: string, points: number, reason: string, comparisons: Comparison[]}} TaskMark
 *
 * @typedef {object} Feedback
 * @property {string} student
 * @property {Record<string, string>} scoring How each task gives its points.
 * @property {TaskMark[]} marks
 * @property {number} full The points that a task can give.
 * @property {number[]} start
 * @property {Content} content
 * @property {Facts} facts
 */

/** @type {Record<string, {right: string, legend: Record<string, string>}>} */
const WORDS = {
  solve: { right: "An optimum", legend: { chosen: "Chosen", apart: "Only here" } },
  break: { right: "The right answer", legend: FATAL_LEGEND },
  predict: { right: "The right decision", legend: { ...DUALS_LEGEND, route: "The decision" } },
};

/**
 * @param {HTMLElement} parent
 * @param {Feedback} feedback
 */
export function main(parent, feedback) {
  const { student, marks, full, content } = feedback;
  const total = marks.reduce((sum, { points }) => sum + points, 0);
  const heading = html("h1", {}, `${content.instance?.graph.name}: ${total} of ${full * marks.length}`);
  const header = html("header", {}, heading, quiet(student));
  const sheet = html("div", { class: "ftgs feedback" }, header);
  parent.append(sheet);
  for (const mark of marks) showTask(sheet, mark, feedback);
}

/**
 * @param {HTMLElement} sheet
 * @param {TaskMark} mark
 * @param {Feedback} feedback
 */
function showTask(sheet, { id, title, points, reason, comparisons }, feedback) {
  const { full, scoring, start, content, facts } = feedback;
  let shown = comparisons.find((one) => one.is_right !== true) ?? comparisons[0];
  if (!shown) return;
  const text = html("p", { "data-explanation": true, "aria-live": "polite" });
  const steps = comparisons.map((one, place) => {
    const [sign, tone] = one.is_right === null ? ["–", null] : one.is_right ? ["✓", "good"] : ["✗", "bad"];
    return button(`${place + 1} ${one.title} ${sign}`, () => show(one), { "data-tone": tone });
  });
  const halves = /** @type {const} */ (["yours", "right"]).map((side) => {
    const player = new Player([pointing]);
    player.runMode.legend = WORDS[id].legend;
    player.runMode.picture = () => {
      const { purchases, ...marks } = shown[side];
      const picture = purchases ? dualsPicture(player.graph, start, purchases) : new Picture(player.graph);
      picture.showsCosts = id !== "break" && !purchases;
      for (const kind of /** @type {const} */ (["edge", "vertex"])) {
        for (const [role, elements] of Object.entries(marks[kind] ?? {}))
          for (const element of elements) picture.put(kind, element, role);
      }
      return picture;
    };
    set(player.element, { "data-side": side, role: "img", tabindex: null });
    return player;
  });
  const heading = html("h2", {}, `${title}: ${points} of ${full}`);
  const list = Boolean(shown.title) && html("div", { class: "row" }, ...steps);
  const key = html("div", { class: "legend" });
  const pair = html("div", { class: "ftgs pair" }, ...halves.map(({ element }) => element), key);
  sheet.append(
    html(
      "section",
      { "data-task": id },
      heading,
      quiet(scoring[id]),
      html("p", {}, reason),
      list,
      text,
      pair,
    ),
  );
  for (const player of halves) {
    player.load(content);
    player.learn(facts);
  }
  show(shown);

  /** @param {Comparison} comparison */
  function show(comparison) {
    shown = comparison;
    write(text, shown.text);
    steps.forEach((step, place) => set(step, { "aria-pressed": String(comparisons[place] === shown) }));
    [shown.is_right === null ? "You gave no answer" : "Yours", WORDS[id].right].forEach((name, side) => {
      fill(halves[side].slots.tools, html("b", {}, name));
      set(halves[side].element, { "aria-label": name });
      halves[side].refresh();
    });
    const entries = halves.flatMap((half) => keyEntries(half, new Set()));
    fill(key, ...new Map(entries.map((entry) => [entry.textContent, entry])).values());
  }
}
