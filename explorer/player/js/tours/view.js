/** How a player shows its step: what a moment of a tour keeps besides the project and the step. */
/** @import {Canvas} from "../canvas/canvas.js" */
/** @import {Player} from "../player.js" */
/** @import {Target} from "../types.js" */
import { boxAround } from "../canvas/geometry.js";

/**
 * Each feature writes its own fields at the signal `keep`, and takes them back at `restore`, where a missing
 * field means its default. `explorer/tour.py` checks them in a file.
 * @typedef {object} View
 * @property {string} [mode]
 * @property {boolean} [inner] Whether the inner steps are on the timeline.
 * @property {Record<string, boolean>} [pinned] The switches that are pinned on or off, by topic.
 * @property {boolean} [costs] Whether every cost shows.
 * @property {"tree" | "spread" | "own"} [arrangement]
 * @property {Target[]} [failed]
 * @property {string} [solution] The one that Break it or Solve it shows, by its id there.
 * @property {boolean} [fatal] Whether every failure has been tried.
 * @property {number[]} [edges] Those chosen in Solve it, or those of the tree that Break it shows.
 * @property {"on" | "asking"} [predict]
 * @property {Target[]} [stressed] What was selected in Edit.
 * @property {boolean} [withheld] Whether the inspector, and what the failures do, wait until they are asked for.
 * @property {number[]} [window] The centre's x and y, the width and the height of what is in view, from the
 *   drawing's centre and in units of its longer side. It is empty for the whole graph. Without it, Follow decides.
 */

/** @param {Canvas} canvas */
function extentOf({ points }) {
  const { left, top, right, bottom } = boxAround(points);
  return { x: (left + right) / 2, y: (top + bottom) / 2, side: Math.max(right - left, bottom - top) || 1 };
}

/**
 * What the features hold now. The camera is no part of it.
 * @param {Player} player
 */
export function settingsOf(player) {
  /** @type {View} */
  const view = { mode: player.mode.edits ? player.runMode.id : player.mode.id };
  if (player.playback?.showsInner) view.inner = true;
  player.emit("keep", view);
  return view;
}

/** @param {Canvas} canvas */
export function windowOf(canvas) {
  if (canvas.camera.fitted) return [];
  const [{ left, top, right, bottom }, { x, y, side }] = [canvas.camera.inView, extentOf(canvas)];
  const lengths = [(left + right) / 2 - x, (top + bottom) / 2 - y, right - left, bottom - top];
  return lengths.map((length) => Number((length / side).toPrecision(4)));
}

/**
 * Bring all of a window into view, whatever the shape of the screen.
 * @param {Canvas} canvas
 * @param {number[]} window
 */
export function showWindow(canvas, [dx, dy, width, height]) {
  const { clientWidth, clientHeight } = canvas.element;
  if (!width || !clientWidth || !clientHeight) return canvas.fit();
  const { x, y, side } = extentOf(canvas);
  const scale = Math.min(clientWidth / width, clientHeight / height) / side;
  canvas.camera.lookAt({ centre: { x: x + dx * side, y: y + dy * side }, scale });
}

/**
 * Show a step of the loaded run in a view. Nothing of the view before it remains.
 * @param {Player} player
 * @param {number} step
 * @param {View} view
 */
export function showView(player, step, view) {
  const mode = player.modes.find(({ id }) => id === view.mode);
  player.playback?.showInner(Boolean(view.inner));
  player.emit("timeline");
  player.setMode(mode && mode.available?.() !== false ? mode.id : player.runMode.id);
  // Predict decides which steps are on the timeline, so it is set before the step as well.
  player.emit("restore", { ...view, predict: view.predict && "on" });
  player.go(step);
  player.emit("restore", view);
  player.refresh();
  if (view.window) showWindow(player.canvas, view.window);
}
