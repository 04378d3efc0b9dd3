/** An exported page keeps its place in its address, so that a reload, a bookmark or a link returns there. */

const PAUSE_MS = 150;
let timer = 0;

/** @param {string} name */
export function numberInAddress(name) {
  const digits = new URLSearchParams(location.hash.slice(1)).get(name) ?? "";
  return /^\d+$/.test(digits) ? Number(digits) : null;
}

/**
 * @param {string} name
 * @param {number} number
 */
export function keepInAddress(name, number) {
  // A notebook's frame has no address, and Safari throws at a hundred changes in a few seconds.
  if (!/^(https?|file):$/.test(location.protocol)) return;
  const keep = () => history.replaceState(null, "", `#${name}=${number}`);
  if (timer) clearTimeout(timer);
  else keep();
  timer = window.setTimeout(() => ((timer = 0), keep()), PAUSE_MS);
}
