/** @import {Canvas} from "../canvas/canvas.js" */
/** @import {Scene} from "../canvas/framing.js" */
/** @import {Picture} from "../model/picture.js" */
/** @import {Player} from "../player.js" */
import { viewFor } from "../canvas/framing.js";
import { sizeOf } from "../canvas/label.js";
import { nameText } from "../canvas/texts.js";
import { button, set } from "../dom.js";

/** Marks that a step speaks of whenever they are there. */
const SPOKEN_OF = ["focus", "rejected", "first-path", "second-path", "climb"];

/**
 * The camera glides to a step's subject if that is off screen or too small to read.
 * @param {Player} player
 */
export function follow(player) {
  const { canvas } = player;
  const { camera } = canvas;
  let on = true;
  /** Whether the step on screen has yet to be looked at. */
  let due = false;
  /** What the last picture asked to have framed. */
  let framed = "";
  /** The last view that Follow went to, and the last that it found good. Any other is the viewer's. */
  let [left, seen] = [camera.drawn, camera.drawn];
  const toggle = button("Follow", () => turn(!on), { title: "Move the view to what each step is about" });
  player.slots.corner.prepend(toggle);
  camera.controls.push(player.slots.tools, player.slots.corner);

  /** @param {boolean} wanted */
  function turn(wanted) {
    on = due = wanted;
    player.refresh();
  }

  /**
   * The change of view that a picture needs, if any.
   * @param {Picture} picture
   */
  function moveFor(picture) {
    const { clientWidth: width, clientHeight: height } = canvas.element;
    const fit = camera.fitted ? null : () => canvas.fit();
    const scene = player.playback?.index || picture.framed.length ? sceneOf(picture, canvas) : null;
    if (!scene) return fit;
    const { readable, labels } = canvas;
    const present = {
      centre: camera.toWorld({ x: width / 2, y: height / 2 }),
      scale: camera.scale,
      readable,
      cramped: readable && [...picture.named].some((vertex) => labels.lacksName(vertex)),
      chosen: !camera.fitted && camera.scale !== left.scale,
    };
    const view = viewFor(scene, present, { width, height, covers: camera.coversOf(camera.controls) });
    return view && (view.scale > 1.2 * camera.fittedScale ? () => camera.lookAt(view) : fit);
  }

  /** It is in the way while the whole graph is in view and there is nothing to follow. */
  function dress() {
    const applies = Boolean(player.playback) && !player.mode.picture;
    set(toggle, { "aria-pressed": String(on), hidden: !applies || (on && camera.fitted) });
  }

  // A run that has just arrived leaves the view to the viewer.
  player.on("step", () => (due = on && (player.canvas.picture !== null || Boolean(player.playback?.index))));
  player.on("compose", (picture) => {
    if (player.mode.picture || !player.playback) due = false;
    if (on && picture.framed.length && String(picture.framed) !== framed) due = true;
    framed = String(picture.framed);
    if (due && canvas.element.clientWidth && canvas.element.clientHeight) {
      const move = moveFor(picture);
      if (move) canvas.moveOn(move);
      if (move) left = camera.drawn;
      [due, seen] = [false, camera.drawn];
    }
    dress();
  });
  canvas.viewListeners.push(dress);
  // A link opens at its step before the player has a size, and a longer key takes a line from the graph.
  new ResizeObserver(() => {
    due ||= on && !camera.fitted && camera.x === seen.x && camera.y === seen.y;
    if (due) player.refresh();
  }).observe(canvas.element);
}

/**
 * What a picture needs in view. Null if it is about the whole graph.
 * @param {Picture} picture
 * @param {Canvas} canvas
 * @returns {Scene | null}
 */
function sceneOf(picture, { points, namesInside }) {
  const { graph, framed } = picture;
  const edges = SPOKEN_OF.flatMap((role) => picture.having("edge", role));
  const own = [
    ...picture.having("vertex", "focus"),
    ...edges.flatMap((edge) => graph.endsOf(edge)),
    ...framed,
  ];
  const set = picture.outlines.filter(({ focus }) => focus).flatMap(({ members }) => members);
  const named = [...picture.named];
  // A set can span the graph, and its step is about the place where it changes.
  const subject = [...(own.length ? own : set), ...named];
  if (!subject.length) return null;
  const placed = (/** @type {number[]} */ vertices) => vertices.map((vertex) => points[vertex]);
  const widths = namesInside
    ? []
    : named.map((vertex) => sizeOf(nameText(graph, vertex, "subject-name")).width);
  // What is framed takes the place of the sentence.
  const groups = framed.length ? [] : [...picture.namedGroups];
  return {
    subject: placed(subject),
    named: placed(named),
    nameWidth: Math.max(0, ...widths),
    groups: groups.map((group) => placed(graph.groups[group].members)),
    set: placed(set),
    all: points,
  };
}
