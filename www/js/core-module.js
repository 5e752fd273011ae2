// Compiles the WebAssembly once. The page and its workers all run this one module.

import init from "./core.js";

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;

/** Resolves once the functions of `core.js` can be called on this thread. */
export function loadCore() {
  loading ??= compile().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function compile() {
  // From bytes, since streaming fails on servers that send the wrong type for .wasm.
  const module = await WebAssembly.compile(await read(new URL("core_bg.wasm", import.meta.url)));
  await init({ module_or_path: module });
  return module;
}

/**
 * @param {URL} url
 * @returns {Promise<ArrayBuffer>}
 */
export async function read(url) {
  if (url.protocol === "file:" && !("document" in globalThis)) {
    // Held in a variable so that bundlers leave it alone.
    const files = "node:fs/promises";
    return (await import(/* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}
