// Runs the engine off the page's thread. See `solver.js` for the other end.

import init, { compare, spectrum, tell } from "./core.js";

/** @typedef {{ name: "compare" | "spectrum" | "tell", args: string[] }} Call */
/** @typedef {{ result: string } | { error: string, isFatal: boolean }} Reply */

/** @type {Record<Call["name"], (...args: string[]) => string>} */
const functions = { compare, spectrum, tell };

/** @param {MessageEvent<Call & { module: WebAssembly.Module }>} event */
self.onmessage = async ({ data: { module, name, args } }) => {
  /** @type {Reply} */
  let reply;
  try {
    await init({ module_or_path: module });
    reply = { result: functions[name](...args) };
  } catch (error) {
    const isFatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    const cause = error instanceof Error ? error.message : String(error);
    reply = { error: isFatal ? `the solver stopped, probably for lack of memory (${cause})` : cause, isFatal };
  }
  self.postMessage(reply);
};
