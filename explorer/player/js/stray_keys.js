/** Keys that were meant for a player, but that a click left with another part of the page. */
/** @import {Player} from "./player.js" */
import { wayOf } from "./session/history.js";

/** Where the focus rests while one reads, and these keys have nothing else to do. */
const AT_REST = "body, [data-testid=stMain]";
const OPEN = "[role=dialog], [role=listbox], dialog[open]";
const TEXT_BOXES = "textarea, input:not([role=combobox], [type=checkbox], [type=radio])";
const OWN_KEYS = `.ftgs *, .ftgs, ${TEXT_BOXES}`;

/**
 * Undo and redo after a choice in the sidebar, which keeps the focus. Text boxes keep their own undo.
 * @param {() => boolean} applies
 * @param {(way: "undo" | "redo") => void} travel
 */
export function catchStrayUndo(applies, travel) {
  addEventListener(
    "keydown",
    (event) => {
      const { target } = event;
      const way = wayOf(event);
      if (!way || !applies() || !(target instanceof Element)) return;
      if (target.matches(TEXT_BOXES) || target.closest("[data-player]") || document.querySelector(OPEN))
        return;
      event.preventDefault();
      travel(way);
    },
    { capture: true },
  );
}

/**
 * A control that was reached with Tab keeps its keys, and so do text boxes and open menus.
 * @param {() => Player | null} playerNow It gets the keys while it is on the page, in a mode that steps.
 * @param {string[]} keys
 * @param {boolean} takesFocus
 */
export function catchStrayKeys(playerNow, keys, takesFocus) {
  // The click that led to this page came before the listeners.
  let clicked = !document.activeElement?.matches(":focus-visible");
  addEventListener("pointerdown", () => (clicked = true), { capture: true });
  addEventListener(
    "keydown",
    (event) => {
      const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
      if (key === "Tab") clicked = false;
      const player = playerNow();
      if (!player?.element.isConnected || !player.mode.steps) return;
      if (!keys.includes(key) || altKey || ctrlKey || metaKey || shiftKey) return;
      if (!(target instanceof Element) || target.matches(OWN_KEYS) || document.querySelector(OPEN)) return;
      if (!clicked && !target.matches(AT_REST)) return;
      if (takesFocus) player.focus();
      player.keys.get(key)?.();
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
