/** Predict, with no run behind it: the student's own decisions make the run. */
/** @import {Player} from "../player.js" */
/** @import {Task} from "./task.js" */
import { button, html, set, write } from "../dom.js";
import { costOf, pictureOf, serviceOf } from "../model/solutions.js";
import { groupList } from "../panels/groups.js";
import { Answer, toggled } from "../teaching/answer.js";
import { demandOf, servedOrNot } from "../teaching/solve_it.js";
import { figure } from "../words.js";
import { dualsAfter, dualsPicture } from "./duals.js";
import { addTask } from "./task.js";

const MODE = { id: "predict", title: "Predict", order: 4 };
export const DUALS_LEGEND = { active: "Growing set" };

/** @param {string[]} rules The algorithm's, for the student to look up. */
function rulesOf(...rules) {
  const items = [...rules, "Any tied choice is right."].map((rule) => html("li", {}, rule));
  return [html("h3", {}, "How the algorithm works"), html("ol", { class: "rules" }, ...items)];
}

/** @param {number} cost */
function finished(cost) {
  return [`Your run is complete, and costs ${figure(cost)}.`, "Undo goes back a decision."];
}

/**
 * Buy the edges in the order in which they go tight, then decide on each in reverse.
 * @param {Player} player
 * @param {number[]} tree
 * @returns {Task}
 */
export function carryOutPrimalDual(player, tree) {
  const empty = { bought: /** @type {number[]} */ ([]), stays: /** @type {boolean[]} */ ([]) };
  const answer = new Answer(player, empty);
  const choices = [true, false].map((stays) =>
    button(stays ? "It stays" : "It goes", () =>
      answer.put({ ...answer.now, stays: [...answer.now.stays, stays] }),
    ),
  );
  const rules = rulesOf(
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

  addTask(player, answer, {
    ...MODE,
    legend: DUALS_LEGEND,
    buttons: choices,
    below: rules,
    picture() {
      const { isBuying, dropped, held, reviewed } = state();
      if (isBuying) return dualsPicture(player.graph, tree, answer.now.bought);
      const picture = pictureOf(player.graph, held);
      for (const edge of tree) picture.put("edge", edge, "tree");
      for (const edge of dropped) picture.put("edge", edge, "dropped");
      if (reviewed !== undefined) picture.put("edge", reviewed, "focus");
      return picture;
    },
    take(target) {
      const [{ isBuying, rates, held }, { kind, index }] = [state(), target];
      const that = `That is ${player.graph.nameOf(target)}`;
      if (!isBuying) return;
      if (kind !== "edge") return `${that}. Click an edge.`;
      if (tree.includes(index)) return `${that}, which is in T. The duals pay only for edges outside T.`;
      if (held.includes(index)) return `${that}, which you have bought. Undo takes an edge back.`;
      if (!rates[index]) return `${that}. It leaves no growing set, so no dual is paying for it now.`;
      answer.put({ bought: [...answer.now.bought, index], stays: [] });
    },
    words() {
      const [{ graph }, { isBuying, held, reviewed }] = [player, state()];
      const names = answer.now.bought.map((edge) => graph.edgeName(edge)).join(", ");
      const hint = names ? `You bought ${names}.` : "Click it. The payments follow your choice.";
      for (const choice of choices) choice.hidden = reviewed === undefined;
      if (isBuying) return ["Which edge goes tight next?", hint];
      if (reviewed === undefined) return finished(costOf(graph, held));
      return [`Reverse delete: does ${graph.edgeName(reviewed)} stay?`, hint];
    },
  });
  return { answer, isDone: () => !state().isBuying && state().reviewed === undefined };
}

/**
 * Choose the edges for one group after another. The last of the answer's rounds is the open one.
 * @param {Player} player
 * @param {number[]} order The groups.
 * @returns {Task}
 */
export function carryOutPathGreedy(player, order) {
  const answer = new Answer(player, { rounds: /** @type {number[][]} */ ([[]]) });
  const next = button("Next group", () => answer.put({ rounds: [...answer.now.rounds, []] }));
  const rules = rulesOf(
    "The groups take turns, in an order that is given here.",
    "Each gets its cheapest two paths. What was bought for an earlier group is free.",
  );

  function state() {
    const { rounds } = answer.now;
    const [earlier, open] = [rounds.slice(0, -1).flat(), rounds.at(-1) ?? []];
    const service = serviceOf(player.graph, rounds.flat());
    return { group: order[rounds.length - 1], earlier, open, service, isDone: rounds.length > order.length };
  }

  addTask(player, answer, {
    ...MODE,
    needsCosts: true,
    legend: { route: "For this group" },
    buttons: [next],
    below: [groupList(player, "served", servedOrNot), ...rules],
    picture() {
      const { group, earlier, open, service, isDone } = state();
      const picture = pictureOf(player.graph, [...earlier, ...open]);
      for (const edge of open) picture.put("edge", edge, "route");
      if (!isDone) picture.put("group", group, "focus");
      return Object.assign(picture, { service, showsCosts: true });
    },
    take({ kind, index }) {
      const { earlier, open, isDone } = state();
      if (isDone) return;
      if (kind === "vertex") return "Click an edge, not a vertex. Vertices come with their edges.";
      if (earlier.includes(index)) return "That edge is bought already, and is free to use.";
      answer.put({ rounds: [...answer.now.rounds.slice(0, -1), toggled(open, index)] });
    },
    words() {
      const [{ graph }, { group, earlier, open, service, isDone }] = [player, state()];
      const total = costOf(graph, [...earlier, ...open]);
      set(next, { hidden: isDone, disabled: isDone || !service[group].served, class: "button primary" });
      if (isDone) return finished(total);
      write(next, group === order.at(-1) ? "Finish" : "Next group");
      const verdict = service[group].served ? "The group is served" : "The group is not served yet";
      return [
        `Give group ${graph.groups[group].name} its cheapest ${demandOf(graph.variant)}.`,
        `Click the edges that it adds. ${verdict}, and you have added ${figure(total - costOf(graph, earlier))}.`,
      ];
    },
  });
  return { answer, isDone: () => state().isDone };
}
