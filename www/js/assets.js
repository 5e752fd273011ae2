// Where the other parts of the site are. `bundle.js` carries them itself, and replaces these.

export const assets = {
  /** The address of the site, with its last slash. */
  site: () => import.meta.url.replace(/[^/]*$/, ""),

  /** The text of `bundle.js`. */
  bundle: async () => new TextDecoder().decode(await read(new URL(`${assets.site()}bundle.js`))),

  // Bundlers find a file by exactly this form of `new URL`.
  core: {
    wasm: () => read(new URL("core.wasm", import.meta.url)),
    worker: () => workerAt(new URL("core-worker.js", import.meta.url)),
  },
  engine: {
    wasm: () => read(new URL("engine.wasm", import.meta.url)),
    worker: () => workerAt(new URL("engine-worker.js", import.meta.url)),
  },
};

/** @param {URL} script */
function workerAt(script) {
  // A worker's script must have the page's origin, but it may import from any other.
  return script.origin === self.origin ? new Worker(script) : workerOf(`importScripts(${JSON.stringify(script)})`);
}

/** @param {string} source */
export function workerOf(source) {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  return worker;
}

/**
 * @param {URL} url
 * @returns {Promise<ArrayBuffer>}
 */
export async function read(url) {
  // Not an import, which bundlers would try to follow.
  const files = Reflect.get(globalThis, "process")?.getBuiltinModule?.("fs/promises");
  if (files && url.protocol === "file:") return files.readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}
