/** The entry point of the live page: Explore, with a worker in place of the server. */
/** @import {Opening} from "../live/beforehand.js" */
import { button, fold, html, quiet, set } from "../dom.js";
import { FEATURES } from "../features.js";
import { codeTab } from "../live/code.js";
import { offerLessons } from "../lessons/in_live_page.js";
import { menu } from "../live/menu.js";
import { openMenu } from "../live/open_menu.js";
import { saveMenu, shareMenu } from "../live/save_menu.js";
import { Session } from "../live/session.js";
import { sidebar } from "../live/sidebar.js";
import { status } from "../live/status.js";
import { sharedStore } from "../session/store.js";
import { ExplorePlayer } from "./explore_player.js";

/**
 * @param {HTMLElement} parent
 * @param {{opening: Opening, formats: [string, string, string][], about: string, licences: string[][],
 *   starters: [string, string][]}} data
 */
export function main(parent, { opening, formats, about, licences, starters }) {
  const store = sharedStore();
  const session = new Session(store, opening);
  const explore = new ExplorePlayer(FEATURES, () => session.waiting);
  if (opening.tour) explore.touring.shelf.adopt(opening.id, JSON.parse(opening.tour));
  const blank = button("New", () => session.ask("open_sample", null));
  const menus = [openMenu(session), blank, saveMenu(session, formats), shareMenu(session)];
  const credits = menu("About", () => [
    quiet(`${about} All of it runs in your browser, and nothing is sent anywhere.`),
    quiet("Compare, Experiment, Table 1, the gallery, workbooks and larger graphs are in the full app."),
    ...licences.map(([title, text]) => fold(title, html("pre", {}, text))),
  ]);
  set(credits, { class: "link-button" });
  // On a narrow screen the sidebar is a bar, which opens over the player.
  const toggle = button("Graph and algorithm", () => {
    set(toggle, { "aria-expanded": String(toggle.ariaExpanded !== "true") });
  });
  set(toggle, { "aria-expanded": "false" });
  const controls = sidebar(session, html("div", { class: "menus" }, ...menus));
  const lessons = offerLessons(parent, explore.player);
  const side = html(
    "aside",
    { class: "ftgs live-sidebar" },
    html("header", {}, html("h1", {}, "FTGS Explorer"), toggle),
    html("div", { class: "live-controls" }, controls, html("footer", { class: "row" }, lessons, credits)),
  );
  const news = html("div", { class: "ftgs live-news" }, status(session), store.banner.element);
  parent.append(side, explore.element, news);
  codeTab(explore.player, session, starters);
  explore.show();
  // The worker's files come after this script in the page.
  addEventListener("DOMContentLoaded", () => session.serve());
}
