/** @import {Mode, Player} from "../player.js" */
/** @import {Answer} from "../teaching/answer.js" */
import { html, quiet, set, write } from "../dom.js";

/**
 * @typedef {object} Task One part of the homework, which has a mode of its own.
 * @property {Answer<any>} answer Its present state goes into the hand-in file.
 * @property {() => {isDone: boolean, text: string}} progress How far the answer has got, never whether it is right.
 *
 * @typedef {{prompt: string, hint: string, isDone?: boolean}} Words
 */

/**
 * Add a task's mode. Its panel has a card with the prompt, and Undo and Clear.
 * @param {Player} player
 * @param {Answer<any>} answer
 * @param {Omit<Mode, "panel"> & {words: () => Words, buttons?: Element[], below?: Element[]}} parts
 * @returns {(why: string) => void} Says why a click is not taken.
 */
export function addTask(player, answer, { words, buttons = [], below = [], ...parts }) {
  const [prompt, hint] = [html("p", { class: "sentence", "data-outcome": true }), quiet()];
  /** Why the last click was not taken. It stands until the next. */
  let refusal = "";
  answer.listeners.push(() => {
    refusal = "";
    player.emit("hover", null, null); // The tip would cover what the click has changed.
    player.refresh();
    player.announce(`${prompt.textContent} ${hint.textContent}`);
    player.reveal(card);
  });
  const row = html("div", { class: "row" }, ...buttons, answer.undo, answer.clear);
  const card = html("div", { class: "card lead" }, prompt, hint, row);
  /** @type {Mode} */
  const mode = {
    ...parts,
    panel: html("div", { class: "panel led" }, card, ...below),
    shortcuts: [["Ctrl+Z", "Undo"]],
    key: (event) => answer.key(event),
  };
  player.addMode(mode);
  player.on("paint", () => {
    if (player.mode !== mode) return;
    const said = words();
    write(prompt, said.prompt);
    write(hint, refusal || said.hint);
    set(card, { "data-tone": said.isDone && "good" });
  });
  return (why) => player.announce((refusal = why), hint);
}
