/** @import {Editor} from "./editor.js" */
import { EDIT_MODE } from "../session/store.js";
import { catchStrayUndo } from "../stray_keys.js";
import { travel } from "./commands.js";
import { only } from "./editor.js";
import { inPlace } from "./in_place.js";
import { EDIT_SHORTCUTS, editKeys, historyKey } from "./keys.js";
import { editPanel } from "./panel.js";
import { paste } from "./paste.js";
import { editPicture } from "./picture.js";
import { drag, pick } from "./pointer.js";
import { toolbar } from "./toolbar.js";

const TEXT_BOXES = "input:not([type=checkbox]), textarea";

/**
 * Give a player its Edit tab.
 * @param {Editor} editor
 */
export function editMode(editor) {
  const { player } = editor;
  const typeInPlace = inPlace(editor);
  const isTextBox = (/** @type {unknown} */ node) =>
    node instanceof Element && player.element.contains(node) && node.matches(TEXT_BOXES);
  // A click that ends typing, or closes one of the page's menus, is not meant to draw.
  let dismisses = false;
  addEventListener(
    "pointerdown",
    ({ target }) => {
      const onCanvas = target instanceof Node && player.canvas.element.contains(target);
      if (!editor.active || !onCanvas || isTextBox(target)) return;
      const typing = isTextBox(document.activeElement);
      dismisses = typing || Boolean(document.querySelector("[aria-haspopup][aria-expanded=true]"));
      // A finger would move the focus only after its tap has changed the selection that the text is for.
      if (typing) player.focus();
    },
    { capture: true },
  );

  player.addMode({
    id: EDIT_MODE,
    title: "Edit",
    order: 0,
    edits: true,
    needsCosts: true,
    panel: editPanel(editor),
    shortcuts: EDIT_SHORTCUTS,
    picture: () => editPicture(editor),
    pick(target, point, event) {
      const { shiftKey, ctrlKey, metaKey } = /** @type {MouseEvent} */ (event);
      if (point && !target && dismisses) return editor.select(only(null));
      pick(editor, target, point, shiftKey || ctrlKey || metaKey, typeInPlace);
    },
    drag: (target, point, event) => drag(editor, target, point, event),
    key: editKeys(editor, typeInPlace),
    enter: () => queueMicrotask(editor.settled),
    leave() {
      editor.gesture?.cancel();
      editor.brush = -1;
    },
  });
  player.slots.transport.after(toolbar(editor));
  player.on("paint", () => editor.update());

  player.element.addEventListener("keydown", (event) => {
    const source = /** @type {HTMLElement} */ (event.target);
    // The mode's own keys do not reach the other modes, nor a box in which nothing has been typed.
    const ours = editor.active
      ? source.matches("select, [data-settled]")
      : !event.defaultPrevented && !isTextBox(source);
    if (ours && historyKey(editor, event)) event.preventDefault();
  });
  catchStrayUndo(
    () => player.element.isConnected,
    (way) => travel(editor, way),
  );
  // Typed text counts on leaving its box, which neither a reload nor, on some phones, a tap elsewhere does.
  for (const name of ["beforeunload", "pagehide", "pointerdown"]) {
    addEventListener(
      name,
      ({ target }) => {
        const box = /** @type {HTMLElement} */ (document.activeElement);
        if (isTextBox(box) && !(target instanceof Node && player.element.contains(target))) box.blur();
      },
      { capture: true },
    );
  }
  // With no text box in focus, the event goes to the page and not to the player.
  addEventListener("paste", ({ clipboardData }) => {
    const focused = document.activeElement;
    const text = clipboardData?.getData("text");
    if (text && editor.active && player.element.contains(focused) && !isTextBox(focused)) {
      paste(editor, text);
    }
  });
}
