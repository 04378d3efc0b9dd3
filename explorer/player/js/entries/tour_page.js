/** The entry point of a tour's offline page, which holds the runs of its moments. */
/** @import {Content, Facts} from "../player.js" */
/** @import {Stop} from "../tours/guide.js" */
import { write } from "../dom.js";
import { FEATURES } from "../features.js";
import { Player } from "../player.js";
import { keepInAddress, numberInAddress } from "../tours/address.js";
import { Guide } from "../tours/guide.js";

/**
 * @param {HTMLElement} parent
 * @param {object} data
 * @param {string} data.title
 * @param {{content: Content, facts: Facts, land: number}[]} data.runs
 * @param {string[]} data.lands
 * @param {(Stop & {run: number})[]} data.moments
 */
export function main(parent, { title, runs, lands, moments }) {
  const player = new Player(FEATURES);
  let loaded = -1;
  /** @type {Guide<(typeof moments)[number]>} */
  const guide = new Guide((moment) => {
    if (moment.run !== loaded) {
      const { content, facts, land } = runs[moment.run];
      player.learn({});
      player.load(content);
      player.learn({ ...facts, land: lands[land] });
    }
    loaded = moment.run;
    guide.arrive(player, moment);
    keepInAddress("moment", guide.index + 1);
  });
  write(guide.heading, title);
  player.element.prepend(guide.element);
  parent.append(player.element);
  guide.moments = moments;
  guide.watch(player);
  guide.takeStartKey(player);
  const follow = () => guide.go((numberInAddress("moment") ?? 1) - 1);
  addEventListener("hashchange", follow);
  follow();
  if (window === window.top) player.focus();
}
