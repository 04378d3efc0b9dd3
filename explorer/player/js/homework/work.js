/** @import {Player} from "../player.js" */
/** @import {Task} from "./task.js" */
import { download } from "../dom.js";
import { parse, recordText, unlessRefused } from "../session/storage.js";

/** A student's answers: kept in the browser at each change, and saved as a file when they are handed in. */
export class Work {
  /**
   * @param {Player} player
   * @param {Map<string, Task>} tasks
   * @param {{version: number, code: string, stem: string, student: string}} exercise
   */
  constructor(player, tasks, exercise) {
    this.player = player;
    this.tasks = tasks;
    this.exercise = exercise;
    this.place = `ftgs-homework-${exercise.code}`;
    /** The answers in the last file that was saved, as JSON. */
    this.handedIn = "";
    /** False if the browser's storage is full or switched off. */
    this.isKept = true;
    const tab = this.restore();
    for (const { answer } of tasks.values()) answer.listeners.unshift(() => this.keep());
    player.on("mode", () => this.keep());
    player.setMode(tab ?? "run");
    // The page may be open twice, and the older copy must not write its answers over the newer ones.
    addEventListener("storage", ({ key }) => key === this.place && this.restore() && player.refresh());
    addEventListener("beforeunload", (event) => !this.isKept && this.hasNews && event.preventDefault());
  }

  get answers() {
    return Object.fromEntries([...this.tasks].map(([id, { answer }]) => [id, answer.now]));
  }

  /** Whether there are answers that no file has. */
  get hasNews() {
    if (this.handedIn) return this.handedIn !== JSON.stringify(this.answers);
    return [...this.tasks.values()].some(({ answer }) => !answer.isEmpty);
  }

  handIn() {
    const { version, code, stem, student } = this.exercise;
    const saved = new Date().toISOString();
    const file = { ftgs_hand_in: version, code, student, saved, answers: this.answers };
    download(new Blob([`${JSON.stringify(file)}\n`], { type: "application/json" }), `${stem}.json`);
    this.handedIn = JSON.stringify(this.answers);
  }

  keep() {
    const states = Object.fromEntries([...this.tasks].map(([id, { answer }]) => [id, answer.states]));
    const record = { ftgs_homework_work: 1, states, handedIn: this.handedIn, tab: this.player.mode.id };
    this.isKept = unlessRefused(() => localStorage.setItem(this.place, JSON.stringify(record))) !== null;
  }

  /** @returns {string | undefined} The tab that was open. */
  restore() {
    const { states, handedIn = "", tab } = parse(recordText(this.place));
    for (const [id, { answer }] of this.tasks) answer.reset(states?.[id] ?? answer.states);
    this.handedIn = handedIn;
    return tab;
  }
}
