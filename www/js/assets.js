// Where the other parts of the site are. `bundle.js` gets them in another way, and replaces these.

/** Together these make a script that needs no other file. */
const SELF_CONTAINED = ["page.wasm.js", "solver.wasm.js", "files.wasm.js", "bundle.js"];

export const assets = {
  /** The address of the site, with its last slash. */
  site: () => import.meta.url.replace(/[^/]*$/, ""),

  /** The text of the script that goes into the single HTML file. */
  async selfContainedScript() {
    const parts = SELF_CONTAINED.map((name) => read(new URL(assets.site() + name)));
    return new Blob(await Promise.all(parts)).text();
  },

  // Bundlers find a file by exactly these forms of `new URL` and `new Worker`.
  page: { wasm: () => read(new URL("page.wasm", import.meta.url)) },
  solver: {
    wasm: () => read(new URL("solver.wasm", import.meta.url)),
    worker: () =>
      foreign("solver-worker.js") ??
      new Worker(new URL("solver-worker.js", import.meta.url), { type: "module" }),
  },
  "fast-solver": {
    wasm: () => read(new URL("fast-solver.wasm", import.meta.url)),
    worker: () =>
      foreign("fast-solver-worker.js") ??
      new Worker(new URL("fast-solver-worker.js", import.meta.url), { type: "module" }),
  },
  files: {
    wasm: () => read(new URL("files.wasm", import.meta.url)),
    worker: () =>
      foreign("files-worker.js") ??
      new Worker(new URL("files-worker.js", import.meta.url), { type: "module" }),
  },
};

/**
 * A worker's script must have the page's origin, but it may import from any other.
 * @param {string} name
 */
function foreign(name) {
  if (new URL(assets.site()).origin === self.origin) return undefined;
  return workerOf(`import ${JSON.stringify(assets.site() + name)}`, "module");
}

/**
 * @param {string} source
 * @param {WorkerType} type
 */
export function workerOf(source, type) {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(url, { type });
  URL.revokeObjectURL(url);
  return worker;
}

/**
 * @param {URL} url
 * @returns {Promise<ArrayBuffer>}
 */
export async function read(url) {
  // Node reads a file from disk. An `import` of its module would make bundlers look for it.
  const files = Reflect.get(globalThis, "process")?.getBuiltinModule?.("fs/promises");
  if (files && url.protocol === "file:") return files.readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}
