/** @import {Player} from "../player.js" */
import { button, fill, html, iconButton, set } from "../dom.js";

const ZOOM_STEP = 1.4;
const LENS = "M10 2.5a7.5 7.5 0 1 0 .1 0zM15.5 15.5l6 6M7 10h6";

/**
 * The title, the zoom buttons, and the switch for all costs.
 * @param {Player} player
 */
export function view(player) {
  const { canvas, slots, keys } = player;
  /** @type {[string, string, string, () => void][]} */
  const controls = [
    ["M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5", "Fit to view", "0", () => canvas.fit()],
    [LENS, "Zoom out", "-", () => canvas.camera.zoom(1 / ZOOM_STEP)],
    [`${LENS}M10 7v6`, "Zoom in", "+", () => canvas.camera.zoom(ZOOM_STEP)],
  ];
  /** @type {boolean | null} Null leaves it to the picture. */
  let showsCosts = null;
  const costs = button("Costs", toggleCosts, { title: "Show every cost" });
  slots.corner.append(costs);
  const [fit, out, closer] = controls.map(([outline, label, key, action]) => {
    keys.set(key, action);
    return iconButton(outline, label, action, key);
  });
  slots.corner.append(fit, out, closer);
  keys.set("=", controls[2][3]);
  canvas.viewListeners.push(() => {
    for (const wayBack of [fit, out]) set(wayBack, { "data-after-opening": canvas.camera.fitted });
  });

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
