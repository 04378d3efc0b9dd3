/** The entry point of the Share menu's link. */
/** @import {Host} from "../component.js" */
import { button, fill, html, write } from "../dom.js";
import { sharedStore } from "../session/store.js";

/**
 * @param {Host<string>} host Its data is the link's fragment, without the step.
 * @param {string | URL} address In the app, every other page lies one level below Explore.
 */
export function main({ data, parentElement }, address = new URL(".", location.href)) {
  const value = `${address}#${data}&step=${sharedStore().step}`;
  const link = html("input", { readonly: true, value, "aria-label": "Share link" });
  link.addEventListener("focus", () => link.select());
  const copy = button("Copy link", async () => {
    link.select();
    try {
      await navigator.clipboard.writeText(value);
      write(copy, "Copied ✓");
    } catch {
      // A room that is served over plain http has no clipboard object.
      write(copy, document.execCommand("copy") ? "Copied ✓" : "Press Ctrl+C");
    }
  });
  fill(parentElement, html("div", { class: "ftgs-menu", "aria-live": "polite" }, html("p", {}, link, copy)));
}
