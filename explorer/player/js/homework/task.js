/** @import {Mode, Player} from "../player.js" */
/** @import {Answer} from "../teaching/answer.js" */
/** @import {Target} from "../types.js" */
import { html, quiet, write } from "../dom.js";

/**
 * @typedef {object} Task One part of the homework, which has a mode of its own.
 * @property {Answer<any>} answer Its present state goes into the hand-in file.
 * @property {() => boolean} isDone Whether the answer is complete, never whether it is right.
 *
 * @typedef {object} Parts
 * @property {() => string[]} words The prompt, and a hint below it.
 * @property {(target: Target) => string | void} take Takes a click, or says why not.
 * @property {Element[]} [buttons] Beside Undo and Clear.
 * @property {Element[]} [below]
 */

/**
 * Add a task's mode, whose panel starts with a card as in Solve it.
 * @param {Player} player
 * @param {Answer<any>} answer
 * @param {Omit<Mode, "panel"> & Parts} parts
 */
export function addTask(player, answer, { words, take, buttons = [], below = [], ...mode }) {
  const lines = [html("p", { class: "sentence", "data-outcome": true }), quiet()];
  const row = html("div", { class: "row" }, ...buttons, answer.undo, answer.clear);
  const card = html("div", { class: "card lead" }, ...lines, row);
  player.addMode({
    ...mode,
    panel: html("div", { class: "panel led" }, card, ...below),
    key: (event) => answer.key(event),
    pick(target) {
      const refusal = target && target.kind !== "group" && take(target);
      if (refusal) player.announce(refusal, lines[1]);
    },
  });
  answer.listeners.push(() => {
    player.refresh();
    player.announce(words().join(" "));
    player.reveal(card);
  });
  player.on("paint", () => card.isConnected && words().forEach((text, place) => write(lines[place], text)));
}
