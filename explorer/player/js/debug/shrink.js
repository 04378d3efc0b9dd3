/** @import {Player} from "../player.js" */
import { button, fill, html, quiet } from "../dom.js";
import { faultySteps } from "./claims.js";

/**
 * Offer in Debug to cut down an instance on which the run goes wrong, or misses a known optimum.
 * @param {Player} player
 * @param {(ratio: string) => void} request Has the host shrink it. Without a ratio, the run's first fault stays.
 */
export function offerShrinking(player, request) {
  const part = html("div", { class: "shrink" });
  player.modes.find(({ id }) => id === "debug")?.panel.append(part);
  /** @type {string | null} */
  let offered = null;

  /** What `request` would be given, or null if there is nothing to keep. */
  function toKeep() {
    const [result, optimum] = [player.run?.result, player.facts.optimum?.cost];
    if (faultySteps(player).length) return "";
    const hundredths = optimum && result?.cost ? Math.ceil((100 * result.cost) / optimum - 1e-6) - 1 : 0;
    return hundredths >= 100 ? String(hundredths / 100) : null;
  }

  player.on("paint", () => {
    const ratio = toKeep();
    if (ratio === offered) return;
    offered = ratio;
    if (ratio === null) return fill(part);
    const kept = ratio ? `the cost stays above ${ratio} times the optimum` : "this fault stays";
    fill(
      part,
      button("Shrink", () => request(ratio)),
      quiet(`Cut the instance down for as long as ${kept}.`),
    );
  });
}
