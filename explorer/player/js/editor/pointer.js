/** What clicks, taps and drags do on the canvas. None of them removes anything. */
/** @import {Drag} from "../canvas/gestures.js" */
/** @import {Point, Target} from "../types.js" */
/** @import {Editor} from "./editor.js" */
import { Curve, RADIUS, boxAround, distance } from "../canvas/geometry.js";
import { circle } from "../canvas/path_data.js";
import { fill, svg } from "../dom.js";
import { hasRoom, move, placeVertex } from "./commands.js";
import { addVertex, setMembership } from "./drawing.js";
import { only } from "./editor.js";

// Beyond this many vertices and edges, a move shows outlines until it ends.
const LARGEST_LIVE_MOVE = 400;

/**
 * @param {Editor} editor
 * @param {Target | null} target
 * @param {Point | null} point
 * @param {boolean} adds Whether to add to the selection.
 * @param {() => void} typeInPlace
 */
export function pick(editor, target, point, adds, typeInPlace) {
  const { selection, brush, player } = editor;
  const selected = selection.vertices.length + selection.edges.length;
  if (brush >= 0) {
    if (target?.kind === "vertex") paint(editor, [target.index]);
    else if (!target) editor.use(editor.tool);
  } else if (!target) {
    if (adds) return;
    if (point && !selected && editor.tool === "draw" && hasRoom(editor, point)) placeVertex(editor, point);
    else editor.select(only(null));
  } else {
    const key = target.kind === "vertex" ? "vertices" : "edges";
    const others = selection[key].filter((index) => index !== target.index);
    const again = others.length < selection[key].length;
    if (adds) return editor.select({ ...selection, [key]: again ? others : [...others, target.index] });
    const { canvas } = player;
    const onCost = key === "edges" && point && canvas.labels.hit(point)?.index === target.index;
    editor.select(only(target));
    if ((again && selected === 1) || onCost) typeInPlace();
  }
}

/**
 * @param {Editor} editor
 * @param {Target | null} target
 * @param {Point} start
 * @param {PointerEvent} event
 * @returns {Drag | undefined} Nothing where the drag should pan.
 */
export function drag(editor, target, start, event) {
  const vertex = target?.kind === "vertex" ? target.index : -1;
  const { tool, brush, selection } = editor;
  const selected = selection.vertices.includes(vertex);
  if (vertex < 0) {
    const boxes = brush < 0 && (tool === "move" || event.shiftKey);
    return boxes ? gesture(editor, boxSelection(editor, start, event.shiftKey)) : undefined;
  }
  if (brush >= 0) return gesture(editor, stroke(editor, vertex));
  if (tool === "draw" && !selected && !event.shiftKey) return gesture(editor, newEdge(editor, vertex));
  return gesture(editor, shifting(editor, start, selected ? selection.vertices : [vertex]));
}

/**
 * @typedef {object} Sketch
 * @property {(point: Point) => SVGElement[]} show What to draw over the graph while the pointer is there.
 * @property {(point: Point) => void} finish
 * @property {() => void} [restore]
 */

/**
 * A drag that changes nothing until it ends, and that Escape or another edit calls off.
 * @param {Editor} editor
 * @param {Sketch} sketch
 * @returns {Drag}
 */
function gesture(editor, { show, finish, restore }) {
  const { overlay } = editor.player.canvas;
  const layer = overlay.appendChild(svg("g", { class: "sketch" }));
  const stop = () => {
    if (!layer.parentNode) return false;
    layer.remove();
    restore?.();
    editor.gesture = null;
    queueMicrotask(editor.settled);
    return true;
  };
  editor.gesture = {
    move: (point) => layer.parentNode && fill(layer, ...show(point)),
    end: (point) => stop() && finish(point),
    cancel: stop,
  };
  return editor.gesture;
}

/**
 * @param {Editor} editor
 * @param {Point} point
 */
function ring(editor, point, radius = RADIUS + 2) {
  return svg("path", { class: "ring", d: circle(point, radius * editor.player.canvas.glyph) });
}

/**
 * An edge to the vertex where the drag ends, or to a new one.
 * @param {Editor} editor
 * @param {number} from
 * @returns {Sketch}
 */
function newEdge(editor, from) {
  const { canvas } = editor.player;
  /** @param {Point} point */
  function endAt(point) {
    const { x, y } = canvas.camera.toViewport(point);
    if (x < 0 || y < 0 || x > canvas.element.clientWidth || y > canvas.element.clientHeight) return null;
    const gaps = canvas.points.map((other) => distance(point, other));
    return hasRoom(editor, point) ? gaps.length : gaps.indexOf(Math.min(...gaps));
  }
  return {
    show(point) {
      const to = endAt(point);
      if (to === null) return [];
      const end = (to !== from && canvas.points[to]) || point;
      const line = svg("path", { class: "thread", d: new Curve(canvas.points[from], end).path });
      return to === from ? [line] : [line, ring(editor, end, end === point ? RADIUS - 5 : undefined)];
    },
    finish(point) {
      const to = endAt(point);
      if (to === null) return;
      if (to === from) return editor.select(only({ kind: "vertex", index: from }));
      const addsVertex = !editor.drawing.nodes[to];
      editor.apply("new edge", (drawing) =>
        editor.joined(addsVertex ? addVertex(drawing, editor.toDrawing(point)) : drawing, from, to),
      );
      editor.awaitsName = addsVertex;
      editor.markLatest("edge");
    },
  };
}

/**
 * @param {Editor} editor
 * @param {Point} start
 * @param {number[]} vertices
 * @returns {Sketch}
 */
function shifting(editor, start, vertices) {
  const { canvas, graph } = editor.player;
  const { points } = canvas;
  const live = graph.vertices.length + graph.edges.length <= LARGEST_LIVE_MOVE;
  const shiftTo = (/** @type {Point} */ point) => ({ x: point.x - start.x, y: point.y - start.y });
  return {
    show(point) {
      const [moved, { x, y }] = [[...points], shiftTo(point)];
      for (const vertex of vertices) moved[vertex] = { x: points[vertex].x + x, y: points[vertex].y + y };
      if (live) {
        canvas.arrange(moved, false);
        return [];
      }
      const some = vertices.slice(0, LARGEST_LIVE_MOVE);
      const ends = some.flatMap((vertex) => graph.incident[vertex].map((edge) => graph.edges[edge]));
      const d = ends.map(({ u, v }) => new Curve(moved[u], moved[v]).path).join("");
      return [svg("path", { class: "thread", d }), ...some.map((vertex) => ring(editor, moved[vertex]))];
    },
    restore: () => live && canvas.arrange(points, false),
    finish: (point) => move(editor, shiftTo(point), vertices),
  };
}

/**
 * @param {Editor} editor
 * @param {Point} start
 * @param {boolean} adds
 * @returns {Sketch}
 */
function boxSelection(editor, start, adds) {
  const { canvas, graph } = editor.player;
  return {
    show(point) {
      const { left, top, right, bottom } = boxAround([start, point]);
      return [svg("rect", { class: "box", x: left, y: top, width: right - left, height: bottom - top })];
    },
    finish(point) {
      const { left, top, right, bottom } = boxAround([start, point]);
      const inside = canvas.points.map(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom);
      const vertices = [...inside.keys()].filter((vertex) => inside[vertex]);
      const edges = [...graph.edges.keys()].filter(
        (e) => inside[graph.edges[e].u] && inside[graph.edges[e].v],
      );
      const old = adds ? editor.selection : only(null);
      editor.select({
        vertices: [...new Set([...old.vertices, ...vertices])],
        edges: [...new Set([...old.edges, ...edges])],
      });
    },
  };
}

/**
 * A brush stroke through several vertices.
 * @param {Editor} editor
 * @param {number} first
 * @returns {Sketch}
 */
function stroke(editor, first) {
  const { canvas } = editor.player;
  const touched = new Set([first]);
  return {
    show(point) {
      const target = canvas.hit(point);
      if (target?.kind === "vertex") touched.add(target.index);
      return [...touched].map((vertex) => ring(editor, canvas.points[vertex]));
    },
    finish: () => paint(editor, [...touched]),
  };
}

/**
 * Put vertices into the brush's group, or take them out if all are in it.
 * @param {Editor} editor
 * @param {number[]} vertices
 */
function paint(editor, vertices) {
  const { brush, player } = editor;
  const inside = !vertices.every((vertex) => player.graph.groupsOf[vertex].includes(brush));
  editor.apply("change of members", (drawing) => setMembership(drawing, brush, vertices, inside));
}
