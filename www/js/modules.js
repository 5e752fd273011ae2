// The WebAssembly modules. Each is fetched when it is first needed, so the `page` shows its drawings
// before the `solver` has arrived. The `fast-solver` is a larger build of the solver, and `files`
// has the formats.

import { assets } from "./assets.js";
import { TOO_OLD, canRunEngine } from "./support.js";

/** @typedef {"solver" | "fast-solver" | "files"} WorkerName */
/** @typedef {WorkerName | "page"} Name */
/** @typedef {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} Init */

/** @type {Map<object, Promise<WebAssembly.Module>>} The keys are assets, as two names may share one. */
const compiled = new Map();

/**
 * Compiles a module once, for all elements and workers. After a failure it tries again.
 * @param {Name} name
 */
export function compile(name) {
  if (!canRunEngine()) return Promise.reject(new Error(TOO_OLD));
  const asset = assets[name];
  // Streaming would fail on servers that send the wrong type for .wasm.
  const module = compiled.get(asset) ?? asset.wasm().then(WebAssembly.compile);
  compiled.set(asset, module);
  return module.catch((error) => {
    compiled.delete(asset);
    throw error;
  });
}

/** @type {Partial<Record<Name, Promise<unknown>>>} */
const started = {};

/**
 * Resolves once a module's functions can be called on this thread.
 * @param {Name} name
 * @param {Init} init the default export of the module's bindings
 */
export async function start(name, init) {
  const module = await compile(name);
  await (started[name] ??= init({ module_or_path: module }));
}
