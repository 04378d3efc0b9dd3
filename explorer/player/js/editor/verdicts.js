/** @import {Graph} from "../model/graph.js" */
import { service } from "../model/service.js";
import { listing } from "../words.js";

/** @typedef {{served: boolean, text: string, vertices: number[], edges: number[]}} Verdict With the cut. */

/** @type {WeakMap<Graph, Verdict[]>} */
const known = new WeakMap();

/**
 * Whether each group could be served if every edge were bought, and if not, what cuts it off.
 * @param {Graph} graph
 */
export function verdicts(graph) {
  const found = known.get(graph) ?? judge(graph);
  known.set(graph, found);
  return found;
}

/**
 * @param {Graph} graph
 * @returns {Verdict[]}
 */
function judge(graph) {
  const { connectivity, endpoints } = graph.variant;
  const everything = new Uint8Array(graph.edges.length).fill(1);
  // Where both paths start at one member, each member has a cut of its own.
  const alone = endpoints === "single" ? graph.vertices.map((_, vertex) => ({ members: [vertex] })) : [];
  const states = service(
    Object.create(graph, { groups: { value: [...graph.groups, ...alone] } }),
    everything,
  );
  return graph.groups.map(({ members }, group) => {
    const { served, reached } = states[group];
    const plain = (/** @type {string} */ text) => ({ served, text, vertices: [], edges: [] });
    if (served) return plain("can be served");
    if (!members.length) return plain("has no members yet");
    if (graph.root < 0) return plain("needs a root");
    if (!reached.length) return plain("has no route to the root");
    if (reached.length === 1 && endpoints === "distinct") {
      const name = graph.vertexName(reached[0]);
      return plain(members.length > 1 ? `only ${name} has a route to the root` : "needs a second member");
    }
    const cuts = alone.length
      ? reached.map((member) => states[graph.groups.length + member])
      : [states[group]];
    /** @type {[Set<number>, Set<number>]} */
    const [vertices, edges] = [new Set(), new Set()];
    for (const cut of cuts) {
      const own = cut.reached.length === 1 ? cut.reached[0] : -1;
      const blocker = connectivity === "vertex" ? cut.vertices.find((vertex) => vertex !== own) : undefined;
      if (blocker === undefined) edges.add(cut.edges[0]);
      else vertices.add(blocker);
    }
    const names = [
      ...[...vertices].map((index) => graph.nameOf({ kind: "vertex", index })),
      ...[...edges].map((index) => graph.nameOf({ kind: "edge", index })),
    ];
    return { served, text: `is cut off by ${listing(names, 3)}`, vertices: [...vertices], edges: [...edges] };
  });
}
