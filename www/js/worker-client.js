// The page's end of one worker, which does one call at a time and is replaced whenever it cannot go on.

import { assets } from "./assets.js";
import { compile } from "./modules.js";

/** @import { WorkerName } from "./modules.js" */
/** @import { Call, Reply } from "./worker.js" */

/** A cancelled call gets this long to end. Starting a new worker would take about as long. */
const GRACE_MILLISECONDS = 60;

export const CANCELLED = "cancelled";

export class WorkerClient {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {WebAssembly.Module | undefined} The module that the worker runs. */
  #module;
  /** @type {((reply: Reply) => void) | undefined} Settles the call that is running. */
  #settle;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #cancellations = 0;
  #onprogress;

  /** @param {(progress: Uint8Array) => void} [onprogress] */
  constructor(onprogress) {
    this.#onprogress = onprogress;
  }

  /**
   * Makes a call, once the earlier calls are done.
   * @param {WorkerName[]} modules the module to use, and perhaps a second for when it cannot be loaded
   * @param {Call} call
   * @returns {Promise<unknown>}
   */
  run([first, second], call) {
    const cancellations = this.#cancellations;
    const result = this.#queue.then(async () => {
      const name = await compile(first).then(
        () => first,
        (error) => second ?? Promise.reject(error),
      );
      const module = await compile(name);
      if (cancellations !== this.#cancellations) throw new Error(CANCELLED);
      if (module !== this.#module) this.#discardWorker();
      this.#module = module;
      this.#worker ??= this.#startWorker(name);
      const reply = await this.#post(call, module);
      if (cancellations !== this.#cancellations) throw new Error(CANCELLED);
      return reply;
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Drops the calls that wait, and stops the one that runs. */
  cancel() {
    this.#cancellations += 1;
    const running = this.#settle;
    setTimeout(() => {
      if (running === this.#settle) running?.({ error: CANCELLED, isFatal: true });
    }, GRACE_MILLISECONDS);
  }

  /** Frees the worker. A later call starts a new one. */
  dispose() {
    this.#cancellations += 1;
    this.#settle?.({ error: CANCELLED, isFatal: false });
    this.#discardWorker();
  }

  /**
   * @param {Call} call
   * @param {WebAssembly.Module} module
   * @returns {Promise<unknown>}
   */
  #post(call, module) {
    return new Promise((resolve, reject) => {
      this.#settle = (reply) => {
        this.#settle = undefined;
        if ("result" in reply) return resolve(reply.result);
        if (reply.isFatal) this.#discardWorker();
        reject(new Error(reply.error));
      };
      this.#worker?.postMessage({ ...call, module });
    });
  }

  /** @param {WorkerName} name */
  #startWorker(name) {
    const worker = assets[name].worker();
    worker.onmessage = ({ data }) =>
      data instanceof Uint8Array ? this.#onprogress?.(data) : this.#settle?.(data);
    worker.onerror = worker.onmessageerror = () =>
      this.#settle?.({ error: "the solver’s worker could not run", isFatal: true });
    return worker;
  }

  #discardWorker() {
    // What the worker still has to say is not about the next call.
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
