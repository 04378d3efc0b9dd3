/**
 * The browser's storage. Each drawing has a record of its own, so that opening another graph destroys nothing.
 * A tab overwrites only a record that it has read or written last; else it starts a new one.
 */
/** @import {Project} from "./project.js" */
import { toDocument, randomId } from "./project.js";

const VERSION = 1;
const PREFIX = "ftgs.saved.";
const LATEST = "ftgs.latest";
const TAB = "ftgs.tab";
const MOST_UNEDITED = 8;

/**
 * @typedef {object} OpenGraph One graph through all its edits, and its record in storage.
 * @property {string} id
 * @property {boolean} edited Whether it may exist nowhere else: the visitor drew on it, or brought it.
 * @property {string} [key]
 * @property {string} [text] The record as this tab last knew it.
 * @property {Project} [saved]
 *
 * @typedef {object} Pointer Which record a tab had, or which was written last.
 * @property {string} [key]
 * @property {string} [start] The start of `ftgs explore FILE` that it followed.
 * @property {string} [file] That file's fingerprint.
 * @property {number} [step]
 * @property {string} [mode]
 */

/** @param {string | null} text */
export function parse(text) {
  try {
    return JSON.parse(text ?? "") ?? {};
  } catch {
    return {};
  }
}

/**
 * Even reading throws where the user has forbidden storage.
 * @template Value
 * @param {() => Value} use
 */
export function unlessRefused(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

/** @param {string} key */
export function recordText(key) {
  return unlessRefused(() => localStorage.getItem(key));
}

/**
 * What a list shows of a record. Only the server says whether it is sound.
 * @param {string} key
 */
export function summarize(key) {
  const { ftgs_saved: version, time, edited, work: project } = parse(recordText(key));
  const { graph, nodes, edges } = project?.instance ?? {};
  const readable = version === VERSION && typeof graph?.name === "string" && Array.isArray(nodes);
  return {
    key,
    readable,
    edited: !readable || edited !== false,
    time: Number(time) || 0,
    name: readable ? String(graph.name) : "",
    names: readable ? nodes.map((node) => String(node?.label || node?.id)) : [],
    edges: Array.isArray(edges) ? edges.length : 0,
  };
}

/** @param {string} prefix */
export function storedKeys(prefix) {
  return (unlessRefused(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(prefix));
}

/** Every record, newest first. */
export function records() {
  return storedKeys(PREFIX)
    .map(summarize)
    .sort((a, b) => b.time - a.time);
}

/**
 * The record that holds this very project, so that bringing it twice makes one entry.
 * @param {Project} project
 * @returns {Partial<OpenGraph>}
 */
export function recordOf(project) {
  const ending = `"work":${JSON.stringify(toDocument(project))}}`;
  const key = records().find(({ key }) => recordText(key)?.endsWith(ending))?.key;
  return key ? { key, text: recordText(key) ?? "" } : {};
}

/** @param {string} key */
export function forget(key) {
  localStorage.removeItem(key);
}

/**
 * What this tab had before a reload, and what any tab wrote last.
 * @returns {{tab: Pointer, latest: Pointer}}
 */
export function readPointers() {
  /** @param {string | null} text */
  const read = (text) => {
    const pointer = parse(text);
    const recordExists = typeof pointer.key === "string" && recordText(pointer.key) !== null;
    return recordExists ? pointer : {};
  };
  const tab = read(unlessRefused(() => sessionStorage.getItem(TAB)));
  const latest = read(recordText(LATEST));
  return { tab, latest: { key: records()[0]?.key, ...latest } };
}

/**
 * @param {Pointer} pointer
 * @param {boolean} forNewTabs Whether a new tab should start from it too.
 */
export function savePointer(pointer, forNewTabs) {
  const text = JSON.stringify({ ftgs_saved: VERSION, ...pointer });
  unlessRefused(() => sessionStorage.setItem(TAB, text));
  if (forNewTabs) unlessRefused(() => localStorage.setItem(LATEST, text));
}

/**
 * Write a graph's record, unless it is there already.
 * @param {OpenGraph} openGraph
 * @param {Project} project
 * @returns {boolean} False if the browser refused.
 */
export function saveRecord(openGraph, project) {
  const stored = openGraph.key ? recordText(openGraph.key) : null;
  const ownsRecord = stored === openGraph.text;
  if (ownsRecord && project === openGraph.saved) return true;
  const key = ownsRecord && openGraph.key ? openGraph.key : PREFIX + randomId();
  const { edited } = openGraph;
  const text = JSON.stringify({ ftgs_saved: VERSION, time: Date.now(), edited, work: toDocument(project) });
  const write = () => unlessRefused(() => localStorage.setItem(key, text)) !== null;
  if (key !== openGraph.key) dropUnedited(MOST_UNEDITED);
  if (!write()) {
    dropUnedited(0, key);
    if (!write()) return false;
  }
  Object.assign(openGraph, { key, text, saved: project });
  return true;
}

/**
 * Samples and other ready-made graphs that nobody drew on can be opened again, so they make room.
 * @param {number} kept
 * @param {string} [spared]
 */
function dropUnedited(kept, spared) {
  const unedited = records().filter(({ key, edited }) => !edited && key !== spared);
  for (const { key } of unedited.slice(kept)) forget(key);
}
