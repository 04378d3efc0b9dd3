/** @import {Mode, Player} from "../player.js" */
import { button, html, quiet, set, write } from "../dom.js";
import { figureRow } from "../panels/figures.js";
import { groupList } from "../panels/groups.js";
import { count, figure, listing } from "../words.js";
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
 * Solve it: choose edges by hand, then set them beside the algorithm's answer and the optimum.
 * @param {Player} player
 */
export function solveIt(player) {
  /** @type {Set<number>[]} Every state of the user's solution, for undo. */
  let history = [new Set()];
  /** The graph's edges when that history began. */
  let wiring = "";
  let subject = "yours";
  let revealed = false;
  let advice = "";
  const yours = () => history[history.length - 1];

  const [cost, size] = [html("b", { "data-figure": "yours" }), html("b")];
  const figures = figureRow({ "Your cost": cost, "Edges chosen": size });

  const undo = button("Undo", takeBack, { title: "Undo (Ctrl+Z)" });
  const clear = button("Clear", () => choose(new Set()));
  const reveal = button("Compare", () => {
    [revealed, subject] = [!revealed, "yours"];
    player.refresh();
    if (revealed) player.announce(standing.textContent ?? "");
  });
  const verdict = html("p", { class: "sentence", "data-outcome": true });
  const hint = quiet();
  const buttons = html("div", { class: "row" }, undo, clear, reveal);
  const card = html("div", { class: "card lead" }, verdict, hint, buttons);
  const solutions = chooser("Show on the graph", ["Solution", "Cost", "Edges"], (id) => {
    subject = id;
    player.refresh();
    player.announce(verdict.textContent ?? "");
  });
  const standing = html("p", { "data-standing": true });
  const comparison = html("div", { class: "comparison" }, solutions.element, standing);

  /** @type {Mode} */
  const mode = {
    id: "solve",
    title: "Solve it",
    order: 3,
    needsCosts: true,
    legend: LEGEND,
    shortcuts: [["Ctrl+Z", "Undo"]],
    panel: html("div", { class: "panel led" }, figures, card, comparison, groupList(player)),
    available() {
      const { root, groups } = player.graph;
      return root >= 0 && groups.length > 0 && groups.every(({ members }) => members.length > 0);
    },
    picture,
    pick(target) {
      if (target?.kind === "edge") {
        const edges = new Set(yours());
        if (!edges.delete(target.index)) edges.add(target.index);
        choose(edges);
      } else if (target?.kind === "vertex") {
        player.announce("Click an edge, not a vertex. Vertices come with their edges.", hint);
      }
    },
    key(event) {
      const undoes = event.key === "z" && (event.ctrlKey || event.metaKey);
      if (undoes) takeBack();
      return undoes;
    },
  };
  player.addMode(mode);

  /** @param {Set<number>} edges */
  function choose(edges) {
    history.push(edges);
    changed();
  }

  function takeBack() {
    if (history.length > 1) history.pop();
    changed();
  }

  function changed() {
    [subject, advice] = ["yours", spareEdges()];
    // A button that is about to be disabled would take the keyboard's focus with it.
    player.focus();
    player.refresh();
    player.announce(`Cost ${cost.textContent}. ${verdict.textContent}`);
  }

  function spareEdges() {
    const { graph } = player;
    const edges = [...yours()].sort((a, b) => costOf(graph, [b]) - costOf(graph, [a]));
    const serves = (/** @type {number[]} */ some) => serviceOf(graph, some).every((state) => state.served);
    if (edges.length > MOST_EDGES_TRIED_FOR_DROPPING || !serves(edges)) return "";
    const spare = edges.filter((edge) => serves(edges.filter((other) => other !== edge)));
    if (!spare.length) return "You need every one of these edges. Is there a cheaper way?";
    const names = listing(spare.map((edge) => graph.edgeName(edge)));
    return `You could do without ${spare.length > 1 ? "any one of " : ""}${names}.`;
  }

  /** The solutions to compare with, as far as they are known. */
  function rivals() {
    const { result, algorithm } = player.run ?? {};
    const answer = result && result.cost !== null ? { cost: result.cost, edges: result.edges } : null;
    const optimum = player.facts.optimum ?? (result?.status === "optimal" ? answer : null);
    return [
      ...(answer ? [{ id: "answer", name: algorithm?.name ?? "", ...answer }] : []),
      ...(optimum ? [{ id: "optimum", name: "The optimum", ...optimum }] : []),
    ];
  }

  function picture() {
    const rival = rivals().find(({ id }) => id === subject);
    const drawn = pictureOf(player.graph, rival?.edges ?? yours()).derive();
    drawn.showsCosts = true;
    // Only what stands in the way of a solution is marked.
    drawn.strip("vertex", "cut");
    if (player.graph.variant.connectivity === "edge") drawn.strip("vertex", "blocking");
    if (!rival) return drawn;
    for (const edge of yours()) if (!drawn.inside[edge]) drawn.put("edge", edge, "dropped");
    for (const edge of rival.edges) if (!yours().has(edge)) drawn.put("edge", edge, "extra");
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
    const { connectivity, endpoints } = player.graph.variant;
    const starts = STARTS[/** @type {keyof STARTS} */ (endpoints)];
    if (!unserved) return `Every group is served, for ${figure(total)}.`;
    const task = `two ${connectivity}-disjoint paths to the root, ${starts}.`;
    if (!yours().size) return `Click edges to give each group ${task}`;
    return `${count(unserved, "group")} still ${unserved > 1 ? "need" : "needs"} ${task}`;
  }

  player.on("load", () => {
    const now = wiringOf(player.graph);
    if (now !== wiring) [history, revealed] = [[new Set()], false];
    [wiring, subject] = [now, "yours"];
    advice = yours().size && mode.available?.() ? spareEdges() : "";
  });
  player.on("keep", (view) => {
    if (player.mode === mode)
      Object.assign(view, { edges: [...yours()], solution: revealed ? subject : undefined });
  });
  player.on("restore", ({ edges, solution }) => {
    if (player.mode !== mode) return;
    [history, revealed, subject] = [[new Set(edges)], Boolean(solution), solution ?? "yours"];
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
      const shared = rival.edges.filter((edge) => yours().has(edge)).length;
      const name = rival.id === "optimum" ? "an optimum" : `the answer of ${rival.name}`;
      const overlap = `You chose ${shared} of its ${count(rival.edges.length, "edge")}.`;
      write(verdict, `This is ${name}, for ${figure(rival.cost)}. ${overlap}`);
      write(hint, "Click an edge to go on with your own.");
    } else {
      const paid = PAID[/** @type {keyof PAID} */ (graph.variant.costs)];
      const hopeless =
        player.run?.result.status === "infeasible" && "No choice of edges can do it here. Run shows why.";
      write(verdict, describeYours(total, unserved));
      write(hint, hopeless || advice || `Keep the cost of the ${paid} low. A second click drops an edge.`);
    }
    set(card, { "data-tone": !rival && !unserved && "good" });
    set(undo, { disabled: history.length < 2 });
    set(clear, { disabled: !yours().size });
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
}
