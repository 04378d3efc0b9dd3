/** @import {Player} from "../player.js" */
/** @import {Picture} from "../model/picture.js" */
import { html, set, write } from "../dom.js";
import { bareTree } from "../model/solutions.js";
import { FailureAnalysis } from "../teaching/failures.js";

/** @param {Player} player */
function isOpening({ playback, mode, runMode }) {
  return mode === runMode && playback?.step.kind === "Start" && playback.run.result.cost !== null;
}

/**
 * The opening step shows the problem and Play: whatever has `data-after-opening` waits for the second step.
 * It also invites a failure. A click on the graph makes it, in Break it.
 * @param {Player} player
 */
export function opening(player) {
  /** @type {Picture["invitation"] | undefined} Worked out when it is first shown. */
  let invitation;

  /** The part of the answer whose loss would hurt a bare tree most. */
  function invite() {
    const { graph, run } = player;
    if (!run) return null;
    const kind = graph.variant.connectivity === "vertex" ? "vertex" : "edge";
    const [tree, answer] = [bareTree(graph, run).edges, run.result.edges].map(
      (edges) => new FailureAnalysis(graph, edges),
    );
    const harm = (/** @type {number} */ index) => tree.fatal[kind].get(index)?.length ?? 0;
    const used = kind === "edge" ? answer.edges : answer.edges.flatMap((edge) => graph.endsOf(edge));
    const [index] = used
      .filter((one) => !answer.fatal[kind].has(one) && (kind === "edge" || one !== graph.root))
      .sort((a, b) => harm(b) - harm(a));
    return index === undefined
      ? null
      : { kind: /** @type {typeof kind} */ (kind), index, text: "Make it fail" };
  }

  const title = html("b", { hidden: true }, "Fault-Tolerant Group Steiner (FTGS)");
  player.runMode.panel.querySelector("[data-sentence]")?.before(title);
  player.on("step", () => (title.hidden = player.playback?.step.kind !== "Start"));
  player.on("load", () => (invitation = undefined));
  player.on("compose", (picture) => {
    set(player.element, { "data-opening": isOpening(player) });
    if (isOpening(player)) picture.invitation = invitation ??= invite();
  });
  player.on("pick", (target) => {
    if (!player.picture.invitation || !target || target.kind === "group") return;
    player.setMode("break");
    player.emit("fail", target);
  });
}

/**
 * The opening step also offers the lessons.
 * @param {Player} player
 * @param {HTMLElement} link It leads to them.
 */
export function inviteToLearn(player, link) {
  set(link, { class: "link-button", hidden: true, "data-learn": true });
  write(link, "New to this? Learn it step by step ›");
  player.runMode.panel.querySelector("[data-sentence]")?.after(link);
  player.on("step", () => (link.hidden = player.playback?.step.kind !== "Start"));
}

/**
 * In the app, they are on the Learn page.
 * @param {Player} player
 */
export function offerLearn(player) {
  const link = html("a", { href: "learn" });
  link.addEventListener("click", (event) => {
    // The page's own link goes there without a reload.
    const own = document.querySelector('[data-testid=stTopNavLink][href$="/learn"]');
    if (!(own instanceof HTMLElement) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    own.click();
  });
  inviteToLearn(player, link);
}
