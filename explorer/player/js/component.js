/** What every Streamlit component of ours needs. */

/**
 * What Streamlit hands a component each time its data or the theme changes.
 * @template Data
 * @typedef {object} Host
 * @property {Data} data
 * @property {string} key
 * @property {HTMLElement} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 * @property {(name: string, value: unknown) => void} [setTriggerValue] Its value lasts for one rerun.
 */

/** @type {Map<string, any>} */
const kept = (Object(window).ftgsComponents ??= new Map());

/**
 * The object made for a key, placed in its host. Streamlit may remount a component at any rerun,
 * so the object lives on the window and its element moves to the new parent with its state intact.
 * @template {{element: HTMLElement}} Kept
 * @param {Host<unknown>} host
 * @param {string} key
 * @param {() => Kept} make
 * @returns {Kept}
 */
export function keep({ parentElement }, key, make) {
  if (!kept.has(key)) kept.set(key, make());
  const found = kept.get(key);
  if (found.element.parentElement !== parentElement) parentElement.append(found.element);
  return found;
}

/**
 * A dialog lies outside the element on which Streamlit sets the theme.
 * @param {HTMLElement} element
 */
export function takeAppTheme(element) {
  const app = document.querySelector(".stApp") ?? document.body;
  element.style.colorScheme = getComputedStyle(app).colorScheme;
}
