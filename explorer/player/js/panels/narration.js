/** @import {Player} from "../player.js" */
import { button, fill, html, write } from "../dom.js";
import { count } from "../words.js";

/**
 * Keeps a line from breaking inside a short edge name or fraction.
 * @param {string} text
 */
function withWholeNames(text) {
  const parts = text.split(/(?<=^|\s)(\S{1,8}[-–→/]\S{1,8})(?=\s|$)/);
  return parts.map((part, place) => (place % 2 ? html("span", { class: "whole" }, part) : part));
}

/**
 * The sentence about this step, and the way into a subroutine's inner steps.
 * @param {Player} player
 */
export function narration(player) {
  const [phase, place, cite] = [html("b"), html("span"), html("cite")];
  const sentence = html("p", { class: "sentence", "data-sentence": true });
  const inner = button("", toggleInner, { class: "link-button", title: "Inner steps (I)" });
  const description = html("p", { class: "description" });
  const foot = html("div", { class: "foot" }, cite, inner);
  const head = html("div", { class: "head" }, phase, place);
  player.runMode.panel.append(html("div", { class: "narration" }, head, sentence, description, foot));
  player.keys.set("i", toggleInner);

  /** The folded steps between this one and the next that shows. */
  function foldedAhead() {
    const { playback } = player;
    return playback
      ? (playback.visible[playback.position + 1] ?? playback.index + 1) - playback.index - 1
      : 0;
  }

  function toggleInner() {
    const { playback } = player;
    if (!playback || !player.mode.steps) return;
    const enter = foldedAhead() > 0;
    playback.showInner(!playback.showsInner);
    player.emit("timeline");
    player.goToPosition(playback.position + Number(enter));
  }

  player.on("step", () => {
    const { playback } = player;
    write(phase, playback?.step.phase ?? "No run");
    write(place, playback ? `Step ${playback.position + 1} of ${playback.visible.length}` : "");
    fill(sentence, ...withWholeNames(playback?.step.text ?? player.notice));
    write(cite, playback?.step.cite ?? "");
    write(description, playback?.index ? "" : (player.graph.file.graph.description ?? ""));
    const ahead = foldedAhead();
    inner.hidden = !ahead && !playback?.showsInner;
    write(inner, ahead ? `Open ${count(ahead, "inner step")} ›` : "Fold inner steps");
  });
}
