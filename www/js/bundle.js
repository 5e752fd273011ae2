// The element as a classic script, for the iframe and the single HTML file. Modules and fetches both
// need CORS headers in a sandboxed frame, and neither works from file://. So each WebAssembly module
// comes as a classic script too, which stores it in a global variable, deflated and in Base64.

import filesWorker from "#files-worker-text";
import solverWorker from "#solver-worker-text";
import { assets, workerOf } from "./assets.js";
import { fromBase64, inflate } from "./bytes.js";
import "./element.js";

const script = /** @type {HTMLScriptElement} */ (document.currentScript);

assets.site = () => script.dataset.site ?? new URL(".", script.src).href;
assets.page = { wasm: () => unpack("page") };
assets.solver = { wasm: () => unpack("solver"), worker: () => workerOf(solverWorker, "classic") };
assets.files = { wasm: () => unpack("files"), worker: () => workerOf(filesWorker, "classic") };
// The fast solver would almost double the size of the single file.
assets["fast-solver"] = assets.solver;
if (!script.src) assets.selfContainedScript = async () => script.text;

/** @param {string} name of a module, whose script the single file has run already */
async function unpack(name) {
  const variable = `ltsdist:${name}`;
  if (!(variable in self)) await runScript(`${assets.site()}${name}.wasm.js`);
  return (await inflate(fromBase64(Reflect.get(self, variable)), Infinity)).buffer;
}

/** @param {string} src */
function runScript(src) {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} could not be loaded`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}
