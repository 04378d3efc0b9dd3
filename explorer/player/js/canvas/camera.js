/** @import {Box} from "./geometry.js" */
/** @import {Point} from "../types.js" */
import { set } from "../dom.js";
import { contains, meet, widened } from "./geometry.js";

const LARGEST_FITTED_SCALE = 1.5;
const SETTLE_MS = 140;
const GLIDE_MS = 450;
/** How far beyond each side a cropped picture reaches, in pixels. */
const OVERHANG = 90;

/**
 * Pan and zoom. A point p of the world shows at p × scale + (x, y) in the viewport.
 * While a gesture lasts the finished picture is moved as a whole; it is redrawn sharp when the gesture rests.
 */
export class Camera {
  /**
   * @param {HTMLElement} viewport
   * @param {HTMLElement} sheet
   * @param {SVGGElement[]} worlds
   * @param {() => void} moved Called at a new rest, so that controls can come and go.
   * @param {() => void} settled Called after that, to redraw.
   */
  constructor(viewport, sheet, worlds, moved, settled) {
    this.viewport = viewport;
    this.sheet = sheet;
    this.worlds = worlds;
    this.moved = moved;
    this.settled = settled;
    this.x = this.y = 0;
    this.scale = this.fittedScale = 1;
    this.drawn = { x: 0, y: 0, scale: 1 };
    /** Whether the view is the fitted one, and so should follow the viewport's size. */
    this.fitted = true;
    /** Whether a close view draws only its surroundings. */
    this.crops = false;
    /** @type {Box | null} The part of the world that is then drawn. */
    this.drawnPart = null;
    /** The viewport's, at the last rest. Measuring it in mid-paint would make the browser lay the graph out twice. */
    this.size = { width: 0, height: 0 };
    /** @type {Element[]} Controls that may lie on top of the viewport. */
    this.controls = [];
    /** @type {Box[]} Where those did that were shown at the last rest, in the viewport. */
    this.covers = [];
    this.timer = 0;
    /** @type {Animation | null} */
    this.gliding = null;
  }

  /**
   * @param {Box} box
   * @param {Point} margin In pixels.
   */
  fit({ left, top, right, bottom }, margin) {
    const { clientWidth: width, clientHeight: height } = this.viewport;
    if (!width || !height) return;
    const scales = [
      Math.max(width / 2, width - 2 * margin.x) / (right - left),
      Math.max(height / 2, height - 2 * margin.y) / (bottom - top),
    ];
    this.scale = this.fittedScale = Math.min(LARGEST_FITTED_SCALE * Math.max(1, height / 640), ...scales);
    this.x = width / 2 - ((left + right) / 2) * this.scale;
    this.y = height / 2 - ((top + bottom) / 2) * this.scale;
    this.fitted = true;
    this.settle();
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    this.x += dx;
    this.y += dy;
    this.fitted = false;
    this.gliding?.cancel();
    const ratio = this.scale / this.drawn.scale;
    const [x, y] = [this.x - this.drawn.x * ratio, this.y - this.drawn.y * ratio];
    this.sheet.style.transform = `translate(${x}px, ${y}px) scale(${ratio})`;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.settle(), SETTLE_MS);
  }

  /**
   * @param {number} factor
   * @param {Point} centre The point of the viewport that stays still.
   */
  zoom(factor, centre = { x: this.viewport.clientWidth / 2, y: this.viewport.clientHeight / 2 }) {
    const scale = Math.max(this.fittedScale / 4, Math.min(40, this.scale * factor));
    const growth = scale / this.scale - 1;
    this.scale = scale;
    this.pan((this.x - centre.x) * growth, (this.y - centre.y) * growth);
  }

  /** @param {{centre: Point, scale: number}} view */
  lookAt({ centre, scale }) {
    this.x = this.viewport.clientWidth / 2 - centre.x * scale;
    this.y = this.viewport.clientHeight / 2 - centre.y * scale;
    [this.scale, this.fitted] = [scale, false];
    this.settle();
  }

  /**
   * Change the view at once, and let the finished picture slide in from where the old one was.
   * @param {() => void} change
   */
  glide(change) {
    const { x, y, scale } = this;
    change();
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    // A cropped picture comes from the same direction, but only from as far as it still fills the viewport.
    const longer = Math.max(this.size.width, this.size.height);
    const ratio = Math.max(scale / this.scale, this.drawnPart ? longer / (longer + 2 * OVERHANG) : 0);
    const limited = (/** @type {number} */ shift, /** @type {number} */ side) => {
      const [least, most] = [side - (side + OVERHANG) * ratio, OVERHANG * ratio];
      return this.drawnPart ? Math.max(least, Math.min(most, shift)) : shift;
    };
    const [dx, dy] = [
      limited(x - this.x * ratio, this.size.width),
      limited(y - this.y * ratio, this.size.height),
    ];
    const from = `translate(${dx}px, ${dy}px) scale(${ratio})`;
    const transform = [from, "translate(0, 0) scale(1)"];
    this.gliding = this.sheet.animate({ transform }, { duration: GLIDE_MS, easing: "ease-in-out" });
  }

  /** The milliseconds until the view is at rest. */
  get glideLeft() {
    return this.gliding?.playState === "running" ? GLIDE_MS - Number(this.gliding.currentTime) : 0;
  }

  /**
   * Bring a point of the world into view, if it is not.
   * @param {Point} point
   */
  reveal(point) {
    const { x, y } = this.toViewport(point);
    const { clientWidth: width, clientHeight: height } = this.viewport;
    if (x < 0 || y < 0 || x > width || y > height) this.pan(width / 2 - x, height / 2 - y);
  }

  /**
   * The part of the world that the viewport shows.
   * @returns {Box}
   */
  get inView() {
    const { x: left, y: top } = this.toWorld({ x: 0, y: 0 });
    const { x: right, y: bottom } = this.toWorld({ x: this.size.width, y: this.size.height });
    return { left, top, right, bottom };
  }

  /** @param {Point} point */
  draws(point) {
    return !this.drawnPart || contains(this.drawnPart, point);
  }

  /** @param {Box} box */
  drawsPartOf(box) {
    return !this.drawnPart || meet(this.drawnPart, box);
  }

  /**
   * Where some controls lie on top of the viewport. One that is no part of it is a row of buttons, which come
   * and go, and so counts from side to side.
   * @param {Element[]} controls
   * @returns {Box[]}
   */
  coversOf(controls) {
    const own = this.viewport.getBoundingClientRect();
    return controls.flatMap((control) => {
      const box = control.getBoundingClientRect();
      const { left, right } = control.parentNode === this.viewport ? box : own;
      const cover = {
        left: left - own.x,
        right: right - own.x,
        top: box.top - own.y,
        bottom: box.bottom - own.y,
      };
      return box.width && meet(widened(box, { x: -1, y: -1 }), own) ? [cover] : [];
    });
  }

  /** @param {{clientX: number, clientY: number}} event */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.viewport.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {Point} point */
  toWorld({ x, y }) {
    return { x: (x - this.x) / this.scale, y: (y - this.y) / this.scale };
  }

  /** @param {Point} point */
  toViewport({ x, y }) {
    return { x: x * this.scale + this.x, y: y * this.scale + this.y };
  }

  settle() {
    clearTimeout(this.timer);
    this.gliding?.cancel();
    this.drawn = { x: this.x, y: this.y, scale: this.scale };
    this.size = { width: this.viewport.clientWidth, height: this.viewport.clientHeight };
    this.moved();
    this.covers = this.coversOf(this.controls.filter((one) => one.getAttribute("visibility") !== "hidden"));
    const reach = OVERHANG / this.scale;
    const cropped = this.crops && !this.fitted;
    this.drawnPart = cropped ? widened(this.inView, { x: reach, y: reach }) : null;
    this.sheet.style.transform = "";
    const transform = `translate(${this.x} ${this.y}) scale(${this.scale})`;
    const style = cropped && `overflow:clip;overflow-clip-margin:${OVERHANG}px`;
    for (const world of this.worlds) {
      set(world, { transform });
      set(/** @type {Element} */ (world.parentElement), { style });
    }
    this.settled();
  }
}
