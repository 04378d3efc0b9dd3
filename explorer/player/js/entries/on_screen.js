/** The entry point that tells the Save menu what only the browser knows: the step on screen, and the tour. */
/** @import {Host} from "../component.js" */
import { sharedStore } from "../session/store.js";
import { sharedShelf } from "../tours/shelf.js";

/** @param {Host<{step: number, tour: string}>} host Its data is what the server has heard. */
export function main({ data, setStateValue }) {
  const [{ step }, { tour }] = [sharedStore(), sharedShelf().present];
  const now = { step, tour: tour.moments.length ? JSON.stringify(tour) : "" };
  if (now.step !== data.step || now.tour !== data.tour) setStateValue("now", now);
}
