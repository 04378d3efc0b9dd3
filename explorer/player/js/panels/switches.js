/** @import {Picture} from "../model/picture.js" */
/** @import {Player} from "../player.js" */
import { MARKS, TOPICS } from "../canvas/marks.js";
import { swatch } from "../canvas/swatch.js";
import { button, html, iconButton, set, write } from "../dom.js";

const PIN = "M9 4h6l-1 6l3 4H7l3-4zM12 14v6";

/**
 * The four things that people come to see. Each is on in the phases that are about it, unless the viewer
 * has pinned it on or off.
 * @param {Player} player
 */
export function switches(player) {
  /** @type {Map<string, boolean>} */
  const pinned = new Map();
  const why = html("p", { class: "why" });
  const parts = Object.entries(TOPICS).flatMap(([topic, { switch: name, mark: id, missing = "" }]) => {
    if (!name || !id) return [];
    const toggle = button(name, press, { class: "switch", "data-switch": topic });
    toggle.prepend(swatch(MARKS[id]));
    const pin = iconButton(PIN, `Unpin ${name}: let the phases decide`, release);
    pin.className = "pin";
    toggle.addEventListener("blur", () => write(why, ""));
    player.slots.switches.append(html("span", {}, toggle, pin));

    function press() {
      if (!has(topic)) {
        write(why, reason(missing));
        return player.announce(reason(missing));
      }
      pinned.set(topic, toggle.getAttribute("aria-pressed") !== "true");
      player.refresh();
    }

    function release() {
      pinned.delete(topic);
      toggle.focus();
      player.refresh();
    }
    return [{ topic, mark: MARKS[id], missing, toggle, pin }];
  });
  player.slots.switches.append(why);

  /** Other modes draw a picture of their own. */
  const applies = () => Boolean(player.playback) && !player.mode.picture;

  /** @param {string} missing */
  function reason(missing) {
    return player.run?.result.status === "infeasible"
      ? "There is no solution, so no algorithm ran."
      : missing;
  }

  /**
   * Whether the run has such a thing at any step.
   * @param {string} topic
   */
  function has(topic) {
    const { run, used } = player.playback ?? {};
    // lp-rounding has cores too, but its family is not made of subtrees and is not listed.
    if (topic === "sets")
      return Boolean(run?.family?.sets.length) || ["Core", "Weak set"].includes(run?.legend.active ?? "");
    if (topic === "cuts") return Boolean(used?.has("edge:chosen"));
    return Object.values(MARKS).some((mark) => mark.topic === topic && used?.has(`${mark.on}:${mark.role}`));
  }

  /**
   * @param {string} topic
   * @param {Picture} picture
   */
  function isDrawn(topic, picture) {
    const { shapes, regions } = player.canvas;
    if (topic === "cuts") return !picture.hidden.has(topic) && picture.inside.includes(1);
    for (const { mark } of topic === "sets" ? regions.regions : shapes.values()) {
      if (mark.topic === topic) return true;
    }
    return false;
  }

  player.on("step", () => write(why, ""));
  player.on("keep", (view) => pinned.size && (view.pinned = Object.fromEntries(pinned)));
  player.on("restore", (view) => {
    pinned.clear();
    for (const [topic, on] of Object.entries(view.pinned ?? {})) pinned.set(topic, on);
  });
  player.on("compose", (picture) => {
    for (const { topic, mark } of applies() ? parts.filter(({ topic }) => has(topic)) : []) {
      const wish = pinned.get(topic);
      if (wish !== undefined) picture.hidden[wish ? "delete" : "add"](topic);
      if (topic === "sets" && wish) picture.showsCovered = true;
      // A run may have a name of its own for the mark, which the key then gives.
      if (topic !== "sets" || picture.nameOf(mark) === mark.name) picture.switched.add(mark.id);
    }
  });
  player.on("paint", (picture) => {
    set(player.slots.switches, { inert: !applies() });
    for (const { topic, mark, missing, toggle, pin } of applies() ? parts : []) {
      const available = has(topic);
      const on = available && (pinned.get(topic) ?? isDrawn(topic, picture));
      set(toggle, {
        "aria-pressed": String(on),
        "data-missing": !available,
        title: available ? `${mark.meaning} Click to pin it ${on ? "off" : "on"}.` : reason(missing),
      });
      pin.hidden = !available || !pinned.has(topic);
    }
  });
}
