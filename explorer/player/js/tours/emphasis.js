/** @import {Player} from "../player.js" */
/** @import {View} from "./view.js" */
import { button, set } from "../dom.js";

const KINDS = /** @type {const} */ (["vertex", "edge"]);
/** What a failure does, which the room is to work out. */
const TELLING = ["stranded", "dead", "route"];

/**
 * What a lecturer can add to a step: elements that stand out, and an answer that is withheld.
 * Both last until another step or tab is shown.
 * @param {Player} player
 * @returns {() => boolean} Shows a withheld answer, and tells whether there was one.
 */
export function emphasis(player) {
  /** @type {Pick<View, "stressed" | "withheld">} */
  let added = {};
  const revealer = button("Show the answer", reveal, { class: "button reveal", title: "Page Down" });

  function reveal() {
    if (!added.withheld) return false;
    added.withheld = undefined;
    player.refresh();
    player.focus();
    return true;
  }

  const selected = () =>
    KINDS.flatMap((kind) => player.picture.having(kind, "selected").map((index) => ({ kind, index })));
  player.on("keep", (view) => Object.assign(view, player.mode.edits ? { stressed: selected() } : added));
  player.on("restore", ({ stressed, withheld }) => (added = { stressed, withheld }));
  player.on("step", () => (added = {}));
  player.on("mode", () => (added = {}));
  player.on("compose", (picture) => {
    for (const { kind, index } of added.stressed ?? []) picture.put(kind, index, "lit");
    set(player.slots.inspector, { "data-withheld": added.withheld });
    if (!added.withheld) return revealer.remove();
    for (const kind of KINDS) for (const role of TELLING) picture.strip(kind, role);
    if (!revealer.isConnected) player.slots.inspector.after(revealer);
  });
  return reveal;
}
