/** @import {Store} from "./store.js" */
/** @import {ServerRequest} from "./connection.js" */
/** @import {Project} from "./project.js" */
/** @import {OpenGraph} from "./storage.js" */
import { shortened } from "../words.js";
import { savePointer, readPointers, recordText, saveRecord } from "./storage.js";

const LINK = /^#ftgs=/;
const REFUSED =
  "This browser's storage is full or switched off, so your latest changes will not survive a reload. " +
  "Use Save, or make room under Open › Recent.";
const leftBehind = (/** @type {string} */ name) =>
  `This browser's storage is full or switched off, so your work on “${shortened(name || "Untitled", 40)}” ` +
  "will not survive a reload. Undo leads back to it, for Save. Or make room under Open › Recent.";

/** @typedef {{start: string, file: string} | null} Launch Names a start of `ftgs explore FILE`. */

/** What a page opens with, and keeping the store's project for the next one. */
export class Autosave {
  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    /** @type {Launch} */
    this.launch = null;
    /** What the banner was last given, which is not given again once the visitor has closed it. */
    this.warning = "";
    /** @type {Map<OpenGraph, Project>} The work that the browser has refused, of whichever graph. */
    this.unsaved = new Map();
    addEventListener("pagehide", () => this.save(false));
    addEventListener("beforeunload", (event) => {
      this.retry();
      if (this.unsaved.size) event.preventDefault();
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.save(false));
    addEventListener("hashchange", () => this.linkRequests().forEach((request) => store.request(request)));
    // Another tab went on from this drawing and took its record, so this tab's version gets a new one.
    addEventListener("storage", ({ key, newValue }) => {
      if (newValue !== null && key === store.history.present?.openGraph.key) this.save(false);
    });
  }

  /**
   * The saved project comes first, so that Undo leads back to it from a file or a link.
   * @param {Launch} launch
   * @returns {ServerRequest[]}
   */
  firstRequests(launch) {
    this.launch = launch;
    const { tab, latest } = readPointers();
    const key = tab.key ?? latest.key;
    const requests = this.linkRequests();
    // A reloaded tab opens the file again only if it has changed, a new tab once for each start.
    const fileIsNew = tab.key ? tab.file !== launch?.file : latest.start !== launch?.start;
    if (launch && fileIsNew) requests.unshift({ kind: "file" });
    if (!requests.length && typeof tab.mode === "string") this.store.mode = tab.mode;
    const step = Math.trunc(Number(tab.step)) || 0;
    if (key) requests.unshift({ ...restoreRequest(key), step });
    return requests;
  }

  /** @returns {ServerRequest[]} */
  linkRequests() {
    return LINK.test(location.hash) ? [{ kind: "link", value: location.hash.slice(1) }] : [];
  }

  /** Once a link is open it leaves the address, or a reload would open it again over later edits. */
  dropLink() {
    history.replaceState(history.state, "", location.pathname + location.search);
  }

  /** @param {boolean} changed Whether the user has just changed the project, here. */
  save(changed) {
    const { history, step, mode, banner } = this.store;
    const { project, openGraph } = history.present ?? {};
    if (changed && !project) savePointer({}, true);
    if (!project || !openGraph) return;
    const untouched = !changed && !openGraph.key && step === 0 && mode === "run";
    if (untouched) return;
    this.unsaved.delete(openGraph);
    // Work that was refused earlier comes before a graph that can be opened again.
    this.retry();
    const stored = saveRecord(openGraph, project);
    if (!stored && openGraph.edited) this.unsaved.set(openGraph, project);
    const left = [...this.unsaved].find(([other]) => other !== openGraph)?.[1];
    const warning = left ? leftBehind(left.drawing.name) : stored ? "" : REFUSED;
    if (!warning) banner.clear("storage");
    else if (warning !== this.warning) banner.warn("storage", warning);
    this.warning = warning;
    if (openGraph.key) savePointer({ key: openGraph.key, ...this.launch, step, mode }, changed);
  }

  /** There may be room by now for what was refused. */
  retry() {
    for (const [openGraph, project] of this.unsaved) {
      if (saveRecord(openGraph, project)) this.unsaved.delete(openGraph);
    }
  }
}

/**
 * @param {string} key
 * @returns {ServerRequest}
 */
export function restoreRequest(key) {
  return { kind: "saved", key, value: recordText(key) ?? "" };
}
