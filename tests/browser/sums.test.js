// The linear games that add weights up in the page: witnesses, intervals, and a person's play.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import { button, eventually, pick, press, reads, says, show, sketch, tab, take } from "./user.js";

const site = await siteForTests();

const text = (page, selector) => () => page.locator(selector).textContent();
const offer = (page, name) => page.locator(".offers").getByRole("button", { name }).click();
const node = (page, game) =>
  page.locator(".games button").filter({ has: page.getByText(game, { exact: true }) });

/**
 * The later the maximizer plays b, the more the minimizer has paid. No path attains the value,
 * which is 2.
 */
const UNATTAINED = sketch("0 a 0, 0 b 1", "0 a 1, 1 a 1, 0 a:1 2, 2 a:1 2, 0 b 3, 2 b 3", {
  distance: "discounted",
  game: "trace",
});

/** The interval of this game takes every stage of the search. */
const HARD = sketch(
  "0 a:1 1, 0 a:2 1, 0 a:7 1, 0 b:7 2, 0 b:8 1, 1 a:6 0, 1 b:2 2, 2 a:5 0, 2 b:2 2",
  "0 a:3 0, 0 a:0 2, 0 a:9 2, 0 b:5 4, 0 b:2 2, 1 a:7 4, 1 b:3 0, 1 b:6 5, 1 b:9 3, 2 a:0 5, " +
    "2 a:7 2, 2 b:3 3, 2 b:4 3, 2 b:8 1, 3 a:5 4, 3 a:0 4, 3 a:6 4, 3 b:8 5, 3 b:2 3, 3 b:6 0, " +
    "4 a:8 3, 4 a:3 1, 4 b:0 1, 4 b:4 5, 5 a:3 2, 5 b:1 1, 5 b:4 0",
  { distance: "discounted", game: "trace", lambda: "9/10" },
);

async function boxes() {
  const page = await site.visit();
  await pick(page, "Examples", "The wrong box");
  await reads(page, "2/3");
  return page;
}

test("the witness is her whole path, and then his answer with its calculation", async () => {
  const page = await boxes();
  await press(page, "PageDown", "PageDown");
  await says(
    page,
    /pack, send:2\. It repeats forever from round 0, and now the minimizer answers\./,
  );
  assert.equal(await page.locator(".traces .minimizer").count(), 0);
  await press(page, "PageDown", "PageDown");
  await says(page, /best answer, send:3.*costs 0\.5 × 1 = 0\.5\..*repeats forever/);
  assert.match(await page.locator(".formula").textContent(), /=23≈0\.6667$/);
  await tab(page, "Why");
  await eventually(
    text(page, ".why"),
    /worth 2\/3.*Under simulation she gets 2\..*small: 0large: 0/,
  );
});

test("the spectrum shows a linear value below its branching one", async () => {
  const page = await boxes();
  await tab(page, "Spectrum");
  await button(page, "Show all games").click();
  const values = () =>
    Promise.all(["trace", "sim"].map((game) => node(page, game).locator("b").textContent()));
  await eventually(values, ["2/3", "2"]);
  assert.equal(await page.locator(".inexact").count(), 0);
});

test("a person lays down an infinite path, and is told of a mistake", async () => {
  const page = await boxes();
  await take(page, "Maximizer");
  for (const name of ["pack", "send:6", "repeat from round 0"]) await offer(page, name);
  await eventually(
    text(page, ".feedback"),
    /utility is 0; the distance is 2\/3.*repeat from round 0 in round 2 was a mistake/,
  );
  await button(page, "Restart").click();
  for (const name of ["pack", "send:2", "repeat from round 0"]) await offer(page, name);
  await eventually(
    text(page, ".feedback"),
    /^This play’s utility is 2\/3 ≈ 0\.6667, which is the distance\. $/,
  );
});

test("a person answers an infinite path until the play closes a cycle", async () => {
  const page = await boxes();
  await take(page, "Minimizer");
  for (const name of ["large", "send:6"]) await offer(page, name);
  await eventually(
    text(page, ".feedback"),
    /utility is 8\/3.*large in round 0 was a mistake that costs 1\.5/,
  );
});

test("an interval is marked as one wherever it shows, with the reason", async () => {
  const page = await site.visit();
  await show(page, UNATTAINED);
  await eventually(text(page, ".value"), "distance1.9999–2proven interval");
  await eventually(text(page, ".key-goal"), /^lower end/);
  await tab(page, "Spectrum");
  await button(page, "Show all games").click();
  await eventually(text(page, ".spectrum"), /Dashed: a proven interval\. No method is known/);
  assert.equal(await node(page, "trace").locator("b").textContent(), "1.99–2");
  assert.equal(await node(page, "trace").getAttribute("class"), "inexact");
  await tab(page, "All pairs");
  await eventually(() => page.locator(".pairs .inexact").first().textContent(), "1.99–2");
});

test("an interval tightens, and the result comes once, when it has stopped", async () => {
  const page = await site.visit();
  await reads(page, "2");
  await page.locator("lts-distance").evaluate((element) => {
    const output = element.shadowRoot.querySelector("output");
    const seen = Object.assign(window, { results: [], intervals: new Set() });
    element.addEventListener("result", ({ detail }) => seen.results.push(detail));
    const observer = new MutationObserver(() => seen.intervals.add(output.textContent));
    observer.observe(output, { subtree: true, childList: true, characterData: true });
  });
  await show(page, HARD);
  await eventually(text(page, ".value"), /proven interval/);
  const [results, shown] = await page.evaluate(() => [window.results, [...window.intervals]]);
  const intervals = shown
    .filter((one) => one.includes("–"))
    .map((one) => one.split("–").map(Number));
  assert.ok(intervals.length >= 3, `${shown}`);
  for (const [index, [lower, upper]] of intervals.slice(1).entries())
    assert.ok(intervals[index][0] <= lower && upper <= intervals[index][1], `${shown}`);
  assert.deepEqual(
    results.map(({ value, between }) => [value, between[1]]),
    [[null, "250/11"]],
  );
});
