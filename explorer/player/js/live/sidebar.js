/** @import {Session} from "./session.js" */
import { fill, fold, html, quiet } from "../dom.js";

/**
 * @typedef {object} Choice One control, as `explorer.session.choices.Choice` describes it.
 * @property {string} name
 * @property {string} title
 * @property {"segments" | "list" | "switch" | "number"} kind
 * @property {any} value
 * @property {any} default
 * @property {string[]} help
 * @property {[value: string, label: string][]} options
 * @property {string} warning
 *
 * @typedef {object} Sidebar
 * @property {string} problem
 * @property {Choice[]} up_front
 * @property {Choice[]} more
 * @property {boolean} unfolded
 * @property {[key: string, name: string][]} samples
 * @property {string | null} sample The one on screen.
 * @property {string[]} notices What was assumed in opening the graph.
 */

/**
 * @param {Pick<Choice, "name" | "title" | "kind" | "value" | "options"> & Partial<Choice>} choice
 * @param {(value: unknown) => void} take
 */
function control(choice, take) {
  const { name, title, kind, value, options, help = [], warning } = choice;
  const about = { title: help.join("\n"), "data-choice": name };
  /** @type {HTMLElement} */
  let element;
  if (kind === "segments") {
    const segments = options.map(([one, label]) =>
      html("label", {}, html("input", { type: "radio", name, value: one, checked: one === value }), label),
    );
    element = html("fieldset", about, html("legend", {}, title), ...segments);
  } else if (kind === "list") {
    const items = options.map(([one, label]) =>
      html("option", { value: one, selected: one === value }, label),
    );
    element = html("label", about, title, html("select", { name }, ...items));
  } else if (kind === "switch") {
    element = html("label", about, html("input", { type: "checkbox", name, checked: value }), title);
  } else {
    const limits = choice.default === null ? { min: 0, step: "any", placeholder: "The paper's" } : {};
    element = html("label", about, title, html("input", { type: "number", name, value, ...limits }));
  }
  element.addEventListener("change", (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (kind === "switch") take(input.checked);
    else if (kind !== "number") take(input.value);
    else if (input.reportValidity()) take(input.value ? Number(input.value) : choice.default);
  });
  return html("div", {}, element, warning && html("p", { class: "warning", role: "alert" }, warning));
}

/**
 * The sample picker, the menus, and the choices of variant, algorithm and routines.
 * @param {Session} session
 * @param {HTMLElement} menus
 */
export function sidebar(session, menus) {
  const [picker, front] = [html("div"), html("div", { class: "choices" })];
  const more = fold("More options");
  const element = html("div", { class: "choices" }, picker, menus, front, more);
  const ask = (/** @type {string} */ method, /** @type {unknown[]} */ ...values) =>
    session.ask(method, ...values).catch((error) => session.store.banner.warn("choice", error.message));
  const draw = (/** @type {Choice} */ choice) =>
    control(choice, (value) => ask("choose", choice.name, value));
  let drawn = "";

  function show() {
    const data = session.sidebar;
    // A choice that Python has not heard yet stays as the user left it.
    if (JSON.stringify(data) === drawn || session.asked.length) return;
    drawn = JSON.stringify(data);
    more.hidden = !data;
    if (!data) return;
    const focused = element.contains(document.activeElement) && document.activeElement?.getAttribute("name");
    /** @type {[string, string][]} */
    const options = data.sample ? data.samples : [["", "Choose a sample"], ...data.samples];
    const samples = { name: "sample", title: "Sample", value: data.sample ?? "", options };
    fill(
      picker,
      control({ ...samples, kind: "list" }, (key) => key && ask("open_sample", key)),
    );
    const { notices } = data;
    fill(
      front,
      notices.length > 0 &&
        fold(`Assumed in opening (${notices.length})`, ...notices.map((one) => quiet(one))),
      html("b", {}, data.problem),
      ...data.up_front.map(draw),
    );
    fill(more, more.firstChild, html("div", { class: "choices" }, ...data.more.map(draw)));
    more.open ||= data.unfolded;
    const again = focused && element.querySelector(`[name=${focused}]:not([type=radio]:not(:checked))`);
    if (again instanceof HTMLElement) again.focus();
  }

  session.store.watchers.set("sidebar", show);
  show();
  return element;
}
