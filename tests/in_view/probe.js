/** A player that walks through a run, and reports what a step names and a viewer cannot see. */
import { FEATURES } from "../../explorer/player/js/features.js";
import { Player } from "../../explorer/player/js/player.js";

const SMALLEST_TYPE = 12.5;
const boxOf = (element) => element.getBoundingClientRect();
const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const gap = (box, { x, y }) =>
  Math.hypot(Math.max(0, box.left - x, x - box.right), Math.max(0, box.top - y, y - box.bottom));
const meet = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

/** The vertices and the groups whose names stand in a step's sentence. */
function namedIn({ text, mentions = [] }, graph) {
  const [vertices, groups] = [new Set(), new Set()];
  for (const [start, end, kind, element] of mentions) {
    const words = [...text].slice(start, end).join("");
    const stands = (name) =>
      new RegExp(`(^|[–→{]|, | of | and )${name.replace(/\W/g, "\\$&")}($|[–→},’]| and | \\()`).test(words);
    if (kind === "group") groups.add(element);
    else if (kind === "set") graph.groups.forEach(({ name }, group) => stands(name) && groups.add(group));
    else {
      const ofEdges = kind === "edge" || kind === "route";
      for (const vertex of [element].flat().flatMap((one) => (ofEdges ? graph.endsOf(one) : one)))
        if (stands(graph.vertexName(vertex))) vertices.add(vertex);
    }
  }
  return { vertices: [...vertices], groups: [...groups] };
}

/** A label's letters, without the room that a font leaves above and below them. */
function inkOf(label) {
  const lines = [...label.querySelectorAll("text")];
  const size = parseFloat(lines[0].style.fontSize) * lines[0].getScreenCTM().a;
  const [boxes, leader] = [lines.map(boxOf), label.querySelector("path")];
  return {
    text: label.textContent,
    isName: label.dataset.text.endsWith("name"),
    leadsTo:
      leader &&
      DOMPoint.fromPoint(leader.getPointAtLength(leader.getTotalLength())).matrixTransform(
        leader.getScreenCTM(),
      ),
    size,
    left: Math.min(...boxes.map(({ left }) => left)),
    right: Math.max(...boxes.map(({ right }) => right)),
    top: middleOf(boxes[0]).y - size / 2,
    bottom: middleOf(boxes.at(-1)).y + size / 2,
  };
}

/** What is wrong with some vertices and groups. All that it knows of the picture, it reads from the page. */
function faultsOf({ element, graph }, { vertices, groups }) {
  const viewport = element.querySelector(".viewport");
  const view = boxOf(viewport);
  const covers = [...element.querySelectorAll("[data-overview], button")]
    .filter((one) => meet(boxOf(one), view) && getComputedStyle(one).visibility === "visible")
    .map(boxOf);
  const nodes = new Map(
    [...viewport.querySelectorAll("[data-vertex]")].map((one) => [one.dataset.vertex, one]),
  );
  const discs = graph.vertices.map(({ id }) => boxOf(nodes.get(id)));
  const labels = [...viewport.querySelectorAll("[data-text]")].filter((one) => boxOf(one).width).map(inkOf);
  const toRim = (box, disc) => gap(box, middleOf(disc)) - disc.width / 2;

  function hidden(box) {
    const beyond = Math.max(
      view.left - box.left,
      box.right - view.right,
      view.top - box.top,
      box.bottom - view.bottom,
    );
    if (beyond > 0) return "is out of view";
    if (covers.some((cover) => meet(cover, box))) return "is under a control";
    return labels.some((label) => label !== box && meet(label, box)) && "is under a text";
  }

  function ofName(vertex) {
    const [name, disc] = [graph.vertexName(vertex), discs[vertex]];
    if (nodes.get(graph.vertices[vertex].id).textContent === name) return null;
    // Two sites may have one name.
    const faults = labels
      .filter(({ text, isName }) => isName && text === name)
      .map((label) => {
        if (label.size < SMALLEST_TYPE) return "is too small";
        const isOwn = label.leadsTo
          ? gap(disc, label.leadsTo) < 2
          : discs.every((other) => toRim(label, other) > toRim(label, disc) - 1);
        return hidden(label) || (!isOwn && "seems to be another vertex's");
      });
    return faults.every(Boolean) && (faults[0] ?? "is missing or cut");
  }

  /** Whether another vertex lies on its middle. A speck may be drawn again, on top of everything. */
  function isBuried(vertex) {
    const middle = middleOf(discs[vertex]);
    if ([...viewport.querySelectorAll(".labels .body")].some((again) => !gap(boxOf(again), middle)))
      return false;
    return (
      document.elementFromPoint(middle.x, middle.y).closest("[data-vertex]") !==
      nodes.get(graph.vertices[vertex].id)
    );
  }

  const faults = [];
  for (const vertex of vertices) {
    const [name, own] = [
      graph.vertexName(vertex),
      hidden(discs[vertex]) || (isBuried(vertex) && "is under another"),
    ];
    if (own) faults.push([`a vertex ${own}`, name]);
    else if (ofName(vertex)) faults.push([`a name ${ofName(vertex)}`, name]);
  }
  for (const label of labels)
    if (meet(label, view) && hidden(label) === "is out of view") faults.push(["a text is cut", label.text]);
  for (const { name, members } of groups.map((group) => graph.groups[group]))
    if (members.every((member) => hidden(discs[member]))) faults.push(["no member is seen", name]);
  return faults;
}

/** @param {HTMLElement} parent */
export function main(parent) {
  const player = new Player(FEATURES);
  parent.append(player.element);
  const { camera, element: viewport } = player.canvas;

  /** Frames are what costs time, so the browser gets one only when it has a new size to report. */
  async function rest() {
    while (camera.size.width !== viewport.clientWidth || camera.size.height !== viewport.clientHeight)
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  }

  async function walk(run) {
    player.load({ run });
    const report = { steps: 0, vertices: 0, groups: 0, faults: [] };
    do {
      await rest();
      const named = namedIn(player.playback.step, player.graph);
      report.steps++;
      report.vertices += named.vertices.length;
      report.groups += named.groups.length;
      report.faults.push(...faultsOf(player, named).map((fault) => [report.steps, ...fault]));
    } while (player.forward());
    return report;
  }

  return { player, walk, rest, faultsOf: (named) => faultsOf(player, named) };
}
