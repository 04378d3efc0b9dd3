/** Predict, with no run behind it: the student's own decisions make the run. */
/** @import {Player} from "../player.js" */
/** @import {Task} from "./task.js" */
import { button, fill, html, quiet, set } from "../dom.js";
import { costOf, pictureOf, serviceOf } from "../model/solutions.js";
import { groupList } from "../panels/groups.js";
import { Answer, toggled } from "../teaching/answer.js";
import { demandOf, servedOrNot } from "../teaching/solve_it.js";
import { count, figure } from "../words.js";
import { dualsAfter, dualsPicture } from "./duals.js";
import { addTask } from "./task.js";

const MODE = { id: "predict", title: "Predict", order: 4 };
export const DUALS_LEGEND = { active: "Growing set" };

/**
 * An algorithm's rules, for the student to look up.
 * @param {string} name
 * @param {string[]} rules
 */
function rulesOf(name, ...rules) {
  const list = html("ol", {}, ...rules.map((rule) => html("li", {}, rule)));
  return html(
    "div",
    { class: "rules" },
    html("h3", {}, `How ${name} works`),
    list,
    quiet("Any tied choice is right."),
  );
}

/**
 * Buy the edges in the order in which they go tight, then decide on each in reverse.
 * @param {Player} player
 * @param {number[]} tree
 * @returns {Task}
 */
export function carryOutPrimalDual(player, tree) {
  const choices = [true, false].map((stays) =>
    button(stays ? "It stays" : "It goes", () => {
      const pressed = document.activeElement;
      answer.put({ ...answer.now, stays: [...answer.now.stays, stays] });
      if (pressed instanceof HTMLElement && !pressed.hidden) pressed.focus({ preventScroll: true });
    }),
  );
  const history = html("p", { class: "quiet", "data-decisions": true });
  const rules = rulesOf(
    "primal-dual",
    "Each growing set pays at the same rate for every edge that leaves it, except those of the Steiner tree T. An edge between two such sets is paid by both.",
    "The first edge to be paid in full is tight, and is bought. 3/5 means that 3 of a cost of 5 is paid.",
    "When no set is left, go through the bought edges, latest first. One goes if every group is served without it.",
  );

  /** `reviewed` is the edge that reverse delete has come to, if any. */
  function state() {
    const { bought, stays } = answer.now;
    const { sets, rates } = dualsAfter(player.graph, tree, bought);
    const latestFirst = [...bought].reverse();
    const dropped = latestFirst.filter((_, place) => stays[place] === false);
    const held = [...tree, ...bought.filter((edge) => !dropped.includes(edge))];
    const reviewed = sets.length ? undefined : latestFirst[stays.length];
    return { isBuying: sets.length > 0, rates, dropped, held, reviewed };
  }

  const empty = { bought: /** @type {number[]} */ ([]), stays: /** @type {boolean[]} */ ([]) };
  const answer = new Answer(player, empty);
  const refuse = addTask(player, answer, {
    ...MODE,
    legend: DUALS_LEGEND,
    buttons: choices,
    below: [history, rules],
    picture() {
      const { isBuying, dropped, held, reviewed } = state();
      if (isBuying) return dualsPicture(player.graph, tree, answer.now.bought);
      const picture = pictureOf(player.graph, held);
      for (const edge of tree) picture.put("edge", edge, "tree");
      for (const edge of dropped) picture.put("edge", edge, "dropped");
      if (reviewed !== undefined) picture.put("edge", reviewed, "focus");
      return picture;
    },
    pick(target) {
      const { isBuying, rates, held } = state();
      if (!target || !isBuying) return;
      if (target.kind !== "edge") return refuse(`That is ${player.graph.nameOf(target)}. Click an edge.`);
      const name = player.graph.edgeName(target.index);
      if (tree.includes(target.index)) refuse(`${name} is in T. The duals pay only for edges outside T.`);
      else if (held.includes(target.index))
        refuse(`You have bought ${name} already. Undo takes an edge back.`);
      else if (!rates[target.index])
        refuse(`${name} leaves no growing set, so no dual is paying for it now.`);
      else answer.put({ bought: [...answer.now.bought, target.index], stays: [] });
    },
    words() {
      const { graph } = player;
      const { isBuying, dropped, held, reviewed } = state();
      const names = (/** @type {number[]} */ edges) => edges.map((edge) => graph.edgeName(edge)).join(", ");
      for (const choice of choices) choice.hidden = reviewed === undefined;
      fill(
        history,
        !answer.isEmpty && `You bought ${names(answer.now.bought)}.`,
        dropped.length > 0 && ` You dropped ${names(dropped)}.`,
      );
      if (isBuying)
        return { prompt: "Which edge goes tight next?", hint: "Click it. The payments follow your choice." };
      if (reviewed !== undefined)
        return {
          prompt: `Reverse delete: does ${names([reviewed])} stay?`,
          hint: "It goes if no group needs it.",
        };
      return finished(costOf(graph, held));
    },
  });
  return {
    answer,
    progress() {
      const { isBuying, reviewed } = state();
      return progressOf(
        !isBuying && reviewed === undefined,
        answer.now.bought.length + answer.now.stays.length,
      );
    },
  };
}

/**
 * Choose the edges for one group after another. The last of the answer's rounds is the open one.
 * @param {Player} player
 * @param {number[]} order The groups.
 * @returns {Task}
 */
export function carryOutPathGreedy(player, order) {
  const next = button("Next group", () => answer.put({ rounds: [...answer.now.rounds, []] }), {
    class: "button primary",
  });
  const rules = rulesOf(
    "path-greedy",
    "The groups take turns, in an order that is given here.",
    "Each gets its cheapest two paths. What was bought for an earlier group is free.",
  );

  function state() {
    const { rounds } = answer.now;
    const [group, earlier, open] = [
      order[rounds.length - 1],
      rounds.slice(0, -1).flat(),
      rounds.at(-1) ?? [],
    ];
    const service = serviceOf(player.graph, rounds.flat());
    return { group, earlier, open, service, isDone: rounds.length > order.length };
  }

  const answer = new Answer(player, { rounds: /** @type {number[][]} */ ([[]]) });
  const refuse = addTask(player, answer, {
    ...MODE,
    needsCosts: true,
    legend: { route: "For this group" },
    buttons: [next],
    below: [groupList(player, "served", servedOrNot), rules],
    picture() {
      const { group, earlier, open, service, isDone } = state();
      const picture = pictureOf(player.graph, [...earlier, ...open]);
      for (const edge of open) picture.put("edge", edge, "route");
      if (!isDone) picture.put("group", group, "focus");
      return Object.assign(picture, { service, showsCosts: true });
    },
    pick(target) {
      const { earlier, open, isDone } = state();
      if (!target || target.kind === "group" || isDone) return;
      if (target.kind === "vertex") refuse("Click an edge, not a vertex. Vertices come with their edges.");
      else if (earlier.includes(target.index)) refuse("That edge is bought already, and is free to use.");
      else answer.put({ rounds: [...answer.now.rounds.slice(0, -1), toggled(open, target.index)] });
    },
    words() {
      const { graph } = player;
      const { group, earlier, open, service, isDone } = state();
      const total = costOf(graph, [...earlier, ...open]);
      set(next, { hidden: isDone, disabled: isDone || !service[group].served });
      if (isDone) return finished(total);
      fill(next, group === order.at(-1) ? "Finish" : "Next group");
      const verdict = service[group].served ? "The group is served" : "The group is not served yet";
      return {
        prompt: `Give group ${graph.groups[group].name} its cheapest ${demandOf(graph.variant)}.`,
        hint: `Click the edges that it adds. ${verdict}, and you have added ${figure(total - costOf(graph, earlier))}.`,
      };
    },
  });
  return { answer, progress: () => progressOf(state().isDone, answer.now.rounds.length - 1) };
}

/** @param {number} cost */
function finished(cost) {
  return {
    prompt: `Your run is complete, and costs ${figure(cost)}.`,
    hint: "Undo goes back a decision.",
    isDone: true,
  };
}

/**
 * @param {boolean} isDone
 * @param {number} made
 */
function progressOf(isDone, made) {
  return { isDone, text: `${count(made, "decision")} made. The run is ${isDone ? "" : "not "}complete.` };
}
