/** @import {Store} from "../session/store.js" */
/** @import {Tag} from "../session/connection.js" */
/** @import {ExploreData} from "../session/server_data.js" */
/** @import {Facts} from "../player.js" */
/** @import {Sidebar} from "./sidebar.js" */
import { Graph } from "../model/graph.js";
import { fromDocument, toDocument } from "../session/project.js";
import { deliver } from "../session/server_data.js";
import { summarize } from "../session/storage.js";

/**
 * What a live page opens on, made when the page was.
 * @typedef {object} Opening
 * @property {string} project As JSON.
 * @property {string} id Tells this page from others, with which it may share the browser's storage.
 * @property {number} step
 * @property {string | null} tour As JSON, if the page plays one.
 * @property {string | null} run As JSON.
 * @property {string | null} digest Python's name for that run.
 * @property {Facts} facts
 * @property {Sidebar | null} sidebar
 */

/** @type {ExploreData} Its tag is that of no state, so the player goes on waiting. */
const NO_RUN = { tag: ["", "", 0], serial: 0, run: null, notice: "", facts: {} };

/**
 * Until Python is there, open the page's own project or the saved one. Other messages wait for Python.
 * @param {Store} store
 * @param {Opening} opening
 * @param {(isOpening: boolean) => void} onOpened
 */
export function answerBeforehand(store, opening, onOpened) {
  const launch = { start: opening.id, file: opening.id };
  const canonical = (/** @type {string} */ text) =>
    JSON.stringify(toDocument(fromDocument(JSON.parse(text))));
  let version = 0;

  /**
   * @param {string} project
   * @param {string} ack
   */
  function open(project, ack) {
    /** @type {Tag} */
    const tag = ["beforehand", ack, ++version];
    const { name } = JSON.parse(project).instance.graph;
    const isOpening = canonical(project) === canonical(opening.project);
    const [run, facts] = isOpening ? [opening.run, opening.facts] : [null, {}];
    const state = { opened: version, graph: `beforehand-${version}`, name, project, step: opening.step };
    onOpened(isOpening);
    deliver({
      reply: { tag, ...state, tour: null, error: "", note: "", launch },
      explore: run ? { tag, serial: version, run, notice: "", facts } : NO_RUN,
    });
  }

  store.connection.post = (text) => {
    const { id, request, value, project } = JSON.parse(text);
    const key = store.connection.pending?.request?.key;
    const saved = request === "saved" && key && summarize(key).readable && soundProject(value);
    const opened = request === "file" ? opening.project : saved;
    // The store is still sending, and hears the answer afterwards.
    if (opened && !project) queueMicrotask(() => open(opened, id));
  };
  open(opening.project, "");
}

/**
 * The project in a saved record, as JSON, if it can be drawn. Python checks it properly once it is there.
 * @param {string} record
 */
function soundProject(record) {
  try {
    const { work } = JSON.parse(record);
    new Graph(toDocument(fromDocument(work)).instance, undefined, work.groups);
    return JSON.stringify(work);
  } catch {
    return null;
  }
}
