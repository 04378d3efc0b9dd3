/** @import {Graph} from "./graph.js" */
/** @import {Service} from "./service.js" */
/** @import {Mark} from "../canvas/marks.js" */
/** @import {Target} from "../types.js" */
import { LIMITS, MARKS } from "../canvas/marks.js";
import { Marking } from "./marking.js";
import { service } from "./service.js";
import { weakPoints } from "./weak_points.js";

/**
 * @typedef {object} Outline A vertex set to draw.
 * @property {string} key The same for the same members.
 * @property {number[]} members
 * @property {string} style
 * @property {string} [note] What is written beside it.
 * @property {number} [number] Its place among the run's sets.
 * @property {boolean} [focus]
 */

/** Everything that one frame shows. Modes and features may add to it before it is painted. */
export class Picture extends Marking {
  /**
   * @param {Graph} graph
   * @param {Marking} [marks]
   */
  constructor(graph, marks) {
    super(marks);
    this.graph = graph;
    // A number and no role: it belongs to the instance, and `data-roles` tells of the step.
    for (const edge of graph.proposed) this.put("edge", edge, "proposed", 1);
    /** @type {Outline[]} */
    this.outlines = [];
    /** @type {Service[]} */
    this.service = [];
    /** H, as 1 for each of its edges. */
    this.inside = new Uint8Array(graph.edges.length);
    /** The sum of the duals around each vertex, which tells from which end an edge was paid for. */
    this.potential = new Float64Array(graph.vertices.length);
    /** @type {Set<string>} The topics that are not drawn. Their marks stay, for `data-roles` and for panels. */
    this.hidden = new Set();
    /** Whether sets that have been covered are still drawn. */
    this.showsCovered = true;
    this.showsCosts = graph.edges.length <= LIMITS.edgesWithAllCosts;
    /** @type {Record<string, string>} Names for marks, by id or role, in place of the usual ones. */
    this.legend = {};
    /** @type {Set<string>} The marks that a switch explains, so that the key need not. */
    this.switched = new Set();
    /** @type {Map<number, "+" | "−">} The edges that this step has added to H or taken out. */
    this.turnover = new Map();
    /** @type {Set<number>} The vertices that the sentence names. */
    this.named = new Set();
    /** @type {Set<number>} The groups that it names. */
    this.namedGroups = new Set();
    /** @type {number[]} The vertices that `frame` has asked for. */
    this.framed = [];
    /** @type {number[]} The edges whose numbers a question needs. */
    this.weighed = [];
    /** @type {(Target & {kind: "vertex" | "edge", text: string}) | null} Something to click. */
    this.invitation = null;
  }

  /** What the picture is about: the step's focus, and what the pointer lights. */
  get subject() {
    const of = (/** @type {"vertex" | "edge"} */ kind) => {
      const found = [];
      for (const [element, marks] of this.on[kind]) if (marks.focus || marks.lit) found.push(element);
      return /** @type {number[]} */ (found);
    };
    return { vertices: of("vertex"), edges: of("edge") };
  }

  get hasSubject() {
    const { vertices, edges } = this.subject;
    return vertices.length + edges.length > 0 || this.outlines.some((outline) => outline.focus);
  }

  /** The one group in focus, or -1. */
  get focusedGroup() {
    const groups = this.having("group", "focus");
    return groups.length === 1 ? groups[0] : -1;
  }

  /**
   * Have the camera show these elements together, such as a question's candidates. The view depends on
   * the set alone, not on its order, and singles none of them out.
   * @param {{vertices?: number[], edges?: number[]}} elements
   */
  frame({ vertices = [], edges = [] }) {
    const all = new Set([...vertices, ...edges.flatMap((edge) => this.graph.endsOf(edge))]);
    this.framed = [...all].sort((a, b) => a - b);
  }

  /** @param {Outline} outline */
  shows({ style, focus }) {
    return !this.hidden.has(MARKS[style].topic ?? "") && (style !== "past" || this.showsCovered || focus);
  }

  /** @param {Mark} mark */
  nameOf({ id, role, name = "", keepsName }) {
    return keepsName || !name ? name : (this.legend[id] ?? this.legend[role] ?? name);
  }

  /** Work out from the chosen edges what no step says: bridges, cut vertices and served groups. */
  derive() {
    for (const edge of this.having("edge", "chosen")) this.inside[edge] = 1;
    const { bridges, cutVertices } = weakPoints(this.graph, this.inside);
    for (const edge of bridges) this.put("edge", edge, "bridge");
    for (const vertex of cutVertices) this.put("vertex", vertex, "cut");
    this.service = service(this.graph, this.inside);
    for (const vertex of new Set(this.service.flatMap((state) => state.vertices))) {
      this.put("vertex", vertex, "blocking");
    }
    // A number and no role, since `data-roles` has `blocking` for vertices only.
    for (const edge of new Set(this.service.flatMap((state) => state.edges)))
      this.put("edge", edge, "blocking", 1);
    return this;
  }
}
