/** @import {Player} from "../player.js" */
import { iconButton, set } from "../dom.js";

/**
 * The player alone on the screen, in large type. Where the browser allows no full screen, it fills the window.
 * @param {Player} player
 */
export function present(player) {
  const { element } = player;
  const presenting = () => element.classList.contains("presenting");
  const tool = iconButton("M3 4h18M5 4v11h14V4M12 15v3M8 21l4-3l4 3", "Present", toggle, "F");
  set(tool, { "aria-pressed": "false" });
  player.slots.tools.append(tool);
  player.keys.set("f", toggle);

  /** @param {boolean} on */
  function show(on) {
    element.classList.toggle("presenting", on);
    set(tool, { "aria-pressed": String(on) });
    // On a button, Space would press it again and not play.
    player.focus();
  }

  function toggle() {
    show(!presenting());
    if (presenting()) {
      element.requestFullscreen?.().catch(() => {});
      // A tour takes this up.
      element.dispatchEvent(new Event("present"));
    } else if (document.fullscreenElement === element) document.exitFullscreen();
  }

  element.addEventListener("fullscreenchange", () => show(document.fullscreenElement === element));
  element.addEventListener("keydown", ({ key }) => key === "Escape" && presenting() && toggle());

  // Space and the remote must keep stepping. So the keys do not stay with a clicked button or a chosen speed,
  // nor go to the button of a dialog that has closed, nor to a menu of the page behind.
  const takeKeys = () => presenting() && player.focus();
  element.addEventListener(
    "click",
    ({ target, detail }) =>
      detail && /** @type {Element} */ (target).closest("button, summary") && takeKeys(),
    { capture: true },
  );
  player.slots.transport.addEventListener("change", takeKeys);
  element.addEventListener("close", takeKeys, { capture: true });
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !element.contains(relatedTarget)) setTimeout(takeKeys);
  });
}
