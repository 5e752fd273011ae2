// One worker, which does one call at a time and is replaced whenever it cannot go on.

import { loadCore } from "./core-module.js";

/** @import { Call, Reply } from "./worker.js" */

/** A call that is no longer wanted gets this long to end. A new worker would cost about as much. */
const GRACE_MILLISECONDS = 60;

export class Solver {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((reply: Reply) => void) | undefined} Settles the call that is running. */
  #settle;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #cancellations = 0;

  /**
   * Runs after the calls before it.
   * @param {Call} call
   * @returns {Promise<string>}
   */
  run(call) {
    const cancellations = this.#cancellations;
    const result = this.#queue.then(loadCore).then((module) => {
      if (cancellations !== this.#cancellations) throw new Error("cancelled");
      return this.#post(call, module);
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Drops the calls that wait, and stops the one that runs. */
  cancel() {
    this.#cancellations += 1;
    const running = this.#settle;
    setTimeout(() => {
      if (running === this.#settle) running?.({ error: "cancelled", isFatal: true });
    }, GRACE_MILLISECONDS);
  }

  /** Frees the worker. A later call starts a new one. */
  dispose() {
    this.#cancellations += 1;
    this.#settle?.({ error: "cancelled", isFatal: false });
    this.#discardWorker();
  }

  /**
   * @param {Call} call
   * @param {WebAssembly.Module} module
   * @returns {Promise<string>}
   */
  #post(call, module) {
    return new Promise((resolve, reject) => {
      this.#worker ??= this.#startWorker();
      this.#settle = (reply) => {
        this.#settle = undefined;
        if ("result" in reply) return resolve(reply.result);
        if (reply.isFatal) this.#discardWorker();
        reject(new Error(reply.error));
      };
      this.#worker.postMessage({ ...call, module });
    });
  }

  #startWorker() {
    const script = new URL("worker.js", import.meta.url);
    // A worker's script must have the page's origin, but it may import from any other.
    const url =
      script.origin === self.origin
        ? script.href
        : URL.createObjectURL(new Blob([`import ${JSON.stringify(script)}`], { type: "text/javascript" }));
    const worker = new Worker(url, { type: "module" });
    URL.revokeObjectURL(url);
    worker.onmessage = ({ data }) => this.#settle?.(data);
    worker.onerror = worker.onmessageerror = () =>
      this.#settle?.({ error: "the solver’s worker could not run", isFatal: true });
    return worker;
  }

  #discardWorker() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
