/** The page's end of `worker.js`. */

/** A worker that takes this long to begin a call has ended without a word. */
const SILENCE_MS = 8000;

/** The worker has ended, during a call or before it. */
export class Ended extends Error {}

/**
 * One of the files that the page holds, in Base64.
 * @param {string} name
 */
export function part(name) {
  return document.querySelector(`[data-part="${name}"]`)?.textContent ?? "";
}

/**
 * What a call says on its way. `smallest` is how far shrinking has got, as a share link's fragment.
 * @typedef {{progress?: string[], printed?: string, smallest?: string}} News
 */

/** One worker, which takes one call at a time. Only ending it stops a call. */
export class Python {
  /** @param {(news: News) => void} hear */
  constructor(hear) {
    /** @type {{resolve: (answer: string) => void, reject: (error: Error) => void} | null} */
    this.pending = null;
    /** @type {Ended | null} */
    this.ended = null;
    this.timer = 0;
    /** Whether the worker is at work on a call. */
    this.busy = false;
    this.onEnd = () => {};
    this.worker = new Worker(`data:text/javascript;base64,${part("worker.js")}`, { type: "module" });
    this.worker.onerror = ({ message }) => this.end(message ?? "The browser refused to start a worker.");
    this.worker.onmessage = ({ data }) => {
      clearTimeout(this.timer);
      this.busy = !data.answer;
      if (data.died) this.end(String(data.died));
      else if (data.answer) this.pending?.resolve(data.answer);
      else hear(data);
    };
  }

  /** @param {object} opening */
  start(opening) {
    const names = [...document.querySelectorAll("[data-part]")].map((one) => one.getAttribute("data-part"));
    const parts = Object.fromEntries(names.map((name) => [name, part(String(name))]));
    return this.send({ parts, opening: JSON.stringify(opening) });
  }

  /**
   * Call a method of `explorer.live.engine.Engine`. What it refuses is thrown as an `Error`.
   * @param {string} method
   * @param {unknown[]} values
   */
  call(method, ...values) {
    this.timer = window.setTimeout(() => this.end("It no longer answered."), SILENCE_MS);
    return this.send({ method, values: JSON.stringify(values) });
  }

  /** @param {string} reason */
  end(reason) {
    clearTimeout(this.timer);
    this.worker.terminate();
    this.ended ??= new Ended(reason);
    this.pending?.reject(this.ended);
    this.onEnd();
  }

  /** @param {object} message */
  async send(message) {
    if (this.ended) throw this.ended;
    const answer = new Promise((resolve, reject) => (this.pending = { resolve, reject }));
    this.worker.postMessage(message);
    const { value, error } = JSON.parse(await answer);
    if (error) throw new Error(error);
    return value;
  }
}
