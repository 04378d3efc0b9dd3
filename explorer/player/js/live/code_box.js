import { html } from "../dom.js";
import { part } from "./python.js";

/**
 * A box for Python code. CodeMirror is unpacked only when the box is first shown.
 * @param {{run: () => void, leave: () => void, changed: () => void}} on `changed` is for the user's changes.
 */
export function codeBox(on) {
  const element = html("div", { class: "code-box" });
  /** @type {any} */
  let editor = null;
  /** @type {any} The line that is lit. */
  let lit = null;
  let text = "";

  function make() {
    const read = (/** @type {string} */ name) =>
      new TextDecoder().decode(Uint8Array.from(atob(part(name)), (letter) => letter.charCodeAt(0)));
    element.append(html("style", {}, read("editor.css")), html("script", {}, read("editor.js")));
    editor = Object(window).CodeMirror(element, {
      value: text,
      mode: "python",
      theme: "ftgs",
      lineNumbers: true,
      lineWrapping: true,
      indentUnit: 4,
      inputStyle: "textarea",
      screenReaderLabel: "Python code. Escape leaves it.",
      extraKeys: {
        Tab: "indentMore",
        "Shift-Tab": "indentLess",
        Esc: on.leave,
        "Ctrl-Enter": on.run,
        "Cmd-Enter": on.run,
      },
    });
    // The rest of a wrapped line is indented beyond its start, so that Python's blocks stay plain.
    editor.on(
      "renderLine",
      (/** @type {unknown} */ _, /** @type {any} */ line, /** @type {HTMLElement} */ row) => {
        const indent = line.text.search(/\S|$/) + 4;
        Object.assign(row.style, { textIndent: `-${indent}ch`, paddingLeft: `${indent + 0.5}ch` });
      },
    );
    editor.refresh();
    editor.on("change", (/** @type {unknown} */ _, /** @type {{origin: string}} */ { origin }) => {
      text = editor.getValue();
      if (origin !== "setValue") on.changed();
    });
  }

  const box = {
    element,
    get text() {
      return text;
    },
    /** Other work's code, which Undo does not lead back from. */
    set text(other) {
      text = other;
      editor?.setValue(other);
      editor?.clearHistory();
    },
    /** @param {string} other Goes in as if it were typed. */
    replace(other) {
      editor.replaceRange(other, { line: 0, ch: 0 }, { line: editor.lineCount(), ch: 0 });
      editor.setCursor(0, 0);
      editor.focus();
    },
    show() {
      // CodeMirror's code comes late in the page.
      if (document.readyState === "loading") addEventListener("DOMContentLoaded", box.show);
      else if (editor) editor.refresh();
      else if (element.isConnected) make();
    },
    /**
     * @param {number} [line] From 1. Without one, none is lit.
     * @param {"current" | "wrong"} [as]
     */
    light(line, as) {
      if (lit) editor.removeLineClass(lit, "wrap");
      lit = line && editor?.addLineClass(Math.min(line, editor.lineCount()) - 1, "wrap", `${as}-line`);
      if (lit) editor.scrollIntoView({ line: lit.lineNo(), ch: 0 }, 40);
    },
  };
  return box;
}
