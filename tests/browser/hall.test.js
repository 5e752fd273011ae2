// Present: every view fits every projector, and a lecture needs only a clicker and a pointer.

import assert from "node:assert/strict";
import { test } from "node:test";
import { misfits } from "./fit.js";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const { button, choose, eventually, field, panel, pick, placeOf, press, reads, says, tab, take } =
  user;
const site = await siteForTests();

const SCREENS = [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
  { width: 3840, height: 2160 },
];
const TABS = ["Game graph", "Spectrum", "All pairs", "Why", "Play"];

async function present(viewport) {
  const page = await site.visit("", { viewport });
  await reads(page, "2");
  await button(page, "Present").click();
  return page;
}

const titled = (page, title) => eventually(() => page.locator("h1").textContent(), title);
const heightOf = async (locator) => (await locator.first().boundingBox()).height;

for (const viewport of SCREENS) {
  test(`every view fits ${viewport.width}×${viewport.height}`, async () => {
    const page = await present(viewport);
    const fits = async (name) => assert.deepEqual(await misfits(page), [], name);
    // These examples have the longest values, the most settings and the longest sentences.
    for (const example of ["may run late", "loses messages"]) {
      await pick(page, "Examples", example);
      await says(page, /^Start/);
      await press(page, ...Array(6).fill("PageDown"));
      for (const name of TABS) {
        await tab(page, name);
        await fits(`${example}, ${name}`);
      }
    }
    await pick(page, "Examples", "may run late");
    await button(page, "Enlarge this view").click();
    for (const name of TABS) {
      await tab(page, name);
      await fits(`${name}, enlarged`);
    }
    await take(page, "Both");
    await button(page, "Worths").click();
    await fits("playing");
    await tab(page, "Game graph");
    await fits("playing, with the graph");
    assert.ok((await heightOf(page.locator(".sentence b"))) > viewport.height / 40);
    assert.equal(await page.locator(".app").evaluate((app) => getComputedStyle(app).zoom), "1");
  });
}

test("a witness, its sums and an interval fit the smallest projector", async () => {
  const page = await present(SCREENS[0]);
  const fitEveryTab = async (name) => {
    for (const view of TABS.slice(1)) {
      await tab(page, view);
      assert.deepEqual(await misfits(page), [], `${name}, ${view}`);
    }
  };
  await pick(page, "Examples", "The wrong box");
  await reads(page, "2/3");
  await press(page, "PageDown", "PageDown");
  await fitEveryTab("a value");
  const settings = { distance: "limit-average", game: "trace" };
  const [left, right] = ["0 a 1, 1 b:1 1, 1 b:5 1", "0 a 1, 0 a 2, 1 b:1 1, 2 b:5 2"];
  await user.show(page, user.sketch(left, right, settings));
  await eventually(() => page.locator(".value").textContent(), "distance2–4proven interval");
  await fitEveryTab("an interval");
});

test("keys go from example to example, and work on after the pointer has used a button or a state", async () => {
  const page = await present(SCREENS[1]);
  await press(page, "Shift+PageDown", "Shift+PageDown", "Shift+PageUp");
  await titled(page, "Two clocks");
  await button(page, "Next example").click();
  await says(page, /^Start/);
  await press(page, " ");
  await button(page, "Pause").waitFor();
  await titled(page, "The early choice");
  await user.click(page, await placeOf(page, "left", "s1"));
  await press(page, ".", "Home", "ArrowRight");
  await reads(page, "?");
  await says(page, /^Round 0/);
  assert.equal((await user.documentOf(page)).left.states[1].name, "s1");
});

test("one pane takes the room of the others, and the pointer still hits what it points at", async () => {
  const page = await present(SCREENS[2]);
  const state = panel(page, "right").locator(".node");
  const before = await heightOf(state);
  await button(panel(page, "right"), "Enlarge this drawing").click();
  await eventually(async () => (await heightOf(state)) > 1.5 * before, true);
  assert.ok(await panel(page, "left").isHidden());
  await user.click(page, await placeOf(page, "right", "train:58"));
  await button(page, "+1").click();
  await reads(page, "1");
  await button(page, "Show everything").click();
  await eventually(() => heightOf(state), before);
  await button(page, "Enlarge both drawings").click();
  await page.locator(".view").waitFor({ state: "hidden" });
  await tab(page, "Play");
  await page.locator(".view").waitFor();
});

test("a hidden value shows nowhere, not in the QR code's link either, until it is revealed", async () => {
  const page = await present(SCREENS[1]);
  await press(page, "b");
  await pick(page, "Examples", "may run late");
  await says(page, /^Start/);
  for (const key of ["Home", "PageDown", "End"]) {
    await press(page, key);
    assert.doesNotMatch(await page.locator(".app").innerHTML(), /3510|12\.95/);
  }
  await button(page, "QR code").click();
  const student = await site.visit(await page.locator(".hall-code").getAttribute("data-link"));
  await student.getByText("hidden").waitFor();
  await reads(student, "?");
  await press(page, "PageDown");
  await press(page, ".");
  await reads(page, "3510/271");
});

test("the lecture of docs/teaching.md", async () => {
  const page = await present(SCREENS[2]);
  let count = 0;
  const step = async (name) => {
    assert.deepEqual(await misfits(page), [], name);
    const number = String((count += 1)).padStart(2, "0");
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({ path: `${folder}/lecture-${number}-${name}.png` });
  };
  const forward = (times) => press(page, ...Array(times).fill("PageDown"));
  const next = async (title) => {
    await button(page, "Next example").click();
    await titled(page, title);
    await says(page, /^Start/);
  };

  await forward(4);
  await says(page, /This round decides/);
  await step("train");
  await user.click(page, await placeOf(page, "right", "train:58"));
  await button(page, "+1").click();
  await button(page, "+1").click();
  await reads(page, "0");
  await step("train-on-time");

  await next("Two clocks");
  await tab(page, "Why");
  await step("clocks");
  await tab(page, "Play");
  await next("The early choice");
  await forward(4);
  await step("early-choice");

  await next("Same traces");
  await forward(4);
  await step("traces");
  await choose(page, "Game", "Simulation");
  await reads(page, "4");
  await forward(4);
  await step("simulation");

  await next("Pay now or pay later");
  await take(page, "Minimizer");
  await page.getByText("Your answer").waitFor();
  await step("room-plays");
  await user.drag(page, await placeOf(page, "right", "t0"), await placeOf(page, "right", "t1"));
  await page.getByText("was a mistake").waitFor();
  await page.getByText("Your answer").waitFor();
  await step("room-errs");
  await take(page, "Watch");
  await tab(page, "Game graph");
  await button(page, "Enlarge this view").click();
  await forward(1);
  await step("graph");
  await tab(page, "Why");
  await step("best-moves");
  await button(page, "Solver’s steps").click();
  await user.settled(page);
  await forward(2);
  await step("solver");
  await button(page, "Show the drawings").click();

  await press(page, ".");
  for (const [title, value] of [
    ["A crossing that may run late", "3510/271"],
    ["A slow start is forgiven", "3/2"],
    ["A fault in round 3", "1/4"],
    ["Falling behind and catching up", "3"],
    ["A lead that needs memory", "1"],
    ["The wrong box", "2/3"],
    ["Later is fine", "0"],
  ]) {
    await next(title);
    await reads(page, "?");
    await step("guess");
    await press(page, ".");
    await reads(page, value);
    await forward(8);
    await step("value");
  }

  for (const title of ["An offer too many", "A switch that pays", "It takes two switches"]) {
    await next(title);
    await tab(page, "Spectrum");
    await step("spectrum");
  }
  await button(page, "QR code").click();
  await field(page, "QR code of the link").waitFor();
  await step("code");
});
