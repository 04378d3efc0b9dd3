/** The lessons take the live page's place while its address names one, as in `#lesson=duals&part=tight`. */
/** @import {Player} from "../player.js" */
/** @import {Part} from "./course.js" */
import { button, html } from "../dom.js";
import { inviteToLearn } from "../features/opening.js";
import { part } from "../live/python.js";
import { sharedStore } from "../session/store.js";
import { addressOf, CourseView } from "./course.js";

/** Unpack the lessons that the page carries, and put a way to each of them above the text. */
async function unpack() {
  const bytes = Uint8Array.from(atob(part("lessons.json")), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  /** @type {{titles: [key: string, title: string][], parts: Part[]}} */
  const { titles, parts } = await new Response(stream).json();
  const course = new CourseView();
  const options = titles.map(([value, title], at) => html("option", { value }, `${at + 1} ${title}`));
  const picker = html("select", { "aria-label": "Lesson" }, ...options);
  picker.addEventListener("change", () => course.go({ lesson: picker.value, key: "" }));
  const leave = button("‹ Explore", () => course.explore(""));
  course.text.prepend(html("div", { class: "row" }, leave, picker));
  course.explore = (link) => (location.hash = link);
  course.go = (place) => {
    location.hash = addressOf(place);
    open();
  };

  /** Show the part in the address, or else the first of its lesson, or else the very first. */
  function open() {
    const named = new URLSearchParams(location.hash.slice(1));
    const own = parts.filter(({ lesson }) => lesson === named.get("lesson"));
    const found = own.find(({ key }) => key === named.get("part")) ?? own[0] ?? parts[0];
    picker.value = found.lesson;
    course.show(found, parts);
    return found;
  }
  return { course, open };
}

/**
 * @param {HTMLElement} parent It holds Explore.
 * @param {Player} player Explore's.
 * @returns {HTMLElement} A button that leads to the lessons.
 */
export function offerLessons(parent, player) {
  /** @type {ReturnType<typeof unpack> | undefined} */
  let unpacked;
  /** @type {ChildNode[] | null} Explore, while it is off the page. */
  let aside = null;
  let last = "lesson=problem";
  const wanted = () => location.hash.startsWith("#lesson=");

  async function follow() {
    const lessons = wanted() && (await (unpacked ??= unpack()));
    if (lessons && wanted()) {
      const enters = !aside;
      aside ??= [...parent.childNodes];
      if (enters) parent.replaceChildren(lessons.course.element);
      last = addressOf(lessons.open());
      if (enters) lessons.course.lesson.player?.focus();
    } else if (aside) {
      parent.replaceChildren(...aside);
      aside = null;
      sharedStore().notify();
      player.focus();
    }
  }

  const enter = () => (location.hash = last);
  inviteToLearn(player, button("", enter));
  addEventListener("hashchange", follow);
  // The lessons come after this script in the page.
  addEventListener("DOMContentLoaded", follow);
  return button("Lessons", enter);
}
