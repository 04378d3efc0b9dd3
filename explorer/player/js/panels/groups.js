/** @import {Picture} from "../model/picture.js" */
/** @import {Player} from "../player.js" */
import { hueClass } from "../canvas/marks.js";
import { button, fill, html, set, write } from "../dom.js";
import { describeService } from "../model/service.js";
import { listing, shortened } from "../words.js";

const MOST_GROUPS_LISTED = 40;
const LONGEST_NAME = 48;

/**
 * @typedef {(group: number, picture: Picture) => {good: boolean, text: string}} Judge
 */

/**
 * Each group's state in the run.
 * @param {Player} player
 */
export function groups(player) {
  const part = groupList(player);
  set(part, { "data-after-opening": true });
  player.runMode.panel.append(part);
  // While a run is awaited, "not connected" would read as its verdict.
  player.on("load", () => (part.hidden = !player.run && Boolean(player.notice)));
}

/** @type {Judge} */
function byService(group, picture) {
  const state = picture.service[group];
  const note = picture.get("group", group, "note");
  return { good: state.served, text: describeService(picture.graph, state) + (note ? ` · ${note}` : "") };
}

/**
 * A list of the groups that follows the picture while it is on screen. A row lights its members and their cut.
 * @param {Player} player
 * @param {string} verb What a good group is, for the heading.
 * @param {Judge} judge
 */
export function groupList(player, verb = "served", judge = byService) {
  const [heading, list] = [html("h3"), html("div", { class: "group-list" })];
  const part = html("div", { class: "groups" }, heading, list);
  let graph = {};

  /** @param {number} group */
  function row(group) {
    const { name, members } = player.graph.groups[group];
    const element = button("", (event) => player.pick({ kind: "group", index: group }, null, event), {
      class: "group",
      "data-group": name,
      title: `${name}: ${listing(members.map((member) => player.graph.vertexName(member)))}`,
    });
    const letters = player.graph.groupLetters[group];
    const spelt = shortened(name.startsWith(letters) ? name : `${letters} · ${name}`, LONGEST_NAME);
    element.append(html("span", { class: `chip ${hueClass(group)}` }, spelt), html("span"));
    return player.lights(element, () => {
      const state = player.picture.service[group];
      return { group, vertices: members, edges: state?.served ? [] : state?.edges };
    });
  }

  player.on("paint", (picture) => {
    if (!player.mode.panel.contains(part)) return;
    const all = [...player.graph.groups.keys()];
    if (graph !== player.graph) fill(list, ...all.slice(0, MOST_GROUPS_LISTED).map(row));
    graph = player.graph;
    const states = all.map((group) => judge(group, picture));
    const cut = all.length > MOST_GROUPS_LISTED ? `; the first ${MOST_GROUPS_LISTED} are listed` : "";
    const good = states.filter((state) => state.good).length;
    write(heading, all.length ? `Groups: ${good} of ${all.length} ${verb}${cut}` : "No groups yet");
    [...list.children].forEach((element, group) => {
      set(element, { "data-served": String(states[group].good) });
      element.classList.toggle("focus", Boolean(picture.get("group", group, "focus")));
      write(element.children[1], `${states[group].good ? "✓" : "✗"} ${states[group].text}`);
    });
  });
  return part;
}
