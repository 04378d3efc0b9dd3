/** The entry point of an exported page. */
/** @import {Content, Facts} from "../player.js" */
import { FEATURES } from "../features.js";
import { Player } from "../player.js";
import { keepInAddress, numberInAddress } from "../tours/address.js";

/**
 * @param {HTMLElement} parent
 * @param {{content: Content, facts: Facts}} data
 */
export function main(parent, { content, facts }) {
  const player = new Player(FEATURES);
  parent.append(player.element);
  player.load({ ...content, step: numberInAddress("step") ?? content.step });
  player.on("step", () => keepInAddress("step", player.playback?.index ?? 0));
  player.learn(facts);
  if (window === window.top) player.focus();
}
