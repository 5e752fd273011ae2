// The public module: `compare`, `spectrum` and the <lts-distance> element. See `types.d.ts`.

import "./element.js";
import { start } from "./modules.js";
import { plainCopy } from "./plain.js";
import { WorkerClient } from "./worker-client.js";

/** @import * as Public from "./types.js" */

const solver = new WorkerClient();

/** @type {typeof Public.compare} */
export const compare = (left, right, options) => ask("compare", left, right, options);

/** @type {typeof Public.spectrum} */
export const spectrum = (left, right, options) => ask("spectrum", left, right, options);

/**
 * @param {"compare" | "spectrum"} name
 * @param {string} left
 * @param {string} right
 * @param {object} [options]
 */
async function ask(name, left, right, options) {
  if (typeof left !== "string" || typeof right !== "string") {
    throw new TypeError(`${name} takes the texts of two systems`);
  }
  const given = plainCopy(options ?? {});
  if ("Worker" in globalThis) {
    return solver.run(["fast-solver"], { name, args: [left, right, given] });
  }
  const bindings = await import("./fast-solver.js");
  await start("fast-solver", bindings.default);
  return bindings[name](left, right, given);
}
