/** Building elements. Strings always become text nodes, so a user's text is never read as markup. */

/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */
/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Set attributes where they differ. Null, undefined and false remove one.
 * @param {Element} element
 * @param {Attributes} attributes
 */
export function set(element, attributes) {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === null || value === undefined || value === false) {
      element.removeAttribute(name);
      continue;
    }
    const text = value === true ? "" : String(value);
    if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

/**
 * Replace an element's children, leaving out the empty ones.
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function html(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  set(element, attributes);
  fill(element, ...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {SVGElementTagNameMap[Tag]}
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  set(element, attributes);
  if (children.length) fill(element, ...children);
  return element;
}

/**
 * @param {Child | Child[]} content
 * @param {(event: MouseEvent) => void} action
 * @param {Attributes} attributes
 */
export function button(content, action, attributes = {}) {
  const element = html("button", { type: "button", class: "button", ...attributes }, ...[content].flat());
  element.addEventListener("click", action);
  return element;
}

/**
 * @param {string} outline Path data in a box of 24 by 24, to be stroked.
 */
export function icon(outline) {
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: outline }),
  );
}

/**
 * @param {string} outline
 * @param {string} label
 * @param {(event: MouseEvent) => void} action
 * @param {string} [key] The keyboard shortcut, for the tooltip.
 */
export function iconButton(outline, label, action, key) {
  const title = key ? `${label} (${key})` : label;
  return button(icon(outline), action, { class: "button square", "aria-label": label, title });
}

/** A paragraph of lesser weight. */
export function quiet(text = "") {
  return html("p", { class: "quiet" }, text);
}

/**
 * @param {Attributes} attributes
 * @param {string} caption
 * @param {string[]} columns
 * @param {HTMLElement} body
 */
export function captionedTable(attributes, caption, columns, body) {
  const heads = html("tr", {}, ...columns.map((name) => html("th", { scope: "col" }, name)));
  return html("table", attributes, html("caption", {}, caption), html("thead", {}, heads), body);
}

/**
 * A titled part of the inspector that opens on request.
 * @param {string} title
 * @param {Child[]} children
 */
export function fold(title, ...children) {
  return html("details", { class: "fold" }, html("summary", {}, title), ...children);
}

/**
 * A titled dialog, which keeps its keys from the player behind it.
 * @param {string} title
 * @param {Child[]} children
 */
export function modal(title, ...children) {
  const element = html("dialog", { "aria-label": title }, html("h3", {}, title), ...children);
  element.addEventListener("keydown", (event) => event.stopPropagation());
  return element;
}

/**
 * A name in letters that any file system takes.
 * @param {string} name
 */
export function fileStem(name, otherwise = "graph") {
  const letters = name.replace(/[^\p{L}\p{N}_]+/gu, "-");
  return letters.slice(0, 60).replace(/^-|-$/g, "") || otherwise;
}

/**
 * Have the browser save a file.
 * @param {Blob} file
 * @param {string} name
 */
export function download(file, name) {
  const href = URL.createObjectURL(file);
  html("a", { href, download: name }).click();
  // Some browsers read the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
