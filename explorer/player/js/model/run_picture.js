/** @import {Graph} from "./graph.js" */
/** @import {Playback} from "./playback.js" */
/** @import {Kind, Mention} from "../types.js" */
import { LIMITS, TOPICS } from "../canvas/marks.js";
import { figure, shortened } from "../words.js";
import { Picture } from "./picture.js";

/**
 * The picture of the current step.
 * @param {Graph} graph
 * @param {Playback} playback
 */
export function runPicture(graph, playback) {
  const picture = new Picture(graph, playback.marks).derive();
  const { run, step } = playback;
  picture.legend = run.legend;
  if (step.focus) refocus(picture, step.focus);
  for (const [topic, { restsIn, connectivity }] of Object.entries(TOPICS)) {
    const matters = !connectivity || connectivity === graph.variant.connectivity;
    if (!matters || restsIn.includes(step.phase)) picture.hidden.add(topic);
  }
  // Without an uncrossable family, sets are moats or cuts, which come and go with their own steps.
  picture.showsCovered = !run.family;
  if (!run.family) picture.hidden.delete("sets");
  for (const [kind, edge, name, value] of step.changes) {
    if (kind === "edge" && name === "chosen") picture.turnover.set(Number(edge), value ? "+" : "−");
  }
  const named = (step.mentions ?? []).flatMap((mention) => verticesIn(graph, step.text, mention));
  picture.named = new Set(named);
  picture.namedGroups = new Set(
    (step.mentions ?? []).flatMap((mention) => groupsIn(graph, playback, mention)),
  );
  for (const [number, marks] of picture.on.set) {
    const { style, focus } = marks;
    if (!style) continue;
    const dual = picture.valueOf(marks.dual);
    const words = [
      shortened(run.sets[number].label ?? "", LIMITS.lettersInNote),
      dual && `y = ${figure(dual, 4)}`,
    ].filter(Boolean);
    const note = marks.note ?? (focus ? words.join(", ") : "");
    picture.outlines.push({
      key: String(number),
      number,
      members: playback.members(number),
      style,
      note,
      focus,
    });
  }
  // A set is defined after its parts, so one pass from the last hands each dual down to the vertices.
  const { sets } = run;
  const around = new Float64Array(sets.length);
  for (let set = sets.length - 1; set >= 0; set--) {
    const total = around[set] + picture.valueOf(picture.get("set", set, "dual"));
    if (!total) continue;
    for (const part of sets[set].parts) around[part] += total;
    for (const vertex of sets[set].vertices) picture.potential[vertex] += total;
  }
  return picture;
}

/**
 * Give a fold its own subject, in place of that of its last step.
 * @param {Picture} picture
 * @param {Partial<Record<Kind, number[]>>} focus
 */
function refocus(picture, focus) {
  picture.strip("edge", "climb");
  for (const kind of /** @type {const} */ (["vertex", "edge", "group", "set"])) {
    picture.strip(kind, "focus");
    for (const element of focus[kind] ?? []) picture.put(kind, element, "focus");
  }
}

/**
 * The groups that a mention names. A set is called after groups inside it.
 * @param {Graph} graph
 * @param {Playback} playback
 * @param {Mention} mention
 * @returns {number[]}
 */
function groupsIn(graph, playback, [, , kind, element]) {
  if (kind !== "set") return kind === "group" ? [element] : [];
  const inside = new Set(playback.members(element).flatMap((vertex) => graph.groupsOf[vertex]));
  const words = ` ${playback.run.sets[element].label?.replace(/’s /g, " ")} `;
  return [...inside].filter((group) => words.includes(` ${graph.groups[group].name} `));
}

/**
 * The vertices whose names a mention spells out. A long route or set leaves some out.
 * @param {Graph} graph
 * @param {string} sentence
 * @param {Mention} mention
 * @returns {number[]}
 */
function verticesIn(graph, sentence, [start, end, kind, element]) {
  if (kind === "vertex") return [element];
  if (kind === "edge") return graph.endsOf(element);
  if (kind !== "route" && kind !== "vertices") return [];
  const words = [...sentence].slice(start, end).join("");
  const spelt = `|${words.replace(/[–→{}]|, | and \d+ more| \(\d+\)/g, "|")}|`;
  const vertices = kind === "route" ? element.flatMap((/** @type {number} */ e) => graph.endsOf(e)) : element;
  return vertices.filter((/** @type {number} */ vertex) => {
    const name = graph.vertexName(vertex);
    return /[–→{},(]/.test(name) ? words.includes(name) : spelt.includes(`|${name}|`);
  });
}
