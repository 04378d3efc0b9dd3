/** The tour's editor, under the player: a card for each moment, and the caption of the selected one. */
/** @import {Moment} from "./shelf.js" */
/** @import {Touring} from "./touring.js" */
import { button, fill, html, iconButton, modal, quiet, set, write } from "../dom.js";
import { ICONS } from "../panels/transport.js";
import { wayOf } from "../session/history.js";
import { count, shortened } from "../words.js";
import { NO_TOUR } from "./shelf.js";

const INVITATION = "Go to a step, fail an edge or zoom in. Then add what you see, and give it a caption.";

/** @param {Touring} touring */
export function tourStrip(touring) {
  const { shelf, guide, player } = touring;
  const title = html("input", { "aria-label": "Title of the tour", placeholder: "Title of the tour" });
  const caption = html("textarea", { "aria-label": "Caption", placeholder: "Caption", rows: 2 });
  const cards = html("ol", { "aria-label": "Moments" });
  const problem = html("p", { class: "problem" });
  const ways = /** @type {const} */ (["undo", "redo"]).map((way) => {
    const name = `${way === "undo" ? "Undo" : "Redo"} in the tour`;
    return { way, name, tool: iconButton(ICONS[way], name, () => travel(way)) };
  });
  const play = button("Present tour", () => {
    guide.go(0);
    player.keys.get("f")?.();
  });
  const earlier = iconButton(ICONS.back, "Move earlier", () => move(guide.index, guide.index - 1));
  const later = iconButton(ICONS.forward, "Move later", () => move(guide.index, guide.index + 1));
  const renew = button("Update", retake, { title: "Keep the caption, and take what is on screen now" });
  const asks = button("Ask first", askFirst, {
    title: "Hide the panel, and what a failure does, until Page Down",
  });
  const selected = html(
    "div",
    { class: "row" },
    caption,
    asks,
    renew,
    earlier,
    later,
    button("Remove", remove),
  );
  const invitation = quiet(INVITATION);
  const tours = toursDialog(touring);
  const element = html(
    "section",
    { class: "tour-strip", "aria-label": "Tour editor" },
    html("div", { class: "row" }, title, ...ways.map(({ tool }) => tool)),
    html("div", { class: "row" }, cards, button("Add this moment", add, { class: "button primary" })),
    html("div", { class: "row" }, button("Tours…", tours.open), play),
    html("div", {}, selected, invitation, problem),
    tours.element,
  );

  function add() {
    const taken = touring.capture();
    if (!taken) return;
    const index = Math.min(guide.index + 1, guide.moments.length);
    const moments = guide.moments.toSpliced(index, 0, { caption: "", ...taken });
    shelf.change("adding a moment", { moments }, { index });
    caption.focus();
  }

  /** @param {Partial<Moment>} fields */
  function withSelected(fields) {
    return { moments: guide.moments.with(guide.index, { ...guide.moments[guide.index], ...fields }) };
  }

  function retake() {
    const taken = touring.capture();
    if (!taken) return;
    shelf.change("updating a moment", withSelected(taken));
    player.announce(`Moment ${guide.index + 1} is now what is on screen.`);
  }

  function askFirst() {
    const { view } = guide.moments[guide.index];
    shelf.change("asking first", withSelected({ view: { ...view, withheld: !view?.withheld } }));
    guide.go(guide.index);
  }

  /**
   * @param {number} from
   * @param {number} index
   */
  function move(from, index) {
    if (from === index || !guide.moments[index]) return;
    const follows = from === guide.index;
    const moments = guide.moments.toSpliced(from, 1).toSpliced(index, 0, guide.moments[from]);
    shelf.change("moving a moment", { moments }, { index });
    if (!follows) guide.go(index);
  }

  function remove() {
    shelf.change("removing a moment", { moments: guide.moments.toSpliced(guide.index, 1) });
    guide.go(guide.index);
    if (!guide.moment) player.focus();
  }

  /** @param {"undo" | "redo"} way */
  function travel(way) {
    const before = guide.moment;
    shelf.travel(way);
    if (guide.moment?.view !== before?.view) guide.go(guide.index);
  }

  /**
   * @param {Moment} moment
   * @param {number} index
   */
  function card({ work, label, caption: words }, index) {
    const about = [label, novelty(work, guide.moments[index - 1]?.work)].filter(Boolean).join(" · ");
    const parts = [html("b", {}, `${index + 1} ${shortened(words ?? "", 80)}`), html("span", {}, about)];
    const select = () => {
      guide.go(index);
      player.focus();
    };
    const current = index === guide.index && "step";
    const tool = button(parts, select, {
      class: null,
      title: `${words}\n${about}`.trim(),
      "aria-current": current,
    });
    const item = html("li", { draggable: "true" }, tool);
    item.addEventListener("dragstart", (event) => event.dataTransfer?.setData("ftgs/moment", String(index)));
    item.addEventListener("dragover", (event) => event.preventDefault());
    item.addEventListener("drop", (event) => {
      event.preventDefault();
      const from = event.dataTransfer?.getData("ftgs/moment");
      if (from) move(Number(from), index);
    });
    return item;
  }

  function scrollToSelected() {
    const item = /** @type {HTMLElement | undefined} */ (cards.children[guide.index]);
    if (item) cards.scrollLeft = item.offsetLeft - (cards.clientWidth - item.offsetWidth) / 2;
  }

  function update() {
    const { moments, moment, index } = guide;
    element.hidden = !shelf.editing;
    if (element.hidden) return;
    // Setting the same text again would move the caret.
    if (title.value !== shelf.present.tour.title) title.value = shelf.present.tour.title;
    if (caption.value !== (moment?.caption ?? "")) caption.value = moment?.caption ?? "";
    fill(cards, ...moments.map(card));
    scrollToSelected();
    [selected.hidden, invitation.hidden, play.disabled] = [!moment, Boolean(moment), !moment];
    set(asks, { "aria-pressed": String(Boolean(moment?.view?.withheld)) });
    // A disabled button would drop the focus, and the keys with it.
    set(earlier, { "aria-disabled": String(!index) });
    set(later, { "aria-disabled": String(index + 1 >= moments.length) });
    for (const { way, name, tool } of ways) {
      const change = shelf.history.next(way);
      set(tool, { "aria-disabled": String(!change), title: change ? `${name}: ${change}` : name });
    }
    write(problem, guide.problem.textContent ?? "");
  }

  // The cards have no size while the tour is presented.
  new ResizeObserver(scrollToSelected).observe(cards);
  title.addEventListener("input", () => shelf.change("title", { title: title.value }, { typed: true }));
  caption.addEventListener("input", () => {
    shelf.change(`caption ${guide.index + 1}`, withSelected({ caption: caption.value }), { typed: true });
  });
  element.addEventListener("keydown", (event) => {
    const way = wayOf(event);
    if (event.key === "Escape") player.focus();
    if (!way) return;
    // Elsewhere in the player these keys undo the drawing.
    event.preventDefault();
    event.stopPropagation();
    travel(way);
  });
  return { element, update };
}

/**
 * What tells a moment's project from the one before it, if anything does.
 * @param {Moment["work"]} work
 * @param {Moment["work"]} [before]
 */
function novelty({ instance, algorithm }, before) {
  const { name, variant } = instance.graph;
  if (name !== before?.instance.graph.name) return name;
  if (JSON.stringify(variant) !== JSON.stringify(before.instance.graph.variant)) return "new variant";
  if (algorithm !== before.algorithm) return algorithm === "auto" ? "usual algorithm" : algorithm;
  return JSON.stringify(instance) === JSON.stringify(before.instance) ? "" : "edited";
}

/**
 * The tour's file, and the other tours in this browser.
 * @param {Touring} touring
 */
function toursDialog({ shelf, guide, store }) {
  /** @param {() => unknown} action */
  const closing = (action) => () => {
    element.close();
    action();
  };
  const picker = html("input", { type: "file", accept: ".json" });
  const save = button("Save the tour’s file", closing(shelf.download.bind(shelf)), {
    class: "button primary",
  });
  const pick = button("Open a file", () => picker.click());
  const begin = button("New tour", closing(shelf.open.bind(shelf, NO_TOUR)));
  const list = html("div", { class: "kept" });
  const element = modal(
    "Tours",
    html("div", { class: "row" }, save, pick, begin),
    quiet("The app’s Save menu also writes the tour as a page and as slides."),
    list,
    button("Close", () => element.close()),
  );

  /** @param {ReturnType<typeof shelf.all>[number]} kept */
  function row({ key, tour }) {
    const name = `${shortened(tour.title, 40) || "Untitled"} · ${count(tour.moments.length, "moment")}`;
    const isOpen = key === shelf.present.key;
    const act = () => {
      if (isOpen) return shelf.change("deleting the tour", NO_TOUR);
      shelf.open(tour);
      guide.go(0);
    };
    return html(
      "p",
      { class: "row" },
      html("span", {}, name),
      button(isOpen ? "Delete" : "Open", closing(act)),
    );
  }

  picker.addEventListener("change", async () => {
    const value = await picker.files?.[0]?.text();
    picker.value = "";
    element.close();
    if (value !== undefined) store.request({ kind: "tour", value });
  });

  function open() {
    save.disabled = !guide.moments.length;
    const kept = shelf.all();
    fill(list, kept.length > 0 && html("h4", {}, "In this browser"), ...kept.map(row));
    element.showModal();
  }
  return { element, open };
}
