/** What a run does to one edge, vertex or group. It is read from the marks, so it knows no algorithm. */
/** @import {Graph} from "../model/graph.js" */
/** @import {Player} from "../player.js" */
/** @import {Run, Target} from "../types.js" */
import { service } from "../model/service.js";
import { listing } from "../words.js";
import { kindName } from "./steps.js";

/** @typedef {{step: number, what: string}} Entry */

// These say that a step is about the element for as long as they are on, and not only when they come on.
const SUBJECTS = ["focus", "first-path", "second-path", "climb"];
const UNTOLD = [...SUBJECTS, "chosen", "dropped", "paid", "share"];

/**
 * The steps that are about an element, or change it.
 * @param {Player} player
 * @param {Target} target
 * @returns {Entry[]}
 */
export function historyOf({ run, graph }, { kind, index }) {
  if (!run) return [];
  const turns = kind === "group" ? serviceTurns(run, graph, index) : new Map();
  const edges = new Set(kind === "vertex" ? graph.incident[index] : kind === "edge" ? [index] : []);
  /** @type {Set<string>} */
  const subject = new Set();
  let group = "";
  const tight = kind === "edge" ? stepsWhenTight(run, index, graph.edges[index].cost) : [];
  return run.steps.flatMap((step, number) => {
    /** @type {string[][]} */
    const [facts, bought, dropped] = [turns.has(number) ? [turns.get(number)] : [], [], []];
    for (const [on, element, name, value] of step.changes) {
      if (on === "edge" && name === "chosen" && edges.has(Number(element))) {
        (value ? bought : dropped).push(graph.edgeName(Number(element)));
      }
      if (on === "group" && name === "focus" && value) group = run.groups[Number(element)];
      if (on !== kind || element !== index) continue;
      if (SUBJECTS.includes(name)) subject[value ? "add" : "delete"](name);
      if (value && !UNTOLD.includes(name)) facts.push(name === "note" ? value : run.legend[name]);
    }
    if (dropped.length) facts.unshift(kind === "edge" ? "Dropped" : `Dropped ${listing(dropped, 3)}`);
    if (bought.length) facts.unshift(kind === "edge" ? "Bought" : `Bought ${listing(bought, 3)}`);
    if (tight.includes(number) && !facts.length && !subject.has("focus")) facts.push("Paid in full");
    // A sentence names the edges that tie with the one that it is about.
    const named = kind === "edge" && step.mentions?.some((of) => of[2] === kind && of[3] === index);
    if (!facts.length && !subject.size && !named) return [];
    const plain =
      subject.has("focus") || !subject.size ? kindName(step.kind) : `On a path of ${group || "a group"}`;
    return [{ step: number, what: facts.join(" · ") || plain }];
  });
}

/**
 * The steps at which the duals come to pay for an edge in full, whether or not it is the one to be bought.
 * @param {Run} run
 * @param {number} edge
 * @param {number} cost
 */
function stepsWhenTight(run, edge, cost) {
  /** @type {number[] | null} */
  let paid = null;
  let wasTight = false;
  return run.steps.flatMap(({ changes, clock }, step) => {
    for (const [kind, element, name, value] of changes)
      if (kind === "edge" && element === edge && name === "paid") paid = value;
    const before = wasTight;
    wasTight = paid !== null && cost - paid[0] - paid[1] * clock <= 1e-12 * (cost + Math.abs(paid[0]));
    return wasTight && !before ? [step] : [];
  });
}

/**
 * The steps at which a group becomes served, or stops being so.
 * While edges are only bought, or only dropped, that happens at most once, so bisection finds it.
 * @param {Run} run
 * @param {Graph} graph
 * @param {number} group
 */
function serviceTurns(run, graph, group) {
  const moves = run.steps.flatMap(({ changes }, step) => {
    const chosen = changes.filter(([kind, , name]) => kind === "edge" && name === "chosen");
    const signs = new Set(chosen.map((change) => (change[3] ? 1 : -1)));
    const edges = chosen.map((change) => Number(change[1]));
    return chosen.length ? [{ step, edges, sign: signs.size > 1 ? NaN : [...signs][0] }] : [];
  });
  const alone = Object.create(graph, { groups: { value: [graph.groups[group]] } });
  const inside = new Uint8Array(graph.edges.length);
  let made = 0;
  /** @param {number} move */
  function servedAfter(move) {
    while (made !== move + 1)
      for (const edge of moves[made > move ? --made : made++].edges) inside[edge] ^= 1;
    return service(alone, inside)[0].served;
  }
  /** @type {Map<number, string>} */
  const turns = new Map();
  for (let first = 0, served = false; first < moves.length;) {
    let last = first;
    while (moves[last + 1]?.sign === moves[first].sign) last++;
    if (servedAfter(last) !== served) {
      served = !served;
      let high = last;
      while (first < high) {
        const middle = (first + high) >> 1;
        if (servedAfter(middle) === served) high = middle;
        else first = middle + 1;
      }
      turns.set(moves[first].step, served ? "Served" : "No longer served");
    }
    first = last + 1;
  }
  return turns;
}
