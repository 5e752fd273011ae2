// The element's attributes, properties and events, as frameworks and authors really use them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import { eventually, field, press, reads, warns } from "./user.js";

const automaton = (shape) =>
  `digraph { start [shape=point]; q [shape=${shape}]; start -> p; p -> q [label=a] }`;
const pages = {
  "accepting.dot": automaton("doublecircle"),
  "rejecting.dot": automaton("circle"),
  "doors.ccs": "Tür = a:1.0; Tor = a:4.0;",
};
const site = await siteForTests(pages);

const SYSTEMS = 'left="spec.aut" right="impl.aut"';

/** Visits a page with this body, on which `events` lists what has reached the window. */
function host(body) {
  pages["host.html"] = `<!doctype html><meta charset="utf-8"><body>${body}
    <script type="module" src="ltsdist.js"></script>`;
  return site.visit("host.html", {}, () => {
    globalThis.events = { result: [], change: [], verdict: [], height: [] };
    for (const [type, details] of Object.entries(globalThis.events))
      addEventListener(type, (event) => details.push(event.detail));
  });
}

const events = (page, type) => page.evaluate((type) => globalThis.events[type], type);
const assign = (page, properties) =>
  page.locator("lts-distance").evaluate((it, all) => void Object.assign(it, all), properties);

test("a switch that says false is off", async () => {
  const page = await host(`<lts-distance left="accepting.dot" right="rejecting.dot"
    marks="false" hide-value="false" weak="FALSE" modal="false"></lts-distance>`);
  await reads(page, "0");
  await warns(page, /accepting states/);
  await assign(page, { marks: true });
  await reads(page, "∞");
  await assign(page, { hideValue: true });
  await reads(page, "?");
  await assign(page, { marks: false, hideValue: false });
  await reads(page, "0");
});

test("the part of a source may be percent-encoded", async () => {
  const page = await host(
    `<lts-distance left="doors.ccs#T%C3%BCr" right="doors.ccs#Tor"></lts-distance>`,
  );
  await reads(page, "3");
  await assign(page, { right: "doors.ccs#Tür" });
  await reads(page, "0");
  await assign(page, { right: "doors.ccs#100%" });
  await warns(page, /100%/);
});

test("every event leaves a shadow root that holds the element", async () => {
  const page = await host(`<div><template shadowrootmode="open">
    <lts-distance ${SYSTEMS} task="repair"></lts-distance></template></div>`);
  await reads(page, "7");
  await field(page, "Name of the right system").fill("Mine");
  await press(page, "Enter");
  for (const type of ["result", "change", "verdict", "height"])
    await eventually(async () => (await events(page, type)).length > 0, true);
});

test("properties mirror the attributes, also when they are set before the script has loaded", async () => {
  const page = await host(`<lts-distance></lts-distance><script>
    Object.assign(document.querySelector("lts-distance"), { left: "spec.aut", right: "impl.aut", distance: "cantor" });
    </script>`);
  await reads(page, "1/2");
  await assign(page, { right: "spec.aut", distance: null, lambda: 0.5 });
  await reads(page, "0");
  const seen = await page
    .locator("lts-distance")
    .evaluate((it) => [it.getAttribute("right"), it.right, it.distance, it.lambda, it.weak]);
  assert.deepEqual(seen, ["spec.aut", "spec.aut", null, "0.5", false]);
});

test("no task is judged while a setting or a source is faulty", async () => {
  const page = await host(
    `<lts-distance ${SYSTEMS} game="simulaton" task="repair" bound="100"></lts-distance>`,
  );
  await warns(page, /The attribute game is ignored.*The task is off/);
  await eventually(async () => (await events(page, "result")).length, 1);
  assert.match((await events(page, "result"))[0].warnings[0], /The attribute game is ignored/);
  await reads(page, "?");
  await assign(page, { theme: "dark", task: "guess" });
  await assign(page, { game: "sim", src: "missing.json" });
  await warns(page, /missing\.json could not be loaded.*The task is off/);
  assert.equal(await field(page, "Your guess").count(), 0);
  assert.deepEqual(await events(page, "verdict"), []);

  await assign(page, { src: null, task: "repair" });
  await warns(page, /^Task: .*Correct/);
});
