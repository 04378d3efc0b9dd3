/** @import {Attributes} from "../dom.js" */
/** @import {Player} from "../player.js" */
/** @import {Elements, Mention, Point, Target} from "../types.js" */
import TERMS from "../../terms.json" with { type: "json" };
import { MARKS, hueClass, themed } from "../canvas/marks.js";
import { lookOfEdge } from "../canvas/shapes.js";
import { button, fill, html, set } from "../dom.js";

/** The terms that a sentence explains on request. The rest of the glossary is everyday words and single letters. */
const EXPLAINED = Object.values(TERMS)
  .flat()
  .flatMap((term) => ("inSentences" in term ? [term] : []))
  .map((term) => ({ ...term, finder: new RegExp(`(?<![\\w-])(?:${term.inSentences})(?![\\w′-])`) }));
const LONGEST_UNBROKEN_NAME = 18;

/**
 * The step's sentence, linked to the picture. A name takes the look of what it names, and pointing at
 * either lights the other. A term opens its definition.
 */
export class Sentence {
  /**
   * @param {Player} player
   * @param {Attributes} attributes
   */
  constructor(player, attributes) {
    this.player = player;
    this.element = html("p", attributes);
    this.definition = html("p", { class: "definition" });
    /** @type {{mention: Mention, node: HTMLElement}[]} */
    this.names = [];
    this.stale = true;
    player.on("step", () => (this.stale = true));
    player.on("paint", () => this.stale && player.mode.panel.contains(this.element) && this.write());
    player.on("hover", (target, point) => this.light(target, point));
  }

  write() {
    const { playback, notice } = this.player;
    const letters = [...(playback?.step.text ?? notice)];
    const unexplained = new Set(playback ? EXPLAINED : []);
    const slice = (/** @type {number} */ from, /** @type {number} */ to) => letters.slice(from, to).join("");
    /** @type {(Node | string)[]} */
    const parts = [];
    let done = 0;
    this.names = (playback?.step.mentions ?? []).map((mention) => {
      const node = this.name(mention, slice(mention[0], mention[1]));
      parts.push(...this.withTerms(slice(done, mention[0]), unexplained), node);
      done = mention[1];
      return { mention, node };
    });
    fill(this.element, ...parts, ...this.withTerms(slice(done, letters.length), unexplained));
    this.definition.remove();
    this.stale = false;
  }

  /**
   * @param {Mention} mention
   * @param {string} text
   */
  name(mention, text) {
    const { graph, canvas, picture } = this.player;
    const [, , kind, element] = mention;
    const node = html("b", { class: "mention", "data-mention": kind }, text);
    const group = kind === "group" ? element : kind === "vertex" ? graph.groupsOf[element][0] : undefined;
    if (group !== undefined) node.classList.add(hueClass(group), "of-group");
    if (text.length <= LONGEST_UNBROKEN_NAME) node.classList.add("whole");
    const badge = ["blocking", "lca", "helper"].find((id) => canvas.shapes.has(`${id} ${element}`));
    const look =
      kind === "edge" ? lookOfEdge(canvas.shapes, element) : kind === "vertex" && MARKS[badge ?? ""];
    if (look) node.style.color = themed(look.colour ?? look.fill);
    if (kind === "set")
      node.style.background = themed(MARKS[picture.get("set", element, "style") ?? "past"].fill);
    return this.player.lights(node, () => this.elementsOf(mention));
  }

  /**
   * @param {Mention} mention
   * @returns {Elements}
   */
  elementsOf([, , kind, element]) {
    const { graph, playback } = this.player;
    if (kind === "group") return { group: element, vertices: graph.groups[element].members };
    if (kind === "set") return { set: element, vertices: playback?.members(element) };
    return { [kind === "edge" || kind === "route" ? "edges" : "vertices"]: [element].flat() };
  }

  /**
   * Text in which the first use of each term is a button.
   * @param {string} text
   * @param {Set<(typeof EXPLAINED)[number]>} unexplained
   * @returns {(Node | string)[]}
   */
  withTerms(text, unexplained) {
    const found = [...unexplained].flatMap((term) => {
      const match = term.finder.exec(text);
      return match ? [{ term, at: match.index, word: match[0] }] : [];
    });
    if (!found.length) return [text];
    const [{ term, at, word }] = found.sort((a, b) => a.at - b.at);
    unexplained.delete(term);
    const opener = button(word, () => this.define(opener, term), {
      class: "term",
      title: term.meaning,
      "aria-expanded": "false",
    });
    // A button may be broken from the mark that follows it.
    const [rest, stop] = [
      text.slice(at + word.length),
      /^[.,:;]/.exec(text.slice(at + word.length))?.[0] ?? "",
    ];
    const whole = html("span", { class: "whole" }, opener, stop);
    return [text.slice(0, at), whole, ...this.withTerms(rest.slice(stop.length), unexplained)];
  }

  /**
   * @param {HTMLElement} opener
   * @param {{name: string, meaning: string}} term
   */
  define(opener, { name, meaning }) {
    const opens = opener.getAttribute("aria-expanded") === "false";
    for (const other of this.element.querySelectorAll(".term")) {
      set(other, { "aria-expanded": String(opens && other === opener) });
    }
    if (!opens) return this.definition.remove();
    this.element.after(this.definition);
    this.player.announce(`${name}: ${meaning}`, this.definition);
  }

  /**
   * Light the names of what the pointer is on in the picture.
   * @param {Target | null} target
   * @param {Point | null} point
   */
  light(target, point) {
    const region = !target && point ? this.player.canvas.regions.hit(point) : undefined;
    for (const { mention, node } of this.names) {
      const { set: number, vertices, edges } = this.elementsOf(mention);
      const listed = number === undefined && target && (target.kind === "edge" ? edges : vertices);
      const isSet = number !== undefined && number === region?.outline.number;
      node.classList.toggle("lit", isSet || Boolean(listed && listed.includes(target.index)));
    }
  }
}
