/** @import {Player} from "../player.js" */
import { fill, html, set } from "../dom.js";
import { scroller } from "./scroller.js";

/**
 * The listing that the step belongs to, with its line lit.
 * @param {Player} player
 */
export function pseudocode(player) {
  const { part, follow } = scroller("pseudocode", "Pseudocode", "[aria-current]");
  set(part, { "data-after-opening": true });
  player.runMode.panel.append(part);

  player.on("load", () => {
    const run = player.run?.result.status === "infeasible" ? null : player.run;
    const listings = (run?.listings ?? []).map(({ title, lines }) => {
      const items = lines.map(({ id, text, indent }) =>
        html("li", { "data-line": id, style: `--indent:${indent}` }, text),
      );
      return html("div", {}, items.length > 0 && html("h3", {}, title), html("ol", {}, ...items));
    });
    fill(part, ...listings);
  });

  player.on("step", () => {
    const line = player.playback?.step.line;
    const owner = player.run?.listings.findIndex(({ lines }) => lines.some(({ id }) => id === line)) ?? 0;
    [...part.children].forEach((listing, place) => set(listing, { hidden: place !== Math.max(0, owner) }));
    for (const item of part.querySelectorAll("li"))
      set(item, { "aria-current": item.dataset.line === line && "step" });
    follow();
  });
}
