/** @import {Player} from "../player.js" */
import { button, fill, html, iconButton, modal } from "../dom.js";

const SHORTCUTS = [
  ["← →", "One step back or on"],
  ["Shift ← →", "One phase back or on"],
  ["Home End", "First or last step"],
  ["Space", "Play or pause"],
  ["I", "Open or fold inner steps"],
  ["T", "Draw T as a rooted tree"],
  ["P", "Predict: be asked before each decision"],
  ["B N", "In Debug: set a breakpoint, run to the next; with Shift, the previous"],
  ["F", "Present on the full screen"],
  ["S", "Save the picture"],
  ["+ − 0", "Zoom in, zoom out, fit"],
  ["V E", "Walk the vertices or the edges; with Shift, backwards"],
  ["Enter", "Click the vertex or edge reached"],
];

/**
 * The list of keys.
 * @param {Player} player
 */
export function shortcuts(player) {
  const list = html("dl");
  const close = button("Close", () => dialog.close());
  const dialog = modal("Keys", list, close);
  function open() {
    const rows = (player.mode.shortcuts ?? SHORTCUTS).flatMap(([keys, effect]) => [
      html("dt", {}, ...keys.split(" ").map((key) => html("kbd", {}, key))),
      html("dd", {}, effect),
    ]);
    fill(list, ...rows);
    dialog.showModal();
  }
  player.element.append(dialog);
  player.slots.tools.append(
    iconButton("M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18v.1", "Keys", open, "?"),
  );
  player.keys.set("?", open);
}
