/** The entry point of the player beside a reduction on the Learn page. */
/** @import {Host} from "../component.js" */
import { keep } from "../component.js";
import { LessonPlayer } from "../lessons/lesson_player.js";

/** @param {Host<string>} host Its data is a scene as JSON. The player starts afresh when that changes. */
export function main(host) {
  const lesson = keep(host, "lesson", () => Object.assign(new LessonPlayer(), { shown: "" }));
  if (lesson.shown !== host.data) lesson.show(JSON.parse(host.data));
  lesson.shown = host.data;
}
