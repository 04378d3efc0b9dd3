/** The claims at this step: the paper's, as the library has checked them, and a plugin's own. */
/** @import {Pane} from "./debug.js" */
/** @import {Player} from "../player.js" */
/** @import {Check} from "../types.js" */
import { button, fill, html, quiet, set } from "../dom.js";
import { count } from "../words.js";
import { stepLink } from "./steps.js";

const MOST_BREAKS_LISTED = 20;

/**
 * The run's broken checks, earliest first.
 * @param {Player} player
 */
export function brokenChecks({ run }) {
  return (run?.checks ?? []).filter((check) => check.witness).sort((a, b) => a.from - b.from);
}

/**
 * The steps at which a claim breaks or the run fails, earliest first.
 * @param {Player} player
 */
export function faultySteps(player) {
  const end = player.run?.result.status === "failed" ? [player.run.steps.length - 1] : [];
  return [...new Set([...brokenChecks(player).map((check) => check.from), ...end])];
}

/**
 * @param {Player} player
 * @returns {Pane}
 */
export function claimsPane(player) {
  const element = html("div", { class: "claims" });
  const stepNow = () => player.playback?.index ?? -1;
  /** @param {Check} check */
  const applies = ({ from, to }) => from <= stepNow() && stepNow() <= to;
  /** @param {Check} check */
  const titleOf = (check) => player.run?.claims[check.claim].title;

  /** @param {Check} check */
  function row(check) {
    const { witness, text, claim } = check;
    const cite = player.run?.claims[claim].cite;
    return html(
      "li",
      { "data-claim": claim, "data-holds": String(!witness) },
      html("b", { role: "img", "aria-label": witness ? "Broken" : "Holds" }, witness ? "✗" : "✓"),
      html("span", {}, titleOf(check), " ", cite && html("cite", {}, cite), text && html("small", {}, text)),
    );
  }

  function update() {
    const { checks = [], claims = {} } = player.run ?? {};
    const here = checks.filter(applies).sort((a, b) => Number(!a.witness) - Number(!b.witness));
    const broken = brokenChecks(player);
    const elsewhere = broken.filter((check) => check.from !== stepNow());
    const next = checks.map((check) => check.from).filter((from) => from > stepNow());
    const total = count(Object.keys(claims).length, "claim");
    const claimsComeLater = !here.length && next.length > 0;
    const allHold = checks.length > 0 && !broken.length;
    fill(
      element,
      html("ul", {}, ...here.map(row)),
      claimsComeLater && stepLink(player, Math.min(...next), "Go to the next step with a claim"),
      !checks.length && quiet("This run got to no step that a claim is about."),
      elsewhere.length > 0 && html("h3", {}, "Where claims break"),
      ...elsewhere.slice(0, MOST_BREAKS_LISTED).map((check) => stepLink(player, check.from, titleOf(check))),
      allHold && quiet(`Over the whole run: ${total} checked, none broken.`),
    );
  }

  player.on("compose", (picture) => {
    if (!player.mode.panel.contains(element)) return;
    for (const { witness } of brokenChecks(player).filter(applies)) {
      for (const vertex of witness?.vertices ?? []) picture.put("vertex", vertex, "witness");
      for (const edge of witness?.edges ?? []) picture.put("edge", edge, "witness");
    }
  });
  return { title: "Claims", element, update };
}

/**
 * Say in the Run mode that the run failed, or broke a claim.
 * @param {Player} player
 * @param {(step: number) => void} inspect
 */
export function alarm(player, inspect) {
  const part = html("div", { class: "alarm", "data-alarm": true });
  player.runMode.panel.prepend(part);
  player.on("load", () => {
    const { run } = player;
    const [first] = brokenChecks(player);
    const failed = run?.result.status === "failed";
    if (!run || !(failed || first)) return fill(part);
    const claim = first && first.claim !== "verified" ? run.claims[first.claim] : null;
    // A plugin's own claim says nothing about the bounds that the library has proven.
    const unproven = failed || brokenChecks(player).some((check) => !run.claims[check.claim].own);
    const breach = claim ? `This run breaks the claim “${claim.title}”` : "";
    const text = failed
      ? [breach, run.result.message].filter(Boolean).join(". Then: ")
      : `${breach}${unproven ? ", so its bounds are not proven" : ""}.`;
    set(part, { "data-unproven": unproven });
    const [step] = faultySteps(player);
    const link = button("Show where ›", () => inspect(step), { class: "link-button" });
    fill(part, `✗ ${text} `, link);
  });
}
