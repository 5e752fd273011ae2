// Times each explanation in Chromium, for `cargo xtask bench`, and prints a table.

import { openSite } from "../tests/browser/site.js";
import * as user from "../tests/browser/user.js";

const DISTANCES = ["discrete", "pointwise", "discounted", "limit-average", "cantor", "max-lead"];
const STATES = 10;
const RUNS = 5;

/** Its tab, any button that chooses it there, and an element that it has. */
const VIEWS = {
  calculation: ["Play", undefined, ".calculation math"],
  "game graph": ["Game graph", undefined, ".graph-node"],
  spectrum: ["Spectrum", undefined, ".named-games"],
  "all pairs": ["All pairs", undefined, ".pairs"],
  "best moves": ["Why", "Best moves", ".max-min"],
  "solver’s steps": ["Why", "Solver’s steps", ".stage"],
  "what to change": ["Why", "What to change", ".supports"],
};

let seed = 1;

/** Park and Miller's generator. */
function random(bound) {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}

/** Three transitions a state, one of them along a ring. */
function system() {
  const from = (n) =>
    [(n + 1) % STATES, random(STATES), random(STATES)].map((to) => `${n} a:${random(10)} ${to}`);
  return Array.from({ length: STATES }, (_, n) => from(n)).join();
}

/** From the click on a tab until its view is in the page and laid out. */
function timeOpening(page, tab, selector) {
  return user.button(user.field(page, "Views"), tab).evaluate(
    (button, selector) =>
      new Promise((resolve) => {
        const root = button.getRootNode();
        const start = performance.now();
        const observer = new MutationObserver(() => {
          if (!root.querySelector(`.view:not(.stale) ${selector}`)?.getBoundingClientRect()) return;
          observer.disconnect();
          resolve(performance.now() - start);
        });
        observer.observe(root, { subtree: true, childList: true });
        button.click();
      }),
    selector,
  );
}

/** Each run is about two new systems, whose value is on show. */
async function timeView(page, [tab, choice, selector], distance) {
  await user.tab(page, tab);
  if (choice) await user.button(page, choice).click();
  const times = [];
  for (let run = 0; run < RUNS; run += 1) {
    await user.tab(page, tab === "Play" ? "All pairs" : "Play");
    await user.show(page, user.sketch(system(), system(), { distance, lambda: "9/10" }));
    await user.eventually(() => page.locator(".stale").count(), 0);
    times.push(await timeOpening(page, tab, selector));
  }
  const sorted = times.toSorted((a, b) => a - b);
  return `${sorted[Math.floor(RUNS / 2)].toFixed(0)} (${sorted.at(-1).toFixed(0)})`;
}

const site = await openSite();
try {
  const page = await site.visit();
  await user.reads(page, /\d/);
  const first = await timeOpening(page, "Why", ".max-min");
  console.log(`| median (longest), ms | ${DISTANCES.join(" | ")} |`);
  console.log(`| --- |${" --: |".repeat(DISTANCES.length)}`);
  for (const [name, view] of Object.entries(VIEWS)) {
    const cells = [];
    for (const distance of DISTANCES) cells.push(await timeView(page, view, distance));
    console.log(`| ${name} | ${cells.join(" | ")} |`);
  }
  console.log(`\nThe very first tab: ${first.toFixed(0)} ms`);
} finally {
  await site.close();
}
