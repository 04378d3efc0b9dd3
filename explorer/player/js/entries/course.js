/** The entry point of a lesson on the Learn page. The server keeps the address, and sends the part there. */
/** @import {Host} from "../component.js" */
import { keep } from "../component.js";
import { CourseView } from "../lessons/course.js";

/** @param {Host<string>} host Its data is a part and the places around it, as JSON. */
export function main(host) {
  const course = keep(host, "course", () => new CourseView({ editsSources: true }));
  course.go = ({ lesson, key }) => host.setTriggerValue?.("place", [lesson, key]);
  course.explore = (link) => host.setTriggerValue?.("link", link);
  const { part, places } = JSON.parse(host.data);
  course.show(part, places);
}
