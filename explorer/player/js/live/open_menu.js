/** @import {Session} from "./session.js" */
import { button, html, quiet } from "../dom.js";
import { main } from "../entries/recent.js";
import { menu, warning } from "./menu.js";

const LINK = /#(ftgs=\S+)/;

/**
 * @param {File} file
 * @returns {Promise<[name: string, base64: string]>}
 */
function packed(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve([file.name, String(reader.result).replace(/^.*,/, "")]);
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

/**
 * Files, pasted text or a pasted link, and the drawings that this browser keeps.
 * @param {Session} session
 */
export function openMenu(session) {
  // One box for good, so that closing the menu loses no text.
  const text = html("textarea", {
    "aria-label": "Text in any format",
    placeholder: "r a 2\nr b 3\na b 1",
    rows: 5,
  });
  return menu("Open", ({ close, say, awaits }) => {
    /**
     * @param {File[]} files
     * @param {number[]} answers The readings chosen so far, one for each question.
     */
    async function open(files, answers = []) {
      const question = await session.ask("open_files", await Promise.all(files.map(packed)), answers);
      if (!question) return close();
      /** @type {string[]} */
      const readings = question.readings;
      say(
        warning(question.doubt),
        ...readings.map((meaning, place) =>
          button(meaning, () => awaits(open(files, [...answers, place])), { class: "button reading" }),
        ),
      );
    }

    function openText() {
      const link = LINK.exec(text.value);
      if (!link) return awaits(open([new File([text.value], "Pasted text")]));
      session.store.request({ kind: "link", value: link[1] });
      close();
    }

    const picker = html("input", { type: "file", multiple: true, "aria-label": "Graph file" });
    picker.addEventListener("change", () => {
      awaits(open([...(picker.files ?? [])]));
      picker.value = "";
    });
    const recent = html("div");
    recent.addEventListener("click", ({ target }) => Object(target).textContent === "Open" && close());
    queueMicrotask(() => main({ parentElement: recent, data: null, key: "", setStateValue() {} }));
    return [
      quiet("A table, a typed list, an instance file, or a file from another graph tool."),
      picker,
      quiet("Or paste its text, or a share link."),
      text,
      button("Open the text", openText, { class: "button primary" }),
      html("h4", { class: "last" }, "Recent"),
      html("div", { class: "last" }, recent),
    ];
  });
}
