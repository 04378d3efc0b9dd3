/** @import {Mode, Player} from "../player.js" */
/** @import {Target} from "../types.js" */
import { button, fill, html, quiet, set, write } from "../dom.js";
import { groupList } from "../panels/groups.js";
import { figure, shortened } from "../words.js";
import { chooser } from "./chooser.js";
import { FailureAnalysis } from "./failures.js";
import { bareTree, pictureOf, wiringOf } from "../model/solutions.js";

const MOST_FAILURES_LISTED = 40;
const INVITATION = "Click an edge or a vertex to make it fail. Can you cut a group off from the root?";
const LEGEND = { chosen: "Solution", route: "Surviving route", blocking: "Fatal vertex" };

/** @param {Map<number, number[]>} fatal */
function worstFirst(fatal) {
  return [...fatal]
    .sort(([, some], [, others]) => others.length - some.length)
    .slice(0, MOST_FAILURES_LISTED);
}

/**
 * Break it: fail edges and vertices of the answer, the current step or a bare tree, and see who is cut off.
 * @param {Player} player
 */
export function breakIt(player) {
  /** @type {Target[]} */
  let failed = [];
  let subject = "answer";
  let triedAll = false;
  /** Whether the viewer came by the opening step's invitation, and has yet to step. */
  let invited = false;
  /** The group whose route alone is lit, or -1. */
  let followed = -1;
  /** @type {Map<string, FailureAnalysis>} Worked out only while the mode is open. */
  const analyses = new Map();
  let treeName = "";
  let wiring = "";
  /** @type {ReturnType<FailureAnalysis["after"]>} */
  let outcome;
  /** @type {FailureAnalysis | null} */
  let listed = null;

  const repair = button("Repair", () => change(() => (failed = [])));
  const tryAll = button("Try every failure", () => {
    change(() => (triedAll = !triedAll));
    if (triedAll) player.announce(analysisOf(subject).summary(), summary);
  });
  const verdict = html("p", { class: "sentence", "data-outcome": true });
  const hint = quiet();
  const actions = html("div", { class: "row" }, tryAll, repair);
  const card = html("div", { class: "card lead" }, verdict, hint, actions);
  const [summary, points] = [html("p"), html("div", { class: "row" })];
  const report = html("div", { class: "card", "data-fatal": true }, summary, points);
  const solutions = chooser(
    "What to break (fatal: cuts a group off)",
    ["Solution", "Cost", "Fatal edges", "Fatal vertices"],
    (id) => change(() => (subject = id)),
  );
  const gain = html("p", { class: "quiet", "data-gain": true });
  const comparison = html("div", {}, solutions.element, gain);
  const groups = groupList(player, "connected", (group) => {
    const route = outcome.routes[group];
    if (route) return { good: true, text: `by ${routeName(route.vertices)}` };
    return { good: false, text: outcome.cutOff.includes(group) ? "cut off" : "not connected yet" };
  });

  /** @type {Mode} */
  const mode = {
    id: "break",
    title: "Break it",
    order: 2,
    steps: true,
    legend: LEGEND,
    panel: html("div", { class: "panel led" }, card, report, comparison, groups),
    available: () => Boolean(player.playback),
    enter() {
      const { playback } = player;
      const midway = playback?.index !== playback?.visible.at(-1) && analysisOf("step").edges.length;
      subject = midway ? "step" : "answer";
    },
    leave: () => (invited = false),
    picture,
    pick,
  };
  player.addMode(mode);

  /** @param {string} id */
  function analysisOf(id) {
    const { graph, playback } = player;
    let found = analyses.get(id);
    if (found || !playback) return /** @type {FailureAnalysis} */ (found);
    let edges = id === "step" ? playback.marks.having("edge", "chosen") : playback.run.result.edges;
    if (id === "tree") {
      const tree = bareTree(graph, playback.run);
      edges = tree.edges;
      treeName = tree.isT ? "Bare tree T" : "One route each";
    }
    analyses.set(id, (found = new FailureAnalysis(graph, edges)));
    return found;
  }

  /** @param {number[]} vertices */
  function routeName(vertices) {
    const names = vertices.map((vertex) => shortened(player.graph.vertexName(vertex), 14));
    const shown = names.length > 7 ? [...names.slice(0, 3), "…", ...names.slice(-2)] : names;
    return shown.join(player.graph.directed ? "→" : "–");
  }

  /** @param {() => unknown} action */
  function change(action) {
    action();
    player.refresh();
    player.announce(verdict.textContent ?? "");
    if (document.activeElement === repair) player.focus();
  }

  /** @type {NonNullable<Mode["pick"]>} */
  function pick(target, _, event) {
    if (!target) return;
    if (target.kind === "group")
      return change(() => (followed = followed === target.index ? -1 : target.index));
    if (target.kind === "vertex" && target.index === player.graph.root) {
      return player.announce("The root never fails: every path has to end there.", hint);
    }
    const others = failed.filter(({ kind, index }) => kind !== target.kind || index !== target.index);
    const adds = /** @type {MouseEvent} */ (event).shiftKey;
    const repairs = others.length < failed.length;
    const kept = adds ? failed : [];
    change(() => (failed = repairs ? others : [...kept, target]));
    player.reveal(card);
  }

  function picture() {
    const { graph } = player;
    if (player.run?.result.cost === null) subject = "step";
    const shown = analysisOf(subject);
    const drawn = pictureOf(graph, shown.edges);
    outcome = shown.after(failed);
    if (triedAll) {
      for (const edge of shown.fatal.edge.keys()) drawn.put("edge", edge, "fatal");
      for (const vertex of shown.fatal.vertex.keys()) drawn.put("vertex", vertex, "blocking");
    }
    outcome.routes.forEach((route, group) => {
      if (followed < 0 ? !failed.length : followed !== group) return;
      for (const edge of route?.edges ?? []) drawn.put("edge", edge, "route");
    });
    if (followed >= 0) drawn.put("group", followed, "focus");
    for (const edge of failed.length ? shown.edges : []) {
      const { u, v } = graph.edges[edge];
      if (!outcome.onward.has(u) || !outcome.onward.has(v)) drawn.put("edge", edge, "dead");
    }
    for (const member of outcome.cutOff.flatMap((group) => graph.groups[group].members)) {
      drawn.put("vertex", member, "stranded");
    }
    if (shown.edges.length) for (const { kind, index } of failed) drawn.put(kind, index, "failed");
    return drawn;
  }

  /** Why two paths matter: what the same failure would do to a bare tree, where the answer withstands it. */
  function contrast() {
    if (subject !== "answer" || outcome.cutOff.length) return "";
    const tree = analysisOf("tree");
    const { cutOff } = tree.after(failed);
    return cutOff.length ? `In a bare tree, it would cut off ${tree.name(cutOff)}. ` : "";
  }

  /** @param {FailureAnalysis} shown */
  function listFatal(shown) {
    const buttons = /** @type {const} */ (["edge", "vertex"]).flatMap((kind) =>
      worstFirst(shown.fatal[kind]).map(([index, cutOff]) => {
        const { graph } = player;
        const name = kind === "edge" ? graph.edgeName(index) : graph.vertexName(index);
        const label = `Fail ${graph.nameOf({ kind, index })}, which cuts off ${shown.name(cutOff)}`;
        return button(shortened(name, 24), () => change(() => (failed = [{ kind, index }])), {
          class: `button small of-${kind}`,
          title: label,
          "aria-label": label,
          "data-fails": `${kind} ${index}`,
        });
      }),
    );
    const unlisted = shown.fatal.edge.size + shown.fatal.vertex.size - buttons.length;
    write(summary, shown.summary());
    fill(points, ...buttons, unlisted > 0 && `and ${unlisted} more, marked on the graph`);
    listed = shown;
  }

  player.on("load", () => {
    analyses.clear();
    followed = -1;
    // A failure outlasts a change of variant or algorithm, to show whether the new answer withstands it.
    const now = wiringOf(player.graph);
    if (now !== wiring) [failed, triedAll, wiring] = [[], false, now];
  });
  player.on("keep", (view) => {
    if (player.mode !== mode) return;
    Object.assign(view, { failed, solution: subject, fatal: triedAll });
    if (subject === "tree") view.edges = analysisOf(subject).edges;
  });
  player.on("restore", (view) => {
    [failed, triedAll, followed] = [view.failed ?? [], Boolean(view.fatal), -1];
    subject = ["tree", "step"].find((id) => id === view.solution) ?? "answer";
  });
  player.on("fail", (target) => {
    [failed, invited] = [[], true];
    pick(target, null, new MouseEvent("click"));
  });
  player.on("step", () => {
    analyses.delete("step");
    // The invitation was a detour, so a step goes on with the run. The first steps have nothing to break.
    if (invited && player.playback?.index) {
      failed = [];
      player.setMode("run");
    } else if (player.mode === mode && player.playback) subject = analyses.size ? "step" : "answer";
  });
  player.on("paint", () => {
    const { playback } = player;
    if (player.mode !== mode || !playback) return;
    const shown = analysisOf(subject);
    const idle = shown.edges.length ? INVITATION : "No edge is chosen yet. Step on, or break the answer.";
    const fails = failed.length > 0 && shown.edges.length > 0;
    write(verdict, fails ? shown.describe(failed, outcome.cutOff) : idle);
    write(hint, fails ? `${contrast()}Click it again to repair it. Shift-click fails one more.` : "");
    set(card, { "data-tone": fails && (outcome.cutOff.length ? "bad" : "good") });
    set(repair, { disabled: !failed.length });
    set(tryAll, { "aria-pressed": String(triedAll) });
    report.hidden = !triedAll;
    if (triedAll && listed !== shown) listFatal(shown);
    const answered = playback.run.result.cost !== null;
    const rows = (answered ? ["tree", "step", "answer"] : ["step"]).map((id) => {
      const { cost, fatal, service } = analysisOf(id);
      // While a group is not even connected, a low count would flatter the solution.
      const counted = service.every((state) => state.reached.length);
      const counts = [fatal.edge, fatal.vertex].map(({ size }) => (counted ? String(size) : "–"));
      const name = { tree: treeName, step: `Step ${playback.position + 1}` }[id] ?? "The answer";
      return { id, cells: [name, figure(cost), ...counts] };
    });
    solutions.update(rows, subject);
    write(gain, answered ? analysisOf("answer").gainOver(analysisOf("tree")) : "");
  });
}
