/** @import {Tag} from "../session/connection.js" */
/** @import {Project} from "../session/project.js" */
/** @import {Store} from "../session/store.js" */
/** @import {Opening} from "./beforehand.js" */
/** @import {Sidebar} from "./sidebar.js" */
import { deliver, serverData } from "../session/server_data.js";
import { answerBeforehand } from "./beforehand.js";
import { Ended, Python } from "./python.js";

const CANCELLED = "The run was cancelled.";
const OUTDATED = "outdated";

/**
 * Python's part in a live page: the store's messages first, then what the menus ask, then the run.
 * The store holds the work, so a new worker loses nothing: it is told the project as a restarted server is.
 */
export class Session {
  /**
   * @param {Store} store
   * @param {Opening} opening
   */
  constructor(store, opening) {
    this.store = store;
    this.opening = opening;
    /** @type {"starting" | "ready" | "running" | "failed"} */
    this.state = "starting";
    /** When that began, and what is known of it. */
    this.since = performance.now();
    this.progress = "";
    /** @type {string | undefined} */
    this.smallest = undefined;
    /** @type {Sidebar | null} */
    this.sidebar = null;
    /** Python's name for the latest run. */
    this.digest = opening.digest;
    /** @type {{project: Project | null, reason: string} | null} What is not run again unless the user asks. */
    this.held = null;
    /** @type {Python | null} */
    this.python = null;
    /** @type {string | null | undefined} What Python has yet to hear. Null only asks for its news. */
    this.message = undefined;
    /** @type {{method: string, values: unknown[], resolve: (value: any) => void, reject: (error: unknown) => void}[]} */
    this.asked = [];
    /** @type {((python: Python) => Promise<void>)[]} What each run needs done first. */
    this.beforeRun = [];
    /** @type {(line: string) => void} */
    this.print = () => {};
    this.wake = () => {};
    /** Called when another project comes, or something is asked, during a run. */
    this.hurry = () => {};
    serverData.onReply = (reply) => store.receive(reply);
    answerBeforehand(store, opening, (isOpening) => (this.sidebar = isOpening ? opening.sidebar : null));
  }

  /** Start a worker, and another whenever it ends. */
  async serve() {
    for (;;) {
      this.enter("starting");
      const python = new Python(({ progress, printed, smallest }) => {
        if (progress) [this.progress, this.smallest] = [progress.join(" · "), smallest];
        if (printed !== undefined) this.print(printed);
      });
      this.python = python;
      try {
        await python.start(this.opening);
      } catch (error) {
        return this.enter("failed", /** @type {Error} */ (error).message);
      }
      await this.work(python, performance.now() - this.since).catch((error) => {
        python.end(error.message);
        if (python.busy && ![OUTDATED, CANCELLED].includes(error.message))
          this.hold(`Python stopped, and was started again. Your work is intact. ${error.message}`);
      });
    }
  }

  /**
   * Call a method of the engine, once Python has the present project. The store then hears what has changed.
   * @param {string} method
   * @param {unknown[]} values
   * @returns {Promise<any>}
   */
  ask(method, ...values) {
    return new Promise((resolve, reject) => {
      this.asked.push({ method, values, resolve, reject });
      if (method.startsWith("open") || method === "choose") this.hurry();
      this.wake();
      this.store.notify();
    });
  }

  cancel() {
    if (this.smallest) this.store.request({ kind: "link", value: this.smallest });
    else this.hold(CANCELLED);
    this.python?.end(CANCELLED);
  }

  /** Go on in a new worker, which remembers no code. */
  restart() {
    if (this.state !== "starting") this.python?.end(OUTDATED);
  }

  runAgain() {
    this.held = null;
    this.message ??= null;
    this.wake();
    this.store.notify();
  }

  /**
   * @param {Python} python
   * @param {number} startMs An outdated run may go on for as long as a new worker would take to start.
   * @returns {Promise<never>}
   */
  async work(python, startMs) {
    const { store } = this;
    /** @type {Project | null} */
    let running = null;
    /** @type {Tag | null} The state of the workspace whose run is due. */
    let due = null;
    let [serial, timer] = [0, 0];
    this.hurry = () => {
      if (running) timer ||= window.setTimeout(() => this.restart(), startMs);
    };
    store.connection.post = (text) => {
      this.message = text;
      if (store.project !== running || JSON.parse(text).request) this.hurry();
      this.wake();
    };
    python.onEnd = () => this.wake();
    this.message = null;
    for (;;) {
      if (python.ended) throw python.ended;
      const { message } = this;
      if (message !== undefined) {
        this.message = undefined;
        const { reply, sidebar, shrinking } = await python.call("exchange", message);
        [this.sidebar, due] = [sidebar, reply.tag];
        deliver({ reply });
        if (shrinking) await this.shrink(python);
      } else if (this.asked.length) {
        await this.answer(python);
      } else if (due) {
        const about = { tag: due, serial: ++serial };
        [running, due] = [store.project, null];
        await this.run(python, about).finally(() => clearTimeout(timer));
        [running, timer] = [null, 0];
      } else {
        this.enter("ready");
        await new Promise((resolve) => (this.wake = () => resolve(null)));
      }
    }
  }

  /** @param {Python} python */
  async shrink(python) {
    this.enter("running", "shrinking");
    try {
      await python.call("shrink");
    } catch (error) {
      if (error instanceof Ended) throw error;
      this.store.banner.warn("shrink", /** @type {Error} */ (error).message);
    }
    this.message ??= null;
  }

  /** @param {Python} python */
  async answer(python) {
    const [{ method, values, resolve, reject }] = this.asked;
    this.enter("running");
    try {
      resolve(await python.call(method, ...values));
    } catch (error) {
      // What the worker had not begun is left for the next one.
      if (error instanceof Ended && !python.busy) throw error;
      reject(error);
    }
    this.asked.shift();
    this.message ??= null;
  }

  /**
   * @param {Python} python
   * @param {{tag: Tag, serial: number}} about
   */
  async run(python, about) {
    const show = (/** @type {object} */ data) =>
      deliver({ explore: { run: null, notice: "", facts: {}, ...about, ...data } });
    if (this.held?.project === this.store.project) return show({ notice: this.held.reason });
    this.held = null;
    this.enter("running");
    try {
      for (const prepare of this.beforeRun) await prepare(python);
      const { digest, unsearched, sidebar, ...data } = await python.call("run");
      [this.digest, this.sidebar] = [digest, sidebar];
      show(data);
      if (!unsearched || this.message !== undefined || this.asked.length) return;
      this.enter("running", "looking for the optimum");
      show({ ...data, facts: await python.call("search") });
    } catch (error) {
      if (error instanceof Ended) throw error;
      const notice = /** @type {Error} */ (error).message;
      this.hold(notice);
      show({ notice });
    }
  }

  /** @param {string} reason */
  hold(reason) {
    this.held = { project: this.store.project, reason };
  }

  /** Why there is no run yet. */
  get waiting() {
    if (this.held?.project === this.store.project) return this.held.reason;
    if (this.state === "failed") return "Python could not start, so nothing can be run here.";
    return this.state === "starting"
      ? "Python is starting. You can go on drawing: nothing is lost."
      : "Solving…";
  }

  /** @param {Session["state"]} state */
  enter(state, progress = "") {
    [this.state, this.progress, this.smallest, this.since] = [state, progress, undefined, performance.now()];
    this.store.notify();
  }
}
