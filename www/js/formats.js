// Reads and writes files off the page's thread, in a module that is fetched when it is first needed.

import { WorkerClient } from "./worker-client.js";

/** @typedef {{ warnings: { text: string }[] }} OpenedFile See `protocol/file.rs`. */

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 * @param {{ switches: string[], isUsers: boolean }} options as `files/open.rs` takes them
 */
export function openFile(name, bytes, { switches, isUsers }) {
  return /** @type {Promise<OpenedFile>} */ (
    run({ name: "open", args: [name, bytes, switches, isUsers] })
  );
}

/**
 * @param {string} json
 * @param {Uint8Array} writing as `files/write.rs` takes it
 */
export function writeFile(json, writing) {
  return /** @type {Promise<string>} */ (run({ name: "write", args: [json, writing] }));
}

/** @param {import("./worker.js").Call} call */
async function run(call) {
  // A worker of its own waits for no game, and gives back the memory of a large file.
  const worker = new WorkerClient();
  try {
    return await worker.run(["files"], call);
  } finally {
    worker.dispose();
  }
}
