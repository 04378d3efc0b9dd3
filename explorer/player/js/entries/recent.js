/** The entry point of the Open menu's list of drawings that this browser keeps. */
/** @import {Host} from "../component.js" */
import { button, download, fill, html } from "../dom.js";
import { restoreRequest } from "../session/autosave.js";
import { sharedStore } from "../session/store.js";
import { forget, recordText, records } from "../session/storage.js";
import { count, listing } from "../words.js";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {Host<unknown>} host */
export function main({ parentElement }) {
  const store = sharedStore();

  /** @param {ReturnType<typeof records>[number]} record */
  function row({ key, readable, name, names, edges, time }) {
    const when = time > 0 && time < 8e15 ? WHEN.format(time) : "";
    const size = `${count(names.length, "vertex", "vertices")}, ${count(edges, "edge")}`;
    const facts = [readable ? size : "Damaged, or from a newer release", when];
    const title = html("b", {}, name || (readable ? "Untitled" : "Unreadable"));
    const lines = [listing(names), facts.filter(Boolean).join(" · ")].map((text) =>
      html("small", { title: text }, text),
    );
    const about = html("span", {}, title, ...lines);
    if (key === store.history.present?.openGraph.key)
      return html("p", {}, about, html("small", {}, "On screen"));
    const first = readable
      ? button("Open", () => store.request(restoreRequest(key)))
      : button("Download", () => download(new Blob([recordText(key) ?? ""]), "saved-drawing.txt"));
    // The one thing that Undo cannot bring back takes a second click.
    const second = button("Forget", (event) => {
      if (second.textContent === "Forget") second.textContent = "Really forget";
      else if (event.detail < 2) {
        forget(key);
        store.autosave.save(false);
        show();
      }
    });
    return html("p", { "data-saved": name }, about, first, second);
  }

  function show() {
    const rows = records().filter(({ edited }) => edited);
    const none =
      !rows.length && html("small", {}, "Whatever you open, paste or draw on is kept here, in this browser.");
    fill(parentElement, html("div", { class: "ftgs-menu" }, none, ...rows.map(row)));
  }

  store.watchers.set("recent", () => parentElement.isConnected && show());
  show();
}
