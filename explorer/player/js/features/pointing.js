/** @import {Player} from "../player.js" */
/** @import {Point, Target} from "../types.js" */
import { fill, html, set } from "../dom.js";
import { describe, describeSet } from "../model/describe.js";

const GAP = 18;

/**
 * A tip that tells what the vertex, edge or set under the pointer is now.
 * @param {Player} player
 */
export function pointing(player) {
  const { canvas } = player;
  const tip = html("div", { class: "tip", "data-tip": true, hidden: true, "aria-hidden": "true" });
  canvas.element.append(tip);
  /** @type {Target | null} */
  let target = null;
  /** @type {Point | null} */
  let point = null;
  let said = "";

  /** @param {Point} at */
  function words(at) {
    const { picture, run } = player;
    if (target) return describe(picture, target);
    const outline = canvas.regions.hit(at)?.outline;
    return outline ? describeSet(picture, outline, run?.sets[outline.number ?? -1]?.label) : [];
  }

  function update() {
    const [name, ...facts] = point && !player.mode.edits ? words(point) : [];
    tip.hidden = !name;
    if (!name || !point) return;
    if (said !== `${name}${facts}`) fill(tip, html("b", {}, name), html("span", {}, facts.join(" · ")));
    said = `${name}${facts}`;
    const { x, y } = canvas.camera.toViewport(point);
    const { clientWidth: width, clientHeight: height } = canvas.element;
    const left = Math.max(4, Math.min(width - tip.offsetWidth - 4, x - tip.offsetWidth / 2));
    const top = y + GAP + tip.offsetHeight < height ? y + GAP : y - GAP - tip.offsetHeight;
    tip.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }

  /**
   * @param {Target | null} found
   * @param {Point | null} at
   */
  function follow(found, at) {
    [target, point] = [found, at];
    set(canvas.element, { "data-over": found?.kind });
    update();
  }

  player.on("hover", follow);
  // A finger cannot hover, so its tap points.
  canvas.element.addEventListener("pointerup", (event) => {
    if (event.pointerType !== "touch" || player.mode !== player.runMode) return;
    const at = canvas.camera.toWorld(canvas.camera.pointOf(event));
    player.emit("hover", canvas.hit(at), at);
  });
  // A pointer that rests on the graph should not cover the steps that follow.
  for (const signal of /** @type {const} */ (["step", "mode"])) player.on(signal, () => follow(null, null));
  canvas.element.addEventListener("wheel", () => follow(null, null), { passive: true });
  player.on("paint", () => point && update());
}
