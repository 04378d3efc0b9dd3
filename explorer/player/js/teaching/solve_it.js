/** @import {Mode, Player} from "../player.js" */
/** @import {Judge} from "../panels/groups.js" */
/** @import {Variant} from "../types.js" */
import { button, html, quiet, set, write } from "../dom.js";
import { figureRow } from "../panels/figures.js";
import { groupList } from "../panels/groups.js";
import { count, figure, listing } from "../words.js";
import { Answer, toggled } from "./answer.js";
import { chooser } from "./chooser.js";
import { costOf, excess, pictureOf, serviceOf, wiringOf } from "../model/solutions.js";

const MOST_EDGES_TRIED_FOR_DROPPING = 150;
const STARTS = {
  distinct: "from two different members",
  single: "from one member",
  any: "from one member or two",
};
const PAID = {
  edge: "edges",
  vertex: "vertices that they touch",
  both: "edges and the vertices that they touch",
};
const LEGEND = { chosen: "Chosen", dropped: "Only in yours", apart: "Not in yours" };

/**
 * What each group needs, to follow "give it".
 * @param {Variant} variant
 */
export function demandOf({ connectivity, endpoints }) {
  return `two ${connectivity}-disjoint paths to the root, ${STARTS[/** @type {keyof STARTS} */ (endpoints)]}`;
}

/**
 * What a solution pays for, to follow "the cost of the".
 * @param {Variant} variant
 */
export function paidFor({ costs }) {
  return PAID[/** @type {keyof PAID} */ (costs)];
}

/** @type {Judge} Whether a group is served, but not what it hangs on. */
export function servedOrNot(group, { service }) {
  return { good: service[group].served, text: service[group].served ? "served" : "not served" };
}

/**
 * Solve it: choose edges by hand, then set them beside the algorithm's answer and the optimum.
 * @param {Player} player
 * @param {boolean} helps Homework names no spare edge and no weak point, which its other tasks ask for.
 */
export function solveIt(player, helps = true) {
  const answer = new Answer(player, { edges: /** @type {number[]} */ ([]) }, changed);
  /** The graph's edges when that answer began. */
  let wiring = "";
  let subject = "yours";
  let revealed = false;
  let advice = "";
  const yours = () => new Set(answer.now.edges);

  const [cost, size] = [html("b", { "data-figure": "yours" }), html("b")];
  const figures = figureRow({ "Your cost": cost, "Edges chosen": size });

  const reveal = button("Compare", () => {
    [revealed, subject] = [!revealed, "yours"];
    player.refresh();
    if (revealed) player.announce(standing.textContent ?? "");
    if (revealed) player.reveal(comparison);
  });
  const verdict = html("p", { class: "sentence", "data-outcome": true });
  const hint = quiet();
  const buttons = html("div", { class: "row" }, answer.undo, answer.clear, helps && reveal);
  const card = html("div", { class: "card lead" }, verdict, hint, buttons);
  const solutions = chooser("Show on the graph", ["Solution", "Cost", "Edges"], (id) => {
    subject = id;
    player.refresh();
    player.announce(verdict.textContent ?? "");
  });
  const standing = html("p", { "data-standing": true });
  const comparison = html("div", { class: "comparison" }, solutions.element, standing);
  const groups = groupList(player, "served", helps ? undefined : servedOrNot);

  /** @type {Mode} */
  const mode = {
    id: "solve",
    title: "Solve it",
    order: 3,
    needsCosts: true,
    legend: LEGEND,
    shortcuts: [["Ctrl+Z", "Undo"]],
    panel: html("div", { class: "panel led" }, figures, card, comparison, groups),
    available() {
      const { root, groups } = player.graph;
      return root >= 0 && groups.length > 0 && groups.every(({ members }) => members.length > 0);
    },
    picture,
    pick(target) {
      if (target?.kind === "edge") {
        answer.put({ edges: toggled(answer.now.edges, target.index) });
      } else if (target?.kind === "vertex") {
        player.announce("Click an edge, not a vertex. Vertices come with their edges.", hint);
      }
    },
    key: (event) => answer.key(event),
  };
  player.addMode(mode);

  function changed() {
    [subject, advice] = ["yours", spareEdges()];
    player.refresh();
    player.announce(`Cost ${cost.textContent}. ${verdict.textContent}`);
    player.reveal(figures);
  }

  function spareEdges() {
    const { graph } = player;
    const edges = [...yours()].sort((a, b) => costOf(graph, [b]) - costOf(graph, [a]));
    const serves = (/** @type {number[]} */ some) => serviceOf(graph, some).every((state) => state.served);
    if (!helps || edges.length > MOST_EDGES_TRIED_FOR_DROPPING || !serves(edges)) return "";
    const spare = edges.filter((edge) => serves(edges.filter((other) => other !== edge)));
    if (!spare.length) return "You need every one of these edges. Is there a cheaper way?";
    const names = listing(spare.map((edge) => graph.edgeName(edge)));
    return `You could do without ${spare.length > 1 ? "any one of " : ""}${names}.`;
  }

  /** The solutions to compare with, as far as they are known. */
  function rivals() {
    const { result, algorithm } = player.run ?? {};
    const found = result && result.cost !== null ? { cost: result.cost, edges: result.edges } : null;
    const optimum = player.facts.optimum ?? (result?.status === "optimal" ? found : null);
    return [
      ...(found ? [{ id: "answer", name: algorithm?.name ?? "", ...found }] : []),
      ...(optimum ? [{ id: "optimum", name: "The optimum", ...optimum }] : []),
    ];
  }

  function picture() {
    const rival = rivals().find(({ id }) => id === subject);
    const drawn = pictureOf(player.graph, rival?.edges ?? yours()).derive();
    drawn.showsCosts = true;
    // Only what stands in the way of a solution is marked.
    drawn.strip("vertex", "cut");
    if (!helps || player.graph.variant.connectivity === "edge") drawn.strip("vertex", "blocking");
    if (!helps) for (const role of ["bridge", "blocking"]) drawn.strip("edge", role);
    if (!rival) return drawn;
    for (const edge of yours()) if (!drawn.inside[edge]) drawn.put("edge", edge, "dropped");
    for (const edge of rival.edges) if (!answer.now.edges.includes(edge)) drawn.put("edge", edge, "extra");
    return drawn;
  }

  /**
   * @param {number} total
   * @param {number} unserved
   */
  function describeStanding(total, unserved) {
    if (unserved) return "Your edges do not serve every group yet, so their cost does not count.";
    const parts = rivals().map(({ id, name, cost: theirs }) => {
      const [gap, whom] = [excess(total, theirs), id === "optimum" ? "the optimum" : name];
      if (gap) return `You pay ${figure(Math.abs(gap))} ${gap > 0 ? "more" : "less"} than ${whom}.`;
      return id === "optimum" ? "Yours is optimal: nothing is cheaper." : `You match ${whom}.`;
    });
    const bound = Math.max(player.run?.result.lower_bound ?? 0, player.facts.bound ?? 0);
    if (!rivals().some(({ id }) => id === "optimum"))
      parts.push(`The optimum is not known${bound ? `, but it is at least ${figure(bound)}` : ""}.`);
    return parts.join(" ");
  }

  /**
   * @param {number} total
   * @param {number} unserved
   */
  function describeYours(total, unserved) {
    if (!unserved) return `Every group is served, for ${figure(total)}.`;
    const task = `${demandOf(player.graph.variant)}.`;
    if (!yours().size) return `Click edges to give each group ${task}`;
    return `${count(unserved, "group")} still ${unserved > 1 ? "need" : "needs"} ${task}`;
  }

  player.on("load", () => {
    const now = wiringOf(player.graph);
    if (now !== wiring) answer.reset([answer.empty]);
    revealed &&= now === wiring;
    [wiring, subject] = [now, "yours"];
    advice = yours().size && mode.available?.() ? spareEdges() : "";
  });
  player.on("keep", (view) => {
    if (player.mode === mode)
      Object.assign(view, { edges: [...yours()], solution: revealed ? subject : undefined });
  });
  player.on("restore", ({ edges, solution }) => {
    if (player.mode !== mode) return;
    answer.reset([{ edges: edges ?? [] }]);
    [revealed, subject] = [Boolean(solution), solution ?? "yours"];
    advice = spareEdges();
  });
  player.on("paint", (drawn) => {
    if (player.mode !== mode) return;
    const { graph } = player;
    const others = rivals();
    const rival = others.find(({ id }) => id === subject);
    const total = costOf(graph, yours());
    const ownService = rival ? serviceOf(graph, yours()) : drawn.service;
    const unserved = ownService.filter((state) => !state.served).length;
    write(cost, figure(total));
    write(size, String(yours().size));
    if (rival) {
      const shared = rival.edges.filter((edge) => answer.now.edges.includes(edge)).length;
      const name = rival.id === "optimum" ? "an optimum" : `the answer of ${rival.name}`;
      const overlap = `You chose ${shared} of its ${count(rival.edges.length, "edge")}.`;
      write(verdict, `This is ${name}, for ${figure(rival.cost)}. ${overlap}`);
      write(hint, "Click an edge to go on with your own.");
    } else {
      const paid = paidFor(graph.variant);
      const hopeless =
        player.run?.result.status === "infeasible" && "No choice of edges can do it here. Run shows why.";
      write(verdict, describeYours(total, unserved));
      write(hint, hopeless || advice || `Keep the cost of the ${paid} low. A second click drops an edge.`);
    }
    set(card, { "data-tone": !rival && !unserved && "good" });
    set(reveal, { disabled: !others.length, "aria-pressed": String(revealed) });
    reveal.classList.toggle("primary", !unserved && !revealed);
    comparison.hidden = !revealed || !others.length;
    const rows = [{ id: "yours", name: "Yours", cost: total, edges: [...yours()] }, ...others];
    solutions.update(
      rows.map((row) => ({ id: row.id, cells: [row.name, figure(row.cost), String(row.edges.length)] })),
      subject,
    );
    write(standing, describeStanding(total, unserved));
  });
  return answer;
}
