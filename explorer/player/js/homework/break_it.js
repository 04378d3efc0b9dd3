/** @import {Player} from "../player.js" */
/** @import {Task} from "./task.js" */
import { pictureOf } from "../model/solutions.js";
import { Answer, toggled } from "../teaching/answer.js";
import { listing } from "../words.js";
import { addTask } from "./task.js";

export const FATAL_LEGEND = { chosen: "The network", fatal: "Fatal edge", blocking: "Fatal vertex" };
const PROMPT =
  "Click each fatal edge and vertex of the blue network: if it alone fails, some group has no member left with a route to the root.";

/**
 * Break it, with the student in place of Try every failure.
 * @param {Player} player
 * @param {number[]} network The edges to break.
 * @returns {Task}
 */
export function markFatal(player, network) {
  const empty = { edges: /** @type {number[]} */ ([]), vertices: /** @type {number[]} */ ([]) };
  const answer = new Answer(player, empty);
  addTask(player, answer, {
    id: "break",
    title: "Break it",
    order: 3,
    legend: FATAL_LEGEND,
    picture() {
      const picture = pictureOf(player.graph, network);
      picture.showsCosts = false;
      for (const edge of answer.now.edges) picture.put("edge", edge, "fatal");
      for (const vertex of answer.now.vertices) picture.put("vertex", vertex, "blocking");
      return picture;
    },
    take({ kind, index }) {
      const [{ graph }, { edges, vertices }] = [player, answer.now];
      if (kind === "vertex" && index === graph.root) return "The root never fails: every path ends there.";
      if (!(kind === "edge" ? [index] : graph.incident[index]).some((edge) => network.includes(edge)))
        return `The blue network does not use ${graph.nameOf({ kind, index })}.`;
      if (kind === "edge") answer.put({ edges: toggled(edges, index), vertices });
      else answer.put({ edges, vertices: toggled(vertices, index) });
    },
    words() {
      const [{ graph }, { edges, vertices }] = [player, answer.now];
      const names = [...edges.map((e) => graph.edgeName(e)), ...vertices.map((v) => graph.vertexName(v))];
      const marked = `Marked: ${listing(names, 12)}. A second click takes a mark off.`;
      return [PROMPT, names.length ? marked : "A member can fail too. The root cannot."];
    },
  });
  return { answer, isDone: () => !answer.isEmpty };
}
