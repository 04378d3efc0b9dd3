/** @import {Breakpoints, Sort} from "./breakpoints.js" */
/** @import {Pane} from "./debug.js" */
/** @import {Player} from "../player.js" */
import { button, fill, fold, html, set } from "../dom.js";
import { kindName } from "./steps.js";

/**
 * The pseudocode, the kinds of event and the claims, each a switch with the number of its steps.
 * @param {Player} player
 * @param {Breakpoints} stops
 * @returns {Pane}
 */
export function breakpointPane(player, stops) {
  const [switches, elements] = [html("div"), html("div")];
  const clear = button("Clear all", () => stops.clear(), { class: "link-button" });
  const element = html("div", { class: "breakpoints" }, elements, switches, clear);
  let built = {};

  /**
   * @param {Sort} sort
   * @param {string} name
   * @param {string} text
   * @param {number} hits
   */
  function toggle(sort, name, text, hits, indent = 0) {
    const attributes = { class: "breakpoint", "data-sort": sort, "data-break": name, disabled: !hits };
    const content = [html("span", {}, text), html("small", { title: "Steps" }, String(hits))];
    return button(content, () => stops.toggle(sort, name), { ...attributes, style: `--indent:${indent}` });
  }

  function build() {
    const { steps = [], listings = [], checks = [], claims = {} } = player.run ?? {};
    /** @type {Map<string, number>[]} */
    const [onLine, ofKind, ofClaim] = [new Map(), new Map(), new Map()];
    for (const { claim } of checks) ofClaim.set(claim, (ofClaim.get(claim) ?? 0) + 1);
    for (const { line, kind } of steps) {
      if (line) onLine.set(line, (onLine.get(line) ?? 0) + 1);
      ofKind.set(kind, (ofKind.get(kind) ?? 0) + 1);
    }
    const [main, ...inner] = listings.map(({ lines }) =>
      lines.map(({ id, text, indent }) => toggle("lines", id, text, onLine.get(id) ?? 0, indent)),
    );
    const kinds = [...ofKind].map(([kind, hits]) => toggle("kinds", kind, kindName(kind), hits));
    const checked = [...ofClaim].map(([claim, hits]) => toggle("claims", claim, claims[claim].title, hits));
    fill(
      switches,
      ...main,
      main.length ? fold("Kinds of event", ...kinds) : html("div", {}, ...kinds),
      checked.length > 0 && fold("Where a claim is checked", ...checked),
      ...inner.map((lines, place) => fold(listings[place + 1].title, ...lines)),
    );
  }

  function update() {
    if (built !== player.graph) build();
    built = player.graph;
    const step = player.playback?.step;
    for (const row of switches.querySelectorAll("button")) {
      const [name, sort] = [row.dataset.break ?? "", /** @type {Sort} */ (row.dataset.sort)];
      set(row, {
        "aria-pressed": String(stops[sort].has(name)),
        "aria-current": name === (sort === "lines" ? step?.line : step?.kind) && "step",
      });
    }
    const watched = stops.elements.map((target) => {
      const remove = () => {
        stops.toggleElement(target);
        player.focus();
      };
      return button(target.name, remove, { class: "breakpoint", "aria-pressed": "true" });
    });
    fill(elements, ...watched);
    clear.hidden = !(watched.length + stops.lines.size + stops.kinds.size + stops.claims.size);
  }
  return { title: "Breakpoints", element, update };
}
