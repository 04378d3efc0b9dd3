/** @import {Picture} from "../model/picture.js" */
/** @import {Player} from "../player.js" */
/** @import {Elements, Kind, Question, Reply} from "../types.js" */
import { button, fill, html, quiet, set, write } from "../dom.js";
import { reach } from "../model/solutions.js";

/** Marks that speak of the step before, and would distract from any question. */
const PASSING = ["focus", "rejected", "climb"];
const MOST_WEIGHED = 40;
const HOW = { vertex: "Click a vertex.", edge: "Click an edge.", choice: "" };

/**
 * Predict: stop before each decision that the run has a question about, and judge the viewer's answer by
 * the replies that came with it.
 * @param {Player} player
 */
export function predict(player) {
  let on = false;
  /** @type {Question | null} The one that is open. */
  let asked = null;
  /** @type {Map<Question, boolean>} Those that are done with, and whether the first answer was right. */
  const answered = new Map();
  /** @type {{answer: number, route: number[]} | null} The last wrong answer to the open question. */
  let miss = null;
  /** The step that a reply leads to, where it stays on show. */
  let repliedAt = -1;

  const toggle = button("Predict", () => turn(!on), { "data-predict": true });
  const [score, prompt] = [html("span", { "data-score": true }), html("p", { class: "sentence" })];
  const [how, choices] = [quiet(), html("div", { class: "row", tabindex: -1 })];
  const reply = html("p", { class: "reply", "data-reply": true });
  const card = html(
    "div",
    { class: "narration question", hidden: true },
    html("div", { class: "head" }, html("b", {}, "Predict"), score),
    prompt,
    how,
    choices,
    html("div", { class: "foot" }, button("Show me ›", showAnswer, { class: "link-button" })),
  );
  const { panel } = player.runMode;
  panel.querySelector(".narration")?.before(card, reply);
  player.slots.transport.append(toggle);
  player.runMode.shortcuts = [["P", "Predict: be asked before each decision"]];
  player.keys.set("p", () => player.mode === player.runMode && !toggle.disabled && turn(!on));

  const questions = () => player.run?.questions ?? [];
  const upcoming = () =>
    questions().find((one) => one.step > (player.playback?.index ?? 0) && !answered.has(one));
  const active = () => on && player.mode === player.runMode;

  /** @param {boolean} wanted */
  function turn(wanted) {
    on = wanted;
    answered.clear();
    close();
    unfold();
    const text = upcoming()
      ? "Predict is on. Step forwards, and the run stops to ask you before each decision."
      : "Predict is on, but the last question lies behind you. Go back to the start.";
    say(on && questions().length ? text : "", "note");
    player.refresh();
  }

  /** A question is about the picture just before its step, so a large graph's steps cannot stay folded. */
  function unfold() {
    const { playback } = player;
    if (!playback?.steps.some(({ folded }) => folded) || playback.showsFolded === on) return;
    // Folded steps leave the timeline, so the step that sums them up takes the place of one on screen.
    if (!on && !playback.showsInner)
      playback.seek(
        playback.steps.findIndex((step, at) => at >= playback.index && !step.folded && !step.inner),
      );
    playback.showFolded(on);
    player.emit("timeline");
    player.emit("step");
  }

  /**
   * @param {string} text
   * @param {"good" | "bad" | "note"} tone
   */
  function say(text, tone) {
    card.after(reply);
    write(reply, text);
    set(reply, { "data-tone": tone });
    if (text) player.announce(text, reply);
  }

  /** @param {Question} question */
  function open(question) {
    [asked, miss] = [question, null];
    const tally = [...answered.values()];
    write(score, tally.length ? `${tally.filter(Boolean).length} of ${tally.length} right first time` : "");
    write(prompt, question.prompt);
    write(how, HOW[question.kind]);
    fill(choices, ...question.choices.map((text, place) => button(text, () => answer(place))));
    set(card, { "data-question": question.topic });
    player.refresh();
    const keys =
      question.kind === "choice"
        ? "Press Tab for the choices."
        : `Press ${question.kind[0].toUpperCase()} to walk, then Enter.`;
    player.announce(`${reply.textContent} ${question.prompt} ${keys}`);
    // Not on a choice itself, which the Space that means "play on" would press.
    if (question.choices.length) choices.focus({ preventScroll: true });
    // What is said of the last question stands above this one, and of this one below it.
    card.before(reply);
    player.reveal(reply.textContent ? reply : card);
  }

  function close() {
    if (card.contains(document.activeElement)) player.focus();
    [asked, miss] = [null, null];
    set(card, { "data-question": null });
  }

  /**
   * @param {Question} question
   * @param {number} given
   */
  function nameOf({ kind, choices: names }, given) {
    return kind === "choice" ? names[given].toLowerCase() : player.graph.nameOf({ kind, index: given });
  }

  /** @param {number} given */
  function answer(given) {
    if (!asked) return;
    const found = asked.replies.find(({ answers }) => answers.includes(given));
    if (found?.right) return finish(`✓ Right: ${nameOf(asked, given)}. ${found.text}`, "good", !miss);
    // With two choices, a second try would be no prediction.
    if (asked.kind === "choice") return reveal("✗ No,", "bad");
    miss = { answer: given, route: found?.route ?? [] };
    say(`✗ Not ${nameOf(asked, given)}. ${found?.text ?? asked.otherwise} Try again.`, "bad");
    player.refresh();
  }

  function showAnswer() {
    reveal("The answer:", "note");
  }

  /**
   * @param {string} opening
   * @param {"bad" | "note"} tone
   */
  function reveal(opening, tone) {
    if (!asked) return;
    const { answers, text } = /** @type {Reply} */ (asked.replies.find(({ right }) => right));
    finish(`${opening} ${nameOf(asked, answers[0])}. ${text}`, tone, false);
  }

  /**
   * Leave the open question, for the step that answers it or for the next question on the way there.
   * @param {string} text
   * @param {"good" | "bad" | "note"} tone
   * @param {boolean} firstTime
   */
  function finish(text, tone, firstTime) {
    const { playback } = player;
    if (!asked || !playback) return;
    const { step } = asked;
    answered.set(asked, firstTime);
    close();
    const tally = `That was the last question: ${[...answered.values()].filter(Boolean).length} of ${answered.size} right first time.`;
    // A folded step will not show, so its sentence comes with the reply.
    const folded = !playback.visible.includes(step) && playback.steps[step].text;
    say([text, upcoming()?.step !== step && folded, !upcoming() && tally].filter(Boolean).join(" "), tone);
    repliedAt = playback.visible[playback.position + 1];
    if (player.forward()) player.announce(`${reply.textContent} ${playback.step.text}`);
    repliedAt = -1;
  }

  /**
   * @param {Picture} picture
   * @param {string[]} names
   */
  function conceal(picture, names) {
    for (const kind of /** @type {Kind[]} */ (["vertex", "edge", "group"])) {
      for (const name of names) picture.strip(kind, name);
    }
    for (const [link, { style }] of [...picture.on.link])
      if (names.includes(style)) picture.on.link.delete(link);
  }

  player.guards.push((next) => {
    if (!active()) return false;
    if (asked) {
      say("Give your answer first, or choose “Show me”.", "note");
      return true;
    }
    const question = upcoming();
    if (!question || question.step > next) return false;
    if (repliedAt < 0) write(reply, "");
    open(question);
    return true;
  });
  player.on("pick", (target) => {
    if (!asked || !target || asked.kind === "choice") return;
    if (target.kind === asked.kind) answer(target.index);
    else say(`That is ${player.graph.nameOf(target)}. ${HOW[asked.kind]}`, "note");
  });
  player.on("load", () => {
    answered.clear();
    unfold();
  });
  player.on("mode", (id) => (id === "predict" ? turn(true) : close()));
  player.on("keep", (view) => on && (view.predict = asked ? "asking" : "on"));
  player.on("restore", (view) => {
    on = Boolean(view.predict);
    answered.clear();
    close();
    unfold();
    const question = view.predict === "asking" && active() && upcoming();
    if (question) open(question);
  });
  player.on("step", () => {
    const index = player.playback?.index ?? 0;
    close();
    if (index !== repliedAt) write(reply, "");
    // Going back offers the questions ahead afresh.
    for (const question of answered.keys()) if (question.step > index) answered.delete(question);
  });
  player.on("compose", (picture) => {
    // What blocks a group is plain to see at every step, so it is hidden on the way to such a question too.
    const veiled = active() && Boolean(upcoming()?.hides.includes("blocking"));
    const none = !questions().length;
    const title = none ? "This run has no decisions to predict" : "Stop and ask before each decision (P)";
    set(toggle, {
      "aria-pressed": String(on && !none),
      disabled: none,
      hidden: player.mode !== player.runMode,
      title,
    });
    set(panel, { "data-asking": Boolean(asked), "data-veiled": veiled });
    card.hidden = !asked;
    if (veiled) conceal(picture, ["blocking"]);
    if (active()) picture.invitation = null;
    if (!asked) return;
    conceal(picture, [...PASSING, ...asked.hides]);
    for (const outline of picture.outlines) Object.assign(outline, { focus: false, note: "" });
    picture.named.clear();
    picture.turnover.clear();
    picture.hidden.delete("tree");
    if (asked.topic === "tight") weighPayments(picture);
    for (const [kind, shown] of Object.entries(asked.shows)) {
      for (const name in shown)
        for (const element of shown[name]) picture.put(/** @type {Kind} */ (kind), element, name);
    }
    const { vertices, edges = [] } = candidatesOf(asked, picture);
    picture.frame({ vertices, edges: [...edges, ...(miss?.route ?? [])] });
    if (!miss || asked.kind === "choice") return;
    picture.put(asked.kind, miss.answer, "missed");
    for (const edge of miss.route) picture.put("edge", edge, "route");
  });
}

/**
 * What must be in view to answer a question. It is more than the right answers, so the view tells nothing.
 * @param {Question} question
 * @param {Picture} picture
 * @returns {Elements}
 */
function candidatesOf({ kind, topic, replies }, picture) {
  const { graph, subject } = picture;
  if (kind === "choice") return subject;
  if (topic === "tight") return { edges: picture.weighed };
  if (topic !== "lca" && topic !== "blocker") return { vertices: replies.flatMap(({ answers }) => answers) };
  // The answer lies on the members' routes, which are framed all the way to the root.
  const roles = topic === "lca" ? ["tree"] : ["chosen", "candidate"];
  const { onward } = reach(graph, new Set(roles.flatMap((role) => picture.having("edge", role))));
  const vertices = new Set(subject.vertices);
  for (const vertex of vertices) {
    const edge = onward.get(vertex) ?? -1;
    if (edge >= 0) vertices.add(graph.across(edge, vertex));
  }
  return { vertices: [...vertices] };
}

/**
 * To tell which edge goes tight, one needs the growing sets, and the numbers of the edges that they pay for.
 * @param {Picture} picture
 */
function weighPayments(picture) {
  const wait = (/** @type {number} */ edge) => {
    const paid = picture.get("edge", edge, "paid");
    return (picture.graph.edges[edge].cost - picture.valueOf(paid)) / paid[1];
  };
  picture.hidden.delete("sets");
  picture.weighed = picture
    .having("edge", "paid")
    .filter((edge) => picture.get("edge", edge, "paid")[1] > 0 && !picture.inside[edge])
    .sort((a, b) => wait(a) - wait(b))
    .slice(0, MOST_WEIGHED);
}
