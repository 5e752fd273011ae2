// Times one call of ltsdist.js in Chromium, for `cargo xtask bench`. JSON comes in and goes out.

import { readFileSync } from "node:fs";
import { openSite } from "../tests/browser/site.js";

const { files, runs, timePerCase, ...call } = JSON.parse(process.argv[2]);
const texts = files.map((file) => readFileSync(file, "utf8"));

const worker = readFileSync(new URL("../dist/fast-solver-worker.js", import.meta.url), "utf8");
const site = await openSite({
  "blank.html": "<!doctype html>",
  "fast-solver-worker.js": `(${exposeMemory})();${worker}`,
});
try {
  const times = [];
  let outcome;
  while (times.length < runs && times.reduce((sum, time) => sum + time, 0) < timePerCase) {
    // A new profile each time, so that no run finds the code optimized by an earlier one.
    const page = await site.visit("blank.html");
    const { result, milliseconds } = await page.evaluate(timeFirstCall, { texts, ...call });
    outcome = {
      result: JSON.parse(result),
      bytes: await page.workers()[0].evaluate(() => self.memory.buffer.byteLength),
    };
    times.push(milliseconds);
    await site.closePages();
  }
  console.log(JSON.stringify({ ...outcome, milliseconds: Math.min(...times) }));
} finally {
  await site.close();
}

async function timeFirstCall({ texts, name, options }) {
  const ltsdist = await import("./ltsdist.js");
  // The clock starts once the module is loaded and its worker runs.
  await ltsdist.compare("des (0,0,1)", "des (0,0,1)");
  const start = performance.now();
  const result = await ltsdist[name](...texts, options);
  return { milliseconds: performance.now() - start, result: JSON.stringify(result) };
}

/** WebAssembly memory never shrinks, so its last size is its peak. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...parts) => {
    const instance = await instantiate(...parts);
    self.memory = instance.exports.memory;
    return instance;
  };
}
