/** The student's books for the primal–dual algorithm. They follow the edges bought, and choose none. */
/** @import {Graph} from "../model/graph.js" */
import { pictureOf, reach, serviceOf } from "../model/solutions.js";

/**
 * The sets that grow, and what each edge has been paid, after some purchases.
 * The duals rise until the edge that was bought is tight, and no edge is paid more than its cost.
 * `explorer/homework/decisions.py` marks each decision against these same payments.
 * @param {Graph} graph
 * @param {number[]} tree
 * @param {number[]} bought
 */
export function dualsAfter(graph, tree, bought) {
  const paid = graph.edges.map(() => 0);
  const potential = new Float64Array(graph.vertices.length);
  const others = [...graph.edges.keys()].filter((edge) => !tree.includes(edge));
  for (let made = 0; ; made++) {
    const sets = minimalUncovered(graph, [...tree, ...bought.slice(0, made)]);
    /** How many growing sets each edge leaves. */
    const rates = graph.edges.map(() => 0);
    for (const members of sets) for (const edge of graph.leaving(others, members)) rates[edge]++;
    if (made === bought.length) return { sets, rates, paid, potential };
    const rise = (graph.edges[bought[made]].cost - paid[bought[made]]) / rates[bought[made]];
    for (const edge of others) paid[edge] = Math.min(graph.edges[edge].cost, paid[edge] + rates[edge] * rise);
    for (const vertex of sets.flat()) potential[vertex] += rise;
  }
}

/**
 * The far side of each bridge that cuts a group off, unless it holds another such side.
 * @param {Graph} graph
 * @param {number[]} edges
 */
function minimalUncovered(graph, edges) {
  const lowest = new Set(serviceOf(graph, edges).flatMap((state) => state.edges.slice(0, 1)));
  const reached = [...reach(graph, new Set(edges)).onward.keys()];
  const sides = [...lowest].map((bridge) => {
    const { onward } = reach(graph, new Set(edges.filter((edge) => edge !== bridge)));
    return reached.filter((vertex) => !onward.has(vertex)).sort((a, b) => a - b);
  });
  return sides.filter(
    (side) => !sides.some((other) => other.length < side.length && side.includes(other[0])),
  );
}

/**
 * What Predict shows when it asks for the next tight edge.
 * @param {Graph} graph
 * @param {number[]} tree
 * @param {number[]} bought
 */
export function dualsPicture(graph, tree, bought) {
  const { sets, rates, paid, potential } = dualsAfter(graph, tree, bought);
  const picture = pictureOf(graph, [...tree, ...bought]);
  for (const edge of tree) picture.put("edge", edge, "tree");
  paid.forEach((amount, edge) => {
    if (amount && !bought.includes(edge)) picture.put("edge", edge, "paid", [amount, 0]);
  });
  picture.outlines = sets.map((members) => ({ key: String(members), members, style: "active" }));
  picture.weighed = [...rates.keys()].filter((edge) => rates[edge]);
  picture.potential = potential;
  picture.showsCosts = false;
  return picture;
}
