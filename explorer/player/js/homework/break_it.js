/** @import {Player} from "../player.js" */
/** @import {Task} from "./task.js" */
import { pictureOf } from "../model/solutions.js";
import { Answer, toggled } from "../teaching/answer.js";
import { count, listing } from "../words.js";
import { addTask } from "./task.js";

export const FATAL_LEGEND = { chosen: "The network", fatal: "Fatal edge", blocking: "Fatal vertex" };

/**
 * Break it, with the student in place of Try every failure.
 * @param {Player} player
 * @param {number[]} network The edges to break.
 * @returns {Task}
 */
export function markFatal(player, network) {
  const empty = { edges: /** @type {number[]} */ ([]), vertices: /** @type {number[]} */ ([]) };
  const answer = new Answer(player, empty);
  const refuse = addTask(player, answer, {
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
    pick(target) {
      if (!target || target.kind === "group") return;
      const { graph } = player;
      const [{ kind, index }, { edges, vertices }] = [target, answer.now];
      if (kind === "vertex" && index === graph.root) refuse("The root never fails: every path ends there.");
      else if (!(kind === "edge" ? [index] : graph.incident[index]).some((edge) => network.includes(edge)))
        refuse(`The blue network does not use ${graph.nameOf(target)}.`);
      else if (kind === "edge") answer.put({ edges: toggled(edges, index), vertices });
      else answer.put({ edges, vertices: toggled(vertices, index) });
    },
    words() {
      const { graph } = player;
      const { edges, vertices } = answer.now;
      const names = [
        ...edges.map((one) => graph.edgeName(one)),
        ...vertices.map((one) => graph.vertexName(one)),
      ];
      return {
        prompt:
          "Click each fatal edge and vertex of the blue network: if it alone fails, some group has no " +
          "member left with a route to the root.",
        hint: names.length
          ? `Marked: ${listing(names, 12)}. A second click takes a mark off.`
          : "A member can fail too. The root cannot.",
      };
    },
  });
  return {
    answer,
    progress() {
      const { edges, vertices } = answer.now;
      const text = `${count(edges.length, "edge")} and ${count(vertices.length, "vertex", "vertices")} marked.`;
      return { isDone: true, text };
    },
  };
}
