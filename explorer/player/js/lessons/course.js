/** The lessons, in the app and in the live page. A guide leads through their parts as through a tour. */
/** @import {Scene} from "./lesson_player.js" */
/** @import {Stop} from "../tours/guide.js" */
import { button, fill, fold, html, quiet, set, write } from "../dom.js";
import { Guide } from "../tours/guide.js";
import { LessonPlayer } from "./lesson_player.js";

/**
 * What `explorer/lessons/course.py` makes.
 * @typedef {any[]} Rich Formatted text: strings, and elements as `[tag, ...children]`.
 * @typedef {{run: string, fields: Scene, link: string}} Shown `link` is the share link's fragment.
 * @typedef {{label: string, reply: Rich, right: boolean | null, scene: Shown | null}} Choice
 * @typedef {{lesson: string, key: string, label?: string} & Stop} Place `label` is for the button to it.
 *
 * @typedef {object} Part
 * @property {string} lesson
 * @property {string} key
 * @property {string} title
 * @property {string} cite
 * @property {Rich} text
 * @property {Shown | null} scene Without one, it opens on its first choice.
 * @property {Choice[]} choices
 * @property {Rich} solution
 * @property {Rich} terms
 * @property {string} demo The reduction whose source the reader can go on to edit.
 */

/** @type {(rich: Rich) => (Node | string)[]} */
const nodesOf = (rich) =>
  rich.map((one) => (typeof one === "string" ? one : html(one[0], {}, ...nodesOf(one.slice(1)))));

/** @type {(place: Place) => string} */
export const addressOf = ({ lesson, key }) => `lesson=${lesson}&part=${key}`;

export class CourseView {
  constructor({ editsSources = false } = {}) {
    this.editsSources = editsSources;
    /** @type {(place: Place) => void} The host puts a place in the address, and then calls `show`. */
    this.go = () => {};
    /** @type {(link: string) => void} The host opens a share link's fragment in Explore. */
    this.explore = () => {};
    this.lesson = new LessonPlayer();
    /** @type {Map<string, number>} The reader's choice in each part, by its address. */
    this.chosen = new Map();
    /** @type {Part | null} */
    this.part = null;
    /** @type {Guide<Place>} */
    const guide = (this.guide = new Guide(() => this.part && this.play(this.part), "part"));
    guide.turnTo = (index) => this.go(guide.moments[index]);
    guide.wordsOf = () => (this.part ? this.wordsOf(this.part) : []);
    guide.chapterOf = ({ lesson }) => guide.moments.filter((place) => place.lesson === lesson);
    // On the full screen there is no text to turn.
    guide.leads = () => !this.lesson.element.querySelector(".presenting");
    this.links = html("div", { class: "links" });
    guide.back.before(this.links);
    set(guide.element, { "aria-label": "Lesson’s text" });
    set(guide.earlier, { class: "button", "aria-label": null });
    set(guide.later, { class: "button primary", "aria-label": null });
    write(guide.earlier, "Previous");
    guide.element.addEventListener("keydown", (event) => {
      if (event.altKey || !/^(Arrow(Left|Right)|Page)/.test(event.key)) return;
      event.preventDefault();
      this.lesson.player?.keys.get(event.key)?.();
    });
    this.text = html("div", { class: "ftgs course-text" }, guide.element);
    this.element = html("div", { class: "course" }, this.text, this.lesson.element);
  }

  /**
   * Show a part, unless it is on screen already.
   * @param {Part} part
   * @param {Place[]} places In order: those of its lesson, and at least one more on each side that has any.
   */
  show(part, places) {
    if (this.part && addressOf(this.part) === addressOf(part)) return;
    const index = places.findIndex((place) => addressOf(place) === addressOf(part));
    const next = places[index + 1] ?? part;
    [this.part, this.guide.moments] = [part, places];
    this.guide.go(index);
    write(this.guide.later, next.label || (next.lesson === part.lesson ? "Next" : "Next lesson"));
    const link = { class: "link-button" };
    const edit = () => this.go({ lesson: "reductions", key: part.demo });
    fill(
      this.links,
      button("Open in Explore", () => this.explore(this.sceneOf(part).link), link),
      this.editsSources && part.demo && button("Edit source", edit, link),
    );
  }

  /** @param {Part} part */
  choiceIn(part) {
    const asks = part.choices.some(({ right }) => right);
    return part.choices[this.chosen.get(addressOf(part)) ?? (asks ? -1 : 0)];
  }

  /** @param {Part} part */
  sceneOf(part) {
    return /** @type {Shown} */ (this.choiceIn(part)?.scene ?? part.scene);
  }

  /** @param {Part} part */
  play(part) {
    const { fields, run } = this.sceneOf(part);
    const player = this.lesson.show({ ...fields, run: JSON.parse(run) });
    this.guide.watch(player);
    this.guide.settle(player, {});
    // The focus may have been in the old player, or in the old text.
    if (document.activeElement === document.body) player.focus();
  }

  /** @param {Part} part */
  wordsOf(part) {
    const answers = html("div", { class: "answers" });
    this.ask(part, answers);
    return [
      quiet(part.cite),
      html("h2", {}, part.title),
      ...nodesOf(part.text),
      part.choices.length > 0 && answers,
      part.solution.length > 0 && fold("Show the answer", ...nodesOf(part.solution)),
      part.terms.length > 0 && fold("Terms", ...nodesOf(part.terms)),
    ];
  }

  /**
   * Fill in a part's choices, with the reply to the one that is chosen.
   * @param {Part} part
   * @param {HTMLElement} answers
   */
  ask(part, answers) {
    const [chosen, right] = [this.choiceIn(part), part.choices.find((choice) => choice.right)];
    const choose = (/** @type {Choice} */ choice) => {
      const before = this.sceneOf(part);
      this.chosen.set(addressOf(part), part.choices.indexOf(choice));
      this.ask(part, answers);
      /** @type {HTMLElement} */ (answers.querySelector("[aria-pressed=true]")).focus();
      answers.scrollIntoView({ block: "nearest" });
      if (this.sceneOf(part) !== before) this.play(part);
    };
    const buttons = part.choices.map((one) =>
      button(one.label, () => choose(one), { "aria-pressed": String(one === chosen) }),
    );
    const tone = chosen?.right === null ? "note" : chosen?.right ? "good" : "bad";
    fill(
      answers,
      html("div", { class: "row", role: "group", "aria-label": right ? "Your answer" : "Show" }, ...buttons),
      chosen && html("div", { class: "reply", "data-tone": tone }, ...nodesOf(chosen.reply)),
      right && chosen !== right && button("Show the answer", () => choose(right), { class: "link-button" }),
    );
  }
}
