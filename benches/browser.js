// Times one call of ltsdist.js in Chromium, for `cargo xtask bench`. JSON comes in and goes out.

import { readFileSync } from "node:fs";
import { openSite } from "../tests/browser/site.js";

const { files, ...order } = JSON.parse(process.argv[2]);
const texts = files.map((file) => readFileSync(file, "utf8"));

const site = await openSite({ "blank.html": "<!doctype html>" });
try {
  const page = await site.visit("blank.html");
  const timing = await page.evaluate(time, { texts, ...order });
  // WebAssembly memory never shrinks, so its size is the peak.
  const bytes = await page.workers()[0].evaluate(async () => {
    const { default: init } = await import("./core.js");
    return (await init()).memory.buffer.byteLength;
  });
  console.log(JSON.stringify({ ...timing, result: JSON.parse(timing.result), bytes }));
} finally {
  await site.close();
}

async function time({ texts, name, options, runs, enough }) {
  const ltsdist = await import("./ltsdist.js");
  // The clock starts once the module is loaded and its worker runs.
  await ltsdist.compare("des (0,0,1)", "des (0,0,1)");
  const times = [];
  let result;
  while (times.length < runs && times.reduce((sum, time) => sum + time, 0) < enough) {
    const start = performance.now();
    result = await ltsdist[name](...texts, options);
    times.push(performance.now() - start);
  }
  return { result: JSON.stringify(result), milliseconds: Math.min(...times) };
}
