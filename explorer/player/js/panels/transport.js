/** @import {Player} from "../player.js" */
import { html, iconButton, set } from "../dom.js";
import { timeline } from "./timeline.js";

const SPEEDS = [0.5, 1, 2, 4, 16];
/** A step stays for its motion and a look at the picture, and for each word of its sentence. */
const [MS_PER_STEP, MS_PER_WORD] = [1000, 240];
export const ICONS = {
  back: "M15 5l-7 7l7 7",
  play: "M8 5l11 7l-11 7z",
  pause: "M8 5v14M16 5v14",
  forward: "M9 5l7 7l-7 7",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "M15 5l5 5l-5 5M20 10H10a5 5 0 0 0 0 10h3",
};

/**
 * The keys that step through a run. Presentation remotes send PageUp and PageDown.
 * @param {() => unknown} back
 * @param {() => unknown} forward
 * @param {(position: number) => unknown} goTo
 */
export function stepKeys(back, forward, goTo) {
  const ends = { Home: () => goTo(0), End: () => goTo(Infinity) };
  return { ArrowLeft: back, ArrowRight: forward, PageUp: back, PageDown: forward, ...ends };
}

/**
 * Play, pause, step and speed, by button and by key.
 * @param {Player} player
 */
export function transport(player) {
  let timer = 0;
  const speed = html(
    "select",
    { class: "speed", "aria-label": "Speed", title: "Speed", "data-after-opening": true },
    ...SPEEDS.map((factor) => html("option", { value: factor, selected: factor === 1 }, `${factor}×`)),
  );

  /** @param {boolean} playing */
  function setPlaying(playing) {
    clearTimeout(timer);
    const words = player.playback?.step.text.split(" ").length ?? 0;
    timer = playing ? window.setTimeout(tick, (MS_PER_STEP + words * MS_PER_WORD) / Number(speed.value)) : 0;
    const label = playing ? "Pause" : "Play";
    set(play, { "aria-label": label, title: `${label} (Space)` });
    play.querySelector("path")?.setAttribute("d", playing ? ICONS.pause : ICONS.play);
  }

  function atEnd() {
    return player.playback?.index === player.playback?.visible.at(-1);
  }

  function tick() {
    const moved = player.element.isConnected && player.forward();
    setPlaying(moved && !atEnd() && !player.pauses.some((pauses) => pauses(player.playback?.index ?? 0)));
  }

  function toggle() {
    if (timer) return setPlaying(false);
    if (!atEnd()) return tick();
    player.goToPosition(0);
    setPlaying(true);
  }

  /** @param {number} direction */
  function changePhase(direction) {
    const { phases = [], position = 0 } = player.playback ?? {};
    const starts = phases.map((phase) => phase.from);
    const goal =
      direction > 0 ? starts.find((from) => from > position) : starts.findLast((from) => from < position);
    player.goToPosition(goal ?? direction * Infinity);
  }

  const back = () => player.goToPosition((player.playback?.position ?? 0) - 1);
  /** @type {Record<string, () => unknown>} */
  const actions = {
    ...stepKeys(back, player.forward.bind(player), player.goToPosition.bind(player)),
    "Shift+ArrowLeft": () => changePhase(-1),
    "Shift+ArrowRight": () => changePhase(1),
    " ": toggle,
  };
  const press = (/** @type {string} */ key) => () => player.playback && player.mode.steps && actions[key]();
  for (const key of Object.keys(actions)) player.keys.set(key, press(key));

  const play = iconButton(ICONS.play, "Play", press(" "), "Space");
  play.classList.add("primary");
  player.slots.transport.append(
    iconButton(ICONS.back, "Previous step", press("ArrowLeft"), "←"),
    play,
    iconButton(ICONS.forward, "Next step", press("ArrowRight"), "→"),
    timeline(player),
    speed,
  );
  speed.addEventListener("change", () => setPlaying(Boolean(timer)));
  // Any step pauses; a tick then starts the clock again.
  player.on("step", () => setPlaying(false));
  player.on("mode", () => {
    setPlaying(false);
    player.slots.transport.inert = !(player.playback && player.mode.steps);
  });
}
