/** What losing edges and vertices does to a solution, and the words for it. */
/** @import {Graph} from "../model/graph.js" */
/** @import {Target} from "../types.js" */
import { count, figure, listing } from "../words.js";
import { costOf, excess, reach, serviceOf } from "../model/solutions.js";

/** @type {(lists: Map<number, number[]>, key: number, item: number) => unknown} */
const addTo = (lists, key, item) => lists.get(key)?.push(item) ?? lists.set(key, [item]);

/** A solution with its single points of failure. */
export class FailureAnalysis {
  /**
   * @param {Graph} graph
   * @param {number[]} edges
   */
  constructor(graph, edges) {
    this.graph = graph;
    this.edges = edges;
    this.cost = costOf(graph, edges);
    this.service = serviceOf(graph, edges);
    /** @type {Record<"edge" | "vertex", Map<number, number[]>>} The groups that each one's loss cuts off. */
    this.fatal = { edge: new Map(), vertex: new Map() };
    this.service.forEach(({ edges, vertices }, group) => {
      for (const edge of edges) addTo(this.fatal.edge, edge, group);
      for (const vertex of vertices) addTo(this.fatal.vertex, vertex, group);
    });
  }

  /** @param {Target} target */
  uses({ kind, index }) {
    return (kind === "edge" ? [index] : this.graph.incident[index]).some((edge) => this.edges.includes(edge));
  }

  /**
   * Who still reaches the root after some failures, and which groups they cut off.
   * @param {Target[]} failed
   */
  after(failed) {
    const left = new Set(this.edges);
    for (const { kind, index } of failed) if (kind === "edge") left.delete(index);
    const lost = new Set(failed.filter(({ kind }) => kind === "vertex").map(({ index }) => index));
    const { onward, routes } = reach(this.graph, left, lost);
    const cutOff = [...routes.keys()].filter((group) => !routes[group] && this.service[group].reached.length);
    return { onward, routes, cutOff };
  }

  /**
   * What some failures do, and what that says about the variant.
   * @param {Target[]} failed
   * @param {number[]} cutOff
   */
  describe(failed, cutOff) {
    const { graph } = this;
    const names = listing(failed.map((target) => graph.nameOf(target)));
    if (!failed.some((target) => this.uses(target)))
      return `This solution does not use ${names}, so nothing changes.`;
    if (!cutOff.length) {
      const who = this.service.every((state) => state.reached.length) ? "group" : "connected group";
      return `Without ${names}, every ${who} still reaches the root.`;
    }
    const text = `Without ${names}, ${this.name(cutOff)} ${cutOff.length > 1 ? "are" : "is"} cut off.`;
    const served = cutOff.filter((group) => this.service[group].served);
    if (!served.length) return text;
    if (failed.length > 1)
      return `${text} Two disjoint paths are proof against one failure, not against two.`;
    const vertex = graph.vertexName(failed[0].index);
    const { index } = failed[0];
    const group = served.find((one) => !this.startsAt(one, index)) ?? served[0];
    if (this.startsAt(group, index))
      return `${text} Both its paths start at ${vertex}, and this variant assumes that their start holds.`;
    const advice = this.wholeGraph()[group].vertices.includes(index)
      ? `Every route that the graph has for it passes ${vertex}, so no choice of edges avoids that.`
      : "Edge connectivity (EC) allows that; vertex connectivity (VC) asks for more.";
    return `${text} The two paths of ${this.name([group])} share no edge, but both use ${vertex}. ${advice}`;
  }

  /**
   * Whether a vertex that both paths of a served group use can be their common start.
   * @param {number} group
   * @param {number} vertex
   */
  startsAt(group, vertex) {
    return this.graph.variant.endpoints !== "distinct" && this.graph.groups[group].members.includes(vertex);
  }

  /** What the groups hang on even if every edge is bought. */
  wholeGraph() {
    return serviceOf(this.graph, this.graph.edges.keys());
  }

  /** Why a solution that serves every group has fatal vertices, and which variant would have none. */
  explainFatalVertices() {
    const areStarts = [...this.fatal.vertex].every(([vertex, groups]) =>
      groups.every((group) => this.startsAt(group, vertex)),
    );
    const why = areStarts
      ? "Each is the start of both paths of a group, which this variant assumes to hold."
      : "No edge is one, as EC promises.";
    if (this.wholeGraph().some((state) => state.vertices.length))
      return `${why} In this graph, some vertex is fatal whichever edges are chosen.`;
    const { connectivity, endpoints } = this.graph.variant;
    const wanted = [connectivity === "edge" && "VC", endpoints !== "distinct" && "distinct endpoints"];
    return `${why} To survive a vertex's loss too, ask for ${wanted.filter(Boolean).join(" with ")}.`;
  }

  /** What trying every single failure finds. */
  summary() {
    const { edge, vertex } = this.fatal;
    const groups = [...this.service.keys()];
    const found = [
      edge.size && count(edge.size, "edge"),
      vertex.size && count(vertex.size, "vertex", "vertices"),
    ];
    const parts = [
      edge.size + vertex.size
        ? `Single points of failure: ${found.filter(Boolean).join(" and ")}.`
        : "No single edge or vertex cuts a group off.",
    ];
    const apart = groups.filter((group) => !this.service[group].reached.length);
    if (apart.length) parts.push(`Even with no failure, no route leads from ${this.name(apart)}.`);
    const byVertices = this.graph.variant.connectivity === "vertex";
    if (vertex.size && this.service.every((state) => state.served)) parts.push(this.explainFatalVertices());
    const short = groups.filter((group) => {
      const { served, reached, edges, vertices } = this.service[group];
      return !served && reached.length && !edges.length && !(byVertices && vertices.length);
    });
    if (short.length) {
      const starts = this.graph.variant.endpoints === "single" ? "at one member" : "at two members";
      parts.push(`The variant still wants two paths that start ${starts} for ${this.name(short)}.`);
    }
    return parts.join(" ");
  }

  /**
   * What this solution's extra cost buys over a bare tree.
   * @param {FailureAnalysis} tree
   */
  gainOver(tree) {
    const extra = excess(this.cost, tree.cost);
    const price = extra
      ? `${figure(Math.abs(extra))} ${extra > 0 ? "more than" : "less than"}`
      : "the same as";
    const [before, after] = [tree, this].map(({ fatal }) => fatal.edge.size + fatal.vertex.size);
    return `The answer costs ${price} the tree, and takes the single points of failure from ${before} to ${after}.`;
  }

  /** @param {number[]} groups */
  name(groups) {
    const names = listing(groups.map((group) => this.graph.groups[group].name));
    return `${groups.length > 1 ? "groups" : "group"} ${names}`;
  }
}
