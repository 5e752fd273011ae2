// Sends the page's requests to a worker. Each takes the place of any earlier one to that worker,
// which then resolves to `undefined`.

import { CANCELLED } from "./worker-client.js";

/** @import { WorkerName } from "./modules.js" */
/** @import { WorkerClient } from "./worker-client.js" */

/** @type {WeakSet<WorkerClient>} These stay with the fast solver, as another worker would solve anew. */
const fastWorkers = new WeakSet();

/**
 * Asks the solver about a game.
 * @param {WorkerClient} worker
 * @param {Uint8Array} document packed
 * @param {boolean} isHard whether the request is worth fetching the fast solver
 * @param {Uint8Array} request
 */
export function respond(worker, document, isHard, request) {
  if (isHard) fastWorkers.add(worker);
  /** @type {WorkerName[]} */
  const modules = fastWorkers.has(worker) ? ["fast-solver", "solver"] : ["solver"];
  return supersede(worker, modules, { name: "respond", args: [document, request] });
}

/**
 * Asks for the drawings that texts generate.
 * @param {WorkerClient} worker
 * @param {object} document
 * @param {Uint8Array} jobs
 */
export function generate(worker, document, jobs) {
  return supersede(worker, ["files"], { name: "generate", args: [document, jobs] });
}

/**
 * @param {WorkerClient} worker
 * @param {WorkerName[]} modules
 * @param {import("./worker.js").Call} call
 */
async function supersede(worker, modules, call) {
  worker.cancel();
  try {
    return await worker.run(modules, call);
  } catch (error) {
    if (error instanceof Error && error.message === CANCELLED) return undefined;
    throw error;
  }
}
