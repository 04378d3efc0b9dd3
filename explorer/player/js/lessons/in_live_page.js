/** The lessons take the live page's place while its address names one, as in `#lesson=duals&part=tight`. */
/** @import {Player} from "../player.js" */
import { button } from "../dom.js";
import { part } from "../live/python.js";
import { sharedStore } from "../session/store.js";
import { CourseView } from "./course.js";

async function readCourse() {
  const bytes = Uint8Array.from(atob(part("lessons.json")), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/**
 * @param {HTMLElement} parent It holds Explore.
 * @param {Player} player Explore's.
 * @returns {HTMLElement} A button that leads to the lessons.
 */
export function offerLessons(parent, player) {
  /** @type {Promise<CourseView> | undefined} */
  let view;
  /** @type {ChildNode[] | null} Explore, while it is off the page. */
  let aside = null;
  let last = "lesson=";
  const named = () => new URLSearchParams(location.hash.slice(1));

  /** @param {{lesson: string, key: string}} shown */
  function keepPlace({ lesson, key }) {
    last = `lesson=${lesson}&part=${key}`;
    // Back should not lead to an address that only stood for this one.
    if (named().has("part")) location.hash = last;
    else location.replace(location.href.replace(/#.*/, `#${last}`));
  }

  async function follow() {
    if (named().has("lesson")) {
      const course = await (view ??= readCourse().then((data) => new CourseView(data, keepPlace)));
      const enters = !aside && named().has("lesson");
      if (enters) {
        aside = [...parent.childNodes];
        parent.replaceChildren(course.element);
      }
      if (aside) course.open(named().get("lesson") ?? "", named().get("part") ?? "");
      if (enters) course.lesson.player?.focus();
    } else if (aside) {
      parent.replaceChildren(...aside);
      aside = null;
      sharedStore().notify();
      player.focus();
    }
  }

  const enter = () => (location.hash = last);
  const invitation = button("New to this? Learn it step by step ›", enter, {
    class: "link-button",
    hidden: true,
  });
  player.runMode.panel.querySelector("[data-sentence]")?.after(invitation);
  player.on("step", () => (invitation.hidden = player.playback?.step.kind !== "Start"));
  addEventListener("hashchange", follow);
  // The lessons come after this script in the page.
  addEventListener("DOMContentLoaded", follow);
  return button("Lessons", enter);
}
