/** @import {Editor} from "./editor.js" */
import { button, html, modal } from "../dom.js";
import { only } from "./editor.js";

/**
 * Have the server add a text to the drawing. Where it could mean several things, the user is asked which.
 * @param {Editor} editor
 * @param {string} text
 * @param {() => void} [added] Called once the text is in the drawing.
 * @param {number[]} answers The place of the reading chosen for each question so far.
 */
export function paste(editor, text, added, answers = []) {
  editor.select(only(null));
  editor.store.request({
    kind: "paste",
    value: JSON.stringify([text, ...answers]),
    answered(readings, error) {
      if (!error && !editor.store.connection.hasUnconfirmedEdits) added?.();
      if (!readings.length) return;
      const choices = readings.map((meaning, place) =>
        button(meaning, () => {
          dialog.close();
          paste(editor, text, added, [...answers, place]);
        }),
      );
      const cancel = button("Cancel", () => dialog.close(), { class: "link-button" });
      const dialog = modal("Which is meant?", html("p", {}, error), ...choices, cancel);
      dialog.className = "readings";
      dialog.addEventListener("close", () => dialog.remove());
      editor.player.element.append(dialog);
      if (dialog.isConnected) dialog.showModal();
    },
  });
}
