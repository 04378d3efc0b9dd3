/** @import {Player} from "../player.js" */
import { button, fill, html, iconButton, modal } from "../dom.js";

const STEPPING = [
  ["← →", "One step back or on; with Shift, one phase"],
  ["Home End", "First or last step"],
  ["Space", "Play or pause"],
  ["I", "Open or fold inner steps"],
  ["T", "Draw T as a rooted tree"],
];
const EVERYWHERE = [
  ["V E", "Walk the vertices or the edges; with Shift, backwards"],
  ["Enter", "Click the one reached; with Shift, Shift-click it"],
  ["+ − 0", "Zoom in, zoom out, fit"],
  ["F", "Present on the full screen"],
  ["S", "Save the picture"],
];

/**
 * The list of the keys that work in the current mode.
 * @param {Player} player
 */
export function shortcuts(player) {
  const list = html("dl");
  const close = button("Close", () => dialog.close());
  const dialog = modal("Keys", list, close);
  function open() {
    const { shortcuts: own = [], steps } = player.mode;
    const rows = [...(steps ? STEPPING : []), ...own, ...EVERYWHERE].flatMap(([keys, effect]) => [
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
