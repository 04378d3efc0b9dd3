/** @import {Player} from "../player.js" */
/** @import {Point} from "../types.js" */
import { boxAround } from "../canvas/geometry.js";
import { set, svg } from "../dom.js";

const LARGEST = { width: 150, height: 96 };
const MARGIN = 6;

/**
 * While part of the graph is out of view, a small picture of all of it shows where we are. A click goes there.
 * @param {Player} player
 */
export function overview({ canvas }) {
  const { camera } = canvas;
  const [edges, frame] = [svg("path"), svg("rect", { rx: 2 })];
  const element = svg(
    "svg",
    { class: "overview", "data-overview": true, "aria-hidden": "true" },
    edges,
    frame,
  );
  canvas.element.append(element);
  camera.controls.push(element);
  /** @type {Point[] | null} */
  let drawnPoints = null;
  let [whole, scale] = [boxAround([]), 1];

  /** It has its size even while it is hidden, so that a closer view can be planned around it. */
  function resize() {
    const before = scale;
    whole = boxAround(canvas.points);
    const [across, down] = [whole.right - whole.left || 1, whole.bottom - whole.top || 1];
    const width = Math.min(LARGEST.width, camera.size.width / 4);
    scale = Math.min(width / across, LARGEST.height / down);
    set(element, { width: across * scale + 2 * MARGIN, height: down * scale + 2 * MARGIN });
    if (scale !== before) drawnPoints = null;
  }

  function draw() {
    drawnPoints = canvas.points;
    const spelt = (/** @type {Point} */ point) => Object.values(small(point)).map(Math.round).join(" ");
    set(edges, { d: canvas.curves.map(({ from, to }) => `M${spelt(from)}L${spelt(to)}`).join("") });
  }

  /** @param {Point} point */
  function small({ x, y }) {
    return { x: MARGIN + (x - whole.left) * scale, y: MARGIN + (y - whole.top) * scale };
  }

  function update() {
    const { left, top, right, bottom } = camera.inView;
    const isOutside = (/** @type {Point} */ { x, y }) => x < left || x > right || y < top || y > bottom;
    const needed = !camera.fitted && canvas.points.some(isOutside);
    set(element, { visibility: !needed && "hidden" });
    resize();
    if (!needed) return;
    if (drawnPoints !== canvas.points) draw();
    const size = { width: (right - left) * scale, height: (bottom - top) * scale };
    set(frame, { ...small({ x: left, y: top }), ...size });
  }

  element.addEventListener("pointerdown", (event) => {
    event.stopPropagation();
    const { left, top } = element.getBoundingClientRect();
    const x = whole.left + (event.clientX - left - MARGIN) / scale;
    const y = whole.top + (event.clientY - top - MARGIN) / scale;
    camera.glide(() => camera.lookAt({ centre: { x, y }, scale: camera.scale }));
  });
  canvas.viewListeners.push(update);
  update();
}
