/** @import {Player} from "../player.js" */
import { viewFor } from "../canvas/framing.js";
import { button, set } from "../dom.js";
import { Picture } from "../model/picture.js";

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
  const toggle = button("Follow", () => turn(!on), { title: "Move the view to what each step is about" });
  player.slots.corner.prepend(toggle);

  /** @param {boolean} wanted */
  function turn(wanted) {
    on = due = wanted;
    player.refresh();
  }

  /** @param {Picture} picture */
  function look(picture) {
    const { clientWidth: width, clientHeight: height } = canvas.element;
    if (!width || !height) return;
    due = false;
    const pointOf = (/** @type {number} */ vertex) => canvas.points[vertex];
    const subject = subjectOf(picture).map(pointOf);
    if (!subject.length) return camera.fitted || camera.glide(() => canvas.fit());
    const scene = { subject, named: [...picture.named].map(pointOf), all: canvas.points };
    const present = { centre: camera.toWorld({ x: width / 2, y: height / 2 }), scale: camera.scale };
    const { readable, labels } = canvas;
    const cramped = readable && [...picture.named].some((vertex) => labels.lacksName(vertex));
    const view = viewFor({ ...scene, readable, cramped }, present, { width, height });
    if (!view) return;
    if (view.scale > 1.2 * camera.fittedScale) camera.glide(() => camera.lookAt(view));
    else if (!camera.fitted) camera.glide(() => canvas.fit());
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
    if (due) look(player.playback?.index || framed ? picture : new Picture(picture.graph));
    dress();
  });
  canvas.viewListeners.push(dress);
  // A link opens at its step before the player has a size.
  new ResizeObserver(() => due && player.refresh()).observe(canvas.element);
}

/**
 * The vertices that must be in view. None if the step is about the whole graph.
 * @param {Picture} picture
 */
function subjectOf(picture) {
  const edges = SPOKEN_OF.flatMap((role) => picture.having("edge", role));
  const own = [...picture.having("vertex", "focus"), ...edges.flatMap((edge) => picture.graph.endsOf(edge))];
  // A set can span the graph, and its step is about the place where it changes.
  const sets = own.length ? [] : picture.outlines.filter(({ focus }) => focus);
  return [
    ...new Set([...own, ...sets.flatMap(({ members }) => members), ...picture.named, ...picture.framed]),
  ];
}
