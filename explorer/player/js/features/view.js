/** @import {Player} from "../player.js" */
import { button, fill, html, iconButton, set } from "../dom.js";

const ZOOM_STEP = 1.4;

/**
 * The title, the zoom buttons, and the switch for all costs.
 * @param {Player} player
 */
export function view(player) {
  const { canvas, slots, keys } = player;
  /** @type {[string, string, string, () => void][]} */
  const controls = [
    ["M12 5v14M5 12h14", "Zoom in", "+", () => canvas.camera.zoom(ZOOM_STEP)],
    ["M5 12h14", "Zoom out", "-", () => canvas.camera.zoom(1 / ZOOM_STEP)],
    ["M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5", "Fit to view", "0", () => canvas.fit()],
  ];
  /** @type {boolean | null} Null leaves it to the picture. */
  let showsCosts = null;
  const costs = button("Costs", toggleCosts, { title: "Show every cost" });
  slots.corner.append(costs);
  for (const [outline, label, key, action] of controls) {
    slots.corner.append(iconButton(outline, label, action, key));
    keys.set(key, action);
  }
  keys.set("=", controls[0][3]);

  player.on("load", () => {
    const { run, graph } = player;
    const detail = run ? `${run.problem} · ${run.algorithm.name}` : "";
    fill(slots.title, html("b", {}, graph.file.graph.name), html("span", {}, detail));
    slots.title.title = run ? `${run.algorithm.summary} (${run.algorithm.source})` : "";
  });

  function toggleCosts() {
    showsCosts = !player.picture.showsCosts;
    player.refresh();
  }

  player.on("mode", () => player.mode.needsCosts && showsCosts === false && (showsCosts = null));
  player.on("keep", (view) => (view.costs = showsCosts ?? undefined));
  player.on("restore", (view) => (showsCosts = view.costs ?? null));
  player.on("compose", (picture) => {
    picture.showsCosts = showsCosts ?? picture.showsCosts;
    set(costs, { "aria-pressed": String(picture.showsCosts) });
  });
}
