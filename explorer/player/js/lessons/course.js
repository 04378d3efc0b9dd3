/** The lessons in a page without Streamlit. A guide leads through their parts as through a tour's moments. */
/** @import {Scene} from "./lesson_player.js" */
/** @import {Stop} from "../tours/guide.js" */
import { button, fill, fold, html, quiet, set } from "../dom.js";
import { Guide } from "../tours/guide.js";
import { LessonPlayer } from "./lesson_player.js";

/**
 * What `explorer/lessons/course.py` makes.
 * @typedef {any[]} Rich Formatted text: strings, and elements as `[tag, ...children]`.
 * @typedef {{run: number, fields: Scene, link: string}} Shown `link` is the share link's fragment.
 * @typedef {{label: string, reply: Rich, right: boolean | null, scene: Shown | null}} Choice
 *
 * @typedef {object} PartFields
 * @property {string} lesson
 * @property {string} key
 * @property {string} title
 * @property {string} cite
 * @property {Rich} text
 * @property {Shown | null} scene Without one, it opens on its first choice.
 * @property {Choice[]} choices
 * @property {Rich} solution
 * @property {Rich} terms
 *
 * @typedef {PartFields & Stop} Part
 * @typedef {{lessons: [key: string, title: string][], parts: Part[], runs: string[]}} Course
 */

/** @type {(rich: Rich) => (Node | string)[]} */
const nodesOf = (rich) =>
  rich.map((one) => (typeof one === "string" ? one : html(one[0], {}, ...nodesOf(one.slice(1)))));

export class CourseView {
  /**
   * @param {Course} course
   * @param {(part: Part) => void} onPart
   */
  constructor(course, onPart) {
    this.course = course;
    this.lesson = new LessonPlayer();
    /** @type {Map<Part, Choice>} */
    this.chosen = new Map();
    /** @type {Shown | null} */
    this.shown = null;
    /** @type {Guide<Part>} */
    this.guide = new Guide((part) => {
      this.picker.value = part.lesson;
      this.guide.words.parentElement?.scrollTo(0, 0);
      this.play(part);
      onPart(part);
    }, "part");
    this.guide.moments = course.parts;
    this.guide.wordsOf = (part) => this.wordsOf(part);
    this.guide.chapterOf = ({ lesson }) => course.parts.filter((part) => part.lesson === lesson);
    // On the full screen there is no text to turn.
    this.guide.leads = () => !this.lesson.element.querySelector(".presenting");
    const options = course.lessons.map(([value, title], at) =>
      html("option", { value }, `${at + 1} ${title}`),
    );
    this.picker = html("select", { "aria-label": "Lesson" }, ...options);
    this.picker.addEventListener("change", () => this.open(this.picker.value, ""));
    const leave = button("‹ Explore", () => (location.hash = ""));
    const take = button("Open in Explore", () => (location.hash = this.shown?.link ?? ""), {
      class: "link-button take",
    });
    this.guide.back.before(take);
    set(this.guide.element, { "aria-label": "Lesson’s text" });
    const head = html("div", { class: "row" }, leave, this.picker);
    const side = html("div", { class: "ftgs course-text" }, head, this.guide.element);
    side.addEventListener("keydown", (event) => {
      if (event.target === this.picker || event.altKey || !/^(Arrow(Left|Right)|Page)/.test(event.key))
        return;
      event.preventDefault();
      this.lesson.player?.keys.get(event.key)?.();
    });
    this.element = html("div", { class: "course" }, side, this.lesson.element);
  }

  /**
   * Show a part, or else the first of its lesson, or else the very first.
   * @param {string} lesson
   * @param {string} key
   */
  open(lesson, key) {
    const { parts } = this.course;
    const own = parts.filter((part) => part.lesson === lesson);
    const index = parts.indexOf(own.find((part) => part.key === key) ?? own[0] ?? parts[0]);
    if (index !== this.guide.index || !this.shown) this.guide.go(index);
  }

  /** @param {Part} part */
  choiceIn(part) {
    const asks = part.choices.some(({ right }) => right);
    return this.chosen.get(part) ?? (asks ? undefined : part.choices[0]);
  }

  /** @param {Part} part */
  sceneOf(part) {
    return /** @type {Shown} */ (this.choiceIn(part)?.scene ?? part.scene);
  }

  /** @param {Part} part */
  play(part) {
    this.shown = this.sceneOf(part);
    const player = this.lesson.show({
      ...this.shown.fields,
      run: JSON.parse(this.course.runs[this.shown.run]),
    });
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
      part.cite && quiet(part.cite),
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
      this.chosen.set(part, choice);
      this.ask(part, answers);
      /** @type {HTMLElement} */ (answers.querySelector("[aria-pressed=true]")).focus();
      answers.scrollIntoView({ block: "nearest" });
      if (this.sceneOf(part) !== this.shown) this.play(part);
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
