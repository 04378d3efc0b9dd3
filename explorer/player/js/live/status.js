/** @import {Session} from "./session.js" */
import { button, html, set, write } from "../dom.js";

/** Shorter work is over before it could be read about. */
const QUIET_MS = 700;

/**
 * What Python is doing, with Cancel or the way to go on. It shows only while there is something to say.
 * @param {Session} session
 */
export function status(session) {
  const { store } = session;
  const text = html("span");
  let act = () => {};
  const action = button("", () => act());
  const element = html("div", { class: "live-status" }, text, action);

  /** @returns {[string, string?, (() => void)?]} */
  function said() {
    const { state, progress, held } = session;
    const elapsed = performance.now() - session.since;
    if (state === "failed") return [`Python could not start. ${progress}`, "Retry", () => session.serve()];
    if (held && held.project === store.project) return [held.reason, "Run again", () => session.runAgain()];
    const awaited = session.asked.length || store.connection.pending || !session.sidebar;
    if (state === "starting") return [awaited ? "Python is starting. It will catch up with you." : ""];
    if (state === "ready" || elapsed < QUIET_MS) return [""];
    const parts = [`Running for ${Math.round(elapsed / 1000)} s`, progress];
    return [parts.filter(Boolean).join(" · "), "Cancel", () => session.cancel()];
  }

  function show() {
    const [words, label = "", chosen = () => {}] = said();
    write(text, words);
    write(action, label);
    act = chosen;
    action.hidden = !label;
    set(element, { hidden: !words, "data-python": session.state });
  }

  store.watchers.set("status", show);
  setInterval(show, 250);
  show();
  return element;
}
