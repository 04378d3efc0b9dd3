/** The player beside a lesson's text, in the app and in the live page. */
/** @import {Crossing} from "./cross.js" */
/** @import {Source} from "./source.js" */
/** @import {Content, Facts, Feature} from "../player.js" */
import { debug } from "../debug/debug.js";
import { fill, html } from "../dom.js";
import { FEATURES } from "../features.js";
import { opening } from "../features/opening.js";
import { cross } from "./cross.js";
import { source } from "./source.js";
import { figures } from "../panels/figures.js";
import { switches } from "../panels/switches.js";
import { Player } from "../player.js";
import { catchStrayKeys } from "../stray_keys.js";
import { predict } from "../teaching/predict.js";

/**
 * @typedef {object} Scene What a lesson adds to a `Content`.
 * @property {string} mode
 * @property {boolean} scripted Whether the steps are the lesson's own, and no algorithm's.
 * @property {boolean} [plain] Whether Run leaves out bridges and cut vertices, where they would only distract.
 * @property {Stress} [stress]
 * @property {Facts["optimum"]} [optimum]
 * @property {Crossing} [crossing]
 * @property {Source} [source]
 */

/**
 * @typedef {object} Stress What the lesson's text speaks of, beyond the subject of the step that it opens on.
 * @property {number[]} vertices
 * @property {number[]} edges
 * @property {Record<number, string>} sets A label for each. A set in focus is drawn even when it is covered.
 */

/**
 * @param {Stress} stress
 * @param {number | undefined} step
 * @returns {Feature}
 */
function stressing({ vertices, edges, sets }, step) {
  return (player) => {
    player.on("compose", (picture) => {
      if (player.mode !== player.runMode || player.playback?.index !== step) return;
      for (const vertex of vertices) picture.put("vertex", vertex, "focus");
      for (const edge of edges) picture.put("edge", edge, "focus");
      for (const outline of picture.outlines) {
        const note = sets[outline.number ?? -1];
        if (note) Object.assign(outline, { note, focus: true });
      }
    });
  };
}

/** @type {Feature} */
function withoutWeakPoints(player) {
  player.on("compose", (picture) => {
    if (player.mode === player.runMode) picture.hidden.add("bridges").add("cuts");
  });
}

export class LessonPlayer {
  constructor() {
    this.element = html("div", { class: "lesson" });
    /** @type {Player | null} */
    this.player = null;
    // The other step keys scroll the text.
    catchStrayKeys(() => this.player, ["ArrowLeft", "ArrowRight"], false);
  }

  /**
   * Each scene gets a new player, so that no hidden layer or open question outlives its text.
   * @param {Content & Scene} scene
   */
  show(scene) {
    const unwanted = scene.scripted ? [debug, opening, figures, predict, switches] : [debug, opening];
    const features = FEATURES.filter((feature) => !unwanted.includes(feature));
    // Before the switches, so that a viewer's pin has the last word.
    if (scene.plain) features.unshift(withoutWeakPoints);
    if (scene.stress) features.push(stressing(scene.stress, scene.step));
    if (scene.crossing) features.push(cross(scene.crossing));
    if (scene.source) features.push(source(scene.source));
    this.player?.load({}); // It may be playing.
    const player = (this.player = new Player(features));
    player.element.classList.toggle("scripted", scene.scripted);
    fill(this.element, player.element);
    player.load(scene);
    player.learn({ optimum: scene.optimum });
    player.setMode(scene.mode);
    return player;
  }
}
