/** @import {Child} from "../dom.js" */
import { button, fill, html, modal } from "../dom.js";

/**
 * @typedef {object} Menu An open dialog.
 * @property {() => void} close
 * @property {(...children: Child[]) => void} say Shows how something went, in place of what was said before.
 * @property {(work: Promise<unknown>) => void} awaits Says that Python is awaited, and then any error.
 */

/**
 * A button that opens a dialog, which is filled afresh each time.
 * @param {string} title
 * @param {(menu: Menu) => Child[]} content
 */
export function menu(title, content) {
  const opener = button(title, () => {
    const said = html("div", { class: "said", "aria-live": "polite" });
    /** @type {Menu} */
    const open = {
      close: () => dialog.close(),
      say: (...children) => fill(said, ...children),
      awaits(work) {
        const waiting = html("p", { class: "quiet late" }, "Waiting for Python…");
        open.say(waiting);
        work.catch((error) => open.say(warning(error.message))).finally(() => waiting.remove());
      },
    };
    const closer = button("×", open.close, { class: "button square close", "aria-label": "Close" });
    const dialog = modal(title, closer, ...content(open), said);
    dialog.addEventListener("close", () => dialog.remove());
    dialog.addEventListener("pointerdown", ({ target, offsetX: x, offsetY: y }) => {
      const outside = x < 0 || y < 0 || x > dialog.offsetWidth || y > dialog.offsetHeight;
      if (target === dialog && outside) dialog.close();
    });
    opener.after(dialog);
    dialog.showModal();
  });
  return opener;
}

/** @param {string} text */
export function warning(text) {
  return html("p", { class: "warning", role: "alert" }, text);
}
