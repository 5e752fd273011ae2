// The inside of a worker. `worker-client.js` is the other end.

/** @typedef {{ name: "compare" | "generate" | "open" | "respond" | "spectrum" | "write", args: unknown[] }} Call */
/** @typedef {{ result: unknown } | { error: string, isFatal: boolean }} Reply */

/**
 * Answers each message by calling the function that it names.
 * @param {{ default: import("./modules.js").Init }} bindings what wasm-bindgen has made for a module
 */
export function serve(bindings) {
  /** @param {MessageEvent<Call & { module: WebAssembly.Module }>} event */
  self.onmessage = async ({ data: { module, name, args } }) => {
    /** @type {Reply} */
    let reply;
    try {
      await bindings.default({ module_or_path: module });
      reply = { result: Reflect.apply(Reflect.get(bindings, name), undefined, args) };
    } catch (error) {
      const isFatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      const cause = error instanceof Error ? error.message : String(error);
      reply = {
        error: isFatal ? `the solver stopped, probably for lack of memory (${cause})` : cause,
        isFatal,
      };
    }
    self.postMessage(reply);
  };
}
