/** @import {Player} from "../player.js" */
/** @import {Session} from "./session.js" */
import { button, download, html, quiet, set, write } from "../dom.js";
import { Sentence } from "../panels/sentence.js";
import { codeBox } from "./code_box.js";
import { Ended } from "./python.js";

const SAVE_MS = 400;
const NOT_RUN =
  "This code came with the work, and runs only if you press Run. It cannot reach the network or your files.";

/**
 * The Code tab, in which one writes a plugin. Only a press on Run lets Python have the code.
 * @param {Player} player
 * @param {Session} session
 * @param {[title: string, code: string][]} starters
 */
export function codeTab(player, session, starters) {
  const { store } = session;
  /** The code that Run has let Python load. */
  let allowed = "";
  /** The graph whose code is in the box, and that code: nothing while the box only offers a starter. */
  let [openGraph, kept] = [{}, ""];
  let [timer, justRun, printedEarlier] = [0, false, false];
  const box = codeBox({ run, leave: () => player.focus(), changed });
  const items = starters.map(([title]) => html("option", {}, title));
  const picker = html("select", { "aria-label": "Starter" }, html("option", {}, "Starters"), ...items);
  const save = () => download(new Blob([box.text], { type: "text/x-python" }), "my_algorithm.py");
  const tools = [
    button("Run the code", run, {
      class: "button primary",
      title: "Ctrl+Enter",
      "data-run-code": true,
    }),
    picker,
    button("Download", save, { title: "As a plugin, for ftgs solve --plugin my_algorithm.py" }),
  ];
  const [hint, fault] = [quiet(), html("p", { class: "fault", role: "alert" })];
  const printed = html("pre", { "data-printed": true, tabindex: 0, "aria-label": "Printed" });
  const sentence = html("div", { class: "card" }, new Sentence(player, {}).element);
  const parts = [html("div", { class: "row" }, ...tools), hint, fault, box.element, printed, sentence];
  const panel = html("div", { class: "panel code" }, ...parts);

  function changed() {
    kept = box.text;
    clearTimeout(timer);
    timer = window.setTimeout(keep, SAVE_MS);
    keep(false);
    showStep();
  }

  /** The box has its own Undo, so the code is written into the present project and makes no new state. */
  function keep(settled = true) {
    const { project, openGraph } = store.history.present ?? {};
    if (!project || !openGraph) return;
    project.code = kept;
    Object.assign(openGraph, { edited: true, saved: undefined });
    if (!settled) return;
    store.autosave.save(true);
    store.resend();
    store.connection.send();
  }

  async function run() {
    const code = (kept = box.text);
    keep();
    for (const said of [hint, fault, printed]) write(said, "");
    try {
      session.hurry();
      const { loaded, error = "", line } = await session.ask("run_code", code);
      if (loaded) [allowed, justRun] = [code, true];
      write(fault, error);
      box.light(line, "wrong");
      session.runAgain();
    } catch (error) {
      const { message } = /** @type {Error} */ (error);
      write(fault, error instanceof Ended ? `The code did not get to its end. ${message}` : message);
    }
  }

  function showStep() {
    const { playback, run } = player;
    if (player.mode.panel !== panel) return;
    const isOurs = run?.steps.some((step) => step.code_line) || run?.result.status === "failed";
    set(sentence, { hidden: !isOurs });
    if (!playback || box.text !== allowed) return box.light();
    const failsHere = run?.result.status === "failed" && playback.index === run.steps.length - 1;
    box.light(playback.step.code_line, failsHere ? "wrong" : "current");
  }

  /** Within one graph the box leads. Another graph brings its own code, which is not yet allowed to run. */
  function follow() {
    const { present } = store.history;
    if (!present?.project) return;
    const { code = "" } = present.project;
    const another = present.openGraph !== openGraph;
    openGraph = present.openGraph;
    if (code === kept) return;
    if (!another) return keep();
    box.text = (kept = code) || starters[0][1];
    for (const said of [fault, printed]) write(said, "");
    write(hint, code && NOT_RUN);
    if (allowed) session.restart();
    allowed = "";
    if (code) player.setMode("code");
  }

  box.text = starters[0][1];
  picker.addEventListener("change", () => {
    if (picker.selectedIndex) box.replace(starters[picker.selectedIndex - 1][1]);
    write(hint, "Ctrl+Z in the code brings back what was there.");
    picker.selectedIndex = 0;
  });
  session.beforeRun.push(async (python) => {
    [printedEarlier, justRun] = [!justRun, false];
    if (allowed) await python.call("load_code", allowed);
  });
  session.print = (line) => {
    if (printedEarlier) write(printed, "");
    printedEarlier = false;
    printed.append(`${line}\n`);
  };
  store.watchers.set("code", follow);
  player.addMode({ id: "code", title: "Code", order: 5, panel, steps: true });
  player.on("step", showStep);
  player.on("mode", () => {
    if (player.mode.panel === panel) box.show();
    showStep();
  });
  // A run that has failed opens where it did.
  player.on("load", () =>
    queueMicrotask(() => {
      if (player.mode.panel === panel && player.run?.result.status === "failed")
        player.go(player.run.steps.length - 1);
    }),
  );
  follow();
}
