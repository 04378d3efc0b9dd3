/** @import {Editor} from "./editor.js" */
import { button, fill, html, quiet } from "../dom.js";
import { EDIT_MODE } from "../session/store.js";

/**
 * One of the library's remedies, as `ftgs.remedies.offers.Offer` describes it.
 * @typedef {object} Offer
 * @property {string} name
 * @property {string} title
 * @property {string} text
 * @property {boolean} possible
 * @property {number[]} vertices
 * @property {number[]} edges
 * @property {[number, number][]} links
 */

/**
 * The ways on from a run that is infeasible or pointless, under its sentence.
 * Pointing at one shows on the graph what it would change.
 * @param {Editor} editor
 */
export function offerRemedies(editor) {
  const { player, store } = editor;
  const card = html("section", { class: "remedies", "aria-label": "Ways on", "data-remedies": true });
  player.runMode.panel.querySelector(".narration:not(.question)")?.after(card);
  /** @type {Offer[] | undefined} */
  let listed;

  /**
   * @param {Offer} offer
   * @param {boolean} first
   */
  function entry(offer, first) {
    const { name, title, text } = offer;
    if (name === "failed") return quiet(text);
    if (!offer.possible) return quiet(`“${title}” cannot help. ${text}`);
    const apply = () => store.request({ kind: "remedy", value: name, title });
    return player.lights(choice(name, title, text, apply, first), () => offer);
  }

  /**
   * @param {string} name
   * @param {string} title
   * @param {string} text
   * @param {() => void} action
   */
  function choice(name, title, text, action, first = false) {
    function choose() {
      player.focus();
      // The card lingers until the server has answered, and a second click would meet another graph.
      if (!store.connection.waiting.length && editor.drawing === store.project?.drawing) action();
    }
    const element = button("", choose, { class: first ? "remedy first" : "remedy", "data-remedy": name });
    element.append(html("b", {}, title), html("span", {}, text));
    return element;
  }

  function enterVertexCosts() {
    player.setMode(EDIT_MODE);
    editor.openTable("Vertices");
    /** @type {HTMLElement | null} */ (player.element.querySelector(".vertex-table input.number"))?.focus();
  }

  function list() {
    const { remedies = [], pointless } = player.facts;
    fill(
      card,
      pointless && remedies.length > 0 && html("p", {}, pointless),
      ...remedies.map((offer, place) => entry(offer, !place)),
      remedies.some(({ name }) => name === "vertex-costs") &&
        choice("enter", "Enter vertex costs", "Opens the table of vertices.", enterVertexCosts),
    );
  }

  player.on("paint", () => {
    const { playback, facts } = player;
    if (facts.remedies !== listed) list();
    listed = facts.remedies;
    // In between, the panel is needed for the run itself.
    card.hidden = !["Infeasible", "Start", "Finished"].includes(playback?.step.kind ?? "");
  });
  player.on("compose", (picture) => {
    const pointed = listed?.find((offer) => offer === player.lit);
    for (const [u, v] of pointed?.links ?? []) picture.put("link", `${u}-${v}`, "style", "proposal");
  });
}
