/** @import {Session} from "./session.js" */
/** @import {Opening} from "./beforehand.js" */
import { button, download, fileStem, html, quiet } from "../dom.js";
import { main } from "../entries/share_link.js";
import { randomId, toDocument } from "../session/project.js";
import { serverData } from "../session/server_data.js";
import { sharedShelf } from "../tours/shelf.js";
import { menu, warning } from "./menu.js";

/**
 * This page, opening on the present work. It needs no Python, so it can be saved whatever has happened.
 * @param {Session} session
 */
function copyOfPage({ store, sidebar, digest, opening: own }) {
  const [{ explore }, shelf] = [serverData, sharedShelf()];
  const fresh = explore && store.connection.isCurrent(explore.tag) ? explore : null;
  /** @type {Opening} */
  const opening = {
    ...own,
    project: store.project ? JSON.stringify(toDocument(store.project)) : own.project,
    id: randomId(),
    step: store.step,
    tour: shelf.leads ? JSON.stringify(shelf.present.tour) : null,
    run: fresh?.run ?? null,
    digest,
    facts: fresh?.facts ?? {},
    sidebar: fresh && sidebar,
  };
  const page = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  const [data, title] = [page.querySelector("#data"), page.querySelector("title")];
  page.querySelector("main")?.replaceChildren();
  if (title) title.textContent = store.project?.drawing.name || "FTGS Explorer";
  // No name may close the script element.
  if (data)
    data.textContent = JSON.stringify({ ...JSON.parse(data.textContent), opening }).replaceAll(
      "<",
      "\\u003c",
    );
  // eslint-disable-next-line no-restricted-properties -- Reading it makes no markup of anybody's text.
  return new Blob([`<!doctype html>\n${page.outerHTML}`], { type: "text/html" });
}

/**
 * @param {Session} session
 * @param {[key: string, title: string, extension: string][]} formats
 */
export function saveMenu(session, formats) {
  const offered = [...formats, ["answer", "The answer: its edges and costs (CSV)", "-answer.csv"]];
  const list = html(
    "select",
    { "aria-label": "Format" },
    ...offered.map(([, title]) => html("option", {}, title)),
  );
  return menu("Save", ({ say, awaits }) => {
    const stem = fileStem(session.store.project?.drawing.name ?? "");

    async function save() {
      const [key, , extension] = offered[list.selectedIndex];
      const { data, losses } = await session.ask("write", key);
      download(new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]), stem + extension);
      say(...losses.map(warning));
    }

    return [
      list,
      button("Save the file", () => awaits(save()), { class: "button primary" }),
      quiet("Or save a copy of this page that opens on your work."),
      button("Live page", () => download(copyOfPage(session), `${stem}-live.html`)),
    ];
  });
}

/** @param {Session} session */
export function shareMenu(session) {
  return menu("Share", ({ awaits }) => {
    const parentElement = html("div");
    const address = location.href.replace(/#.*/, "");
    awaits(
      session.ask("link").then((data) => main({ data, parentElement, key: "", setStateValue() {} }, address)),
    );
    const reach = location.protocol.startsWith("http")
      ? "Whoever can reach this page can open it."
      : "On another computer, paste it under Open in any live page.";
    return [parentElement, quiet(`The link itself holds your work, and the step. ${reach}`)];
  });
}
