/** @import {Player} from "../player.js" */
import { fill, html, set } from "../dom.js";

/** Pixels that a pressed pointer may slip before it scrubs. */
const SLIP = 4;

/**
 * The run's phases side by side, to click and to scrub. A phase's name leads to its first step.
 * @param {Player} player
 */
export function timeline(player) {
  const track = html("div", { class: "timeline", role: "slider", tabindex: 0, "aria-label": "Step" });

  let pressedAt = 0;

  /** @param {PointerEvent} event */
  function scrub({ clientX, target, type }) {
    const { playback } = player;
    if (!playback || (type === "pointermove" && Math.abs(clientX - pressedAt) < SLIP)) return;
    pressedAt = type === "pointerdown" ? clientX : NaN;
    const onName = target instanceof HTMLSpanElement && !track.classList.contains("cramped");
    const boxes = [...track.querySelectorAll(".phase")].map((part) => part.getBoundingClientRect());
    const place = Math.max(
      0,
      boxes.findLastIndex((box) => box.left <= clientX),
    );
    const { from, to } = playback.phases[place];
    const share = onName ? 0 : Math.max(0, (clientX - boxes[place].left) / boxes[place].width);
    const position = Math.min(to, from + Math.floor(share * (to - from + 1)));
    if (position !== playback.position) player.goToPosition(position);
  }
  track.addEventListener("pointerdown", (event) => {
    track.setPointerCapture(event.pointerId);
    scrub(event);
  });
  track.addEventListener("pointermove", (event) => track.hasPointerCapture(event.pointerId) && scrub(event));

  /** A name is shown whole or not at all. */
  function fitNames() {
    track.classList.remove("cramped");
    const cut = (/** @type {Element} */ name) =>
      name.scrollWidth > name.clientWidth || name.scrollHeight > name.clientHeight + 3;
    track.classList.toggle("cramped", [...track.querySelectorAll(".phase span")].some(cut));
  }
  new ResizeObserver(() => requestAnimationFrame(fitNames)).observe(track);

  player.on("timeline", () => {
    requestAnimationFrame(fitNames);
    const { phases = [], visible = [] } = player.playback ?? {};
    const parts = phases.map(({ name, from, to }) => {
      const part = html("div", { class: "phase", title: name }, html("span", {}, name), html("i"));
      part.style.flexGrow = String(to - from + 1);
      return part;
    });
    fill(track, ...parts);
    set(track, { "aria-valuemin": 1, "aria-valuemax": Math.max(1, visible.length), "aria-valuenow": 1 });
  });

  player.on("step", () => {
    if (!player.playback) return;
    const { phases, position, visible, step } = player.playback;
    track.querySelectorAll(".phase").forEach((part, place) => {
      const { from, to } = phases[place];
      const done = Math.max(0, Math.min(1, (position - from + 1) / (to - from + 1)));
      part.classList.toggle("current", from <= position && position <= to);
      part.querySelector("i")?.style.setProperty("--done", `${100 * done}%`);
    });
    const text = `${step.phase}, step ${position + 1} of ${visible.length}`;
    set(track, { "aria-valuenow": position + 1, "aria-valuetext": text });
  });
  return track;
}
