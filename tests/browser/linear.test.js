// The linear games in the page: a whole path and then its answer, and the spectrum.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import {
  button,
  choose,
  eventually,
  field,
  pick,
  press,
  reads,
  says,
  show,
  sketch,
  tab,
  take,
} from "./user.js";

const site = await siteForTests();

async function sameTraces() {
  const page = await site.visit();
  await pick(page, "Examples", "Same traces");
  await reads(page, "0");
  return page;
}

const offer = (page, name) => field(page, "Your moves").getByRole("button", { name }).click();
const feedback = (page, words) => eventually(() => page.locator(".feedback").textContent(), words);
const node = (page, game) =>
  field(page, "Spectrum")
    .getByRole("button")
    .filter({ has: page.getByText(game, { exact: true }) });

test("the whole path is on show before its first answer", async () => {
  const page = await sameTraces();
  const moves = (player) => page.locator(`.traces .${player}`).allTextContents();
  await press(page, "PageDown", "PageDown", "PageDown");
  await says(page, /book, board, ride:14\. It is complete/);
  assert.deepEqual(
    [await moves("maximizer"), await moves("minimizer")],
    [["book", "board", "ride:14"], []],
  );
  await press(page, "PageDown");
  await says(page, /the path has book/);
  assert.deepEqual(
    [await moves("minimizer"), await page.locator(".reached text").allTextContents()],
    [["book"], ["s3", "t2"]],
  );
  await choose(page, "Game", "Simulation");
  await reads(page, "4");
});

test("a minimizer who ignores the path is told so, and can take it back", async () => {
  const page = await sameTraces();
  await take(page, "Minimizer");
  await offer(page, "book → t1");
  await feedback(page, /book → t1 in round 0 was a mistake that costs 4/);
  await button(page, "Take back the mistake").click();
  for (const step of ["book → t2", "board → t4", "ride:14 → t6"]) await offer(page, step);
  await feedback(page, /utility is 0, which is the distance/);
});

test("a maximizer decides where her path ends", async () => {
  const page = await sameTraces();
  await choose(page, "Game", "Ready inclusion");
  await reads(page, "4");
  await take(page, "Maximizer");
  await offer(page, /book → s1/);
  await offer(page, "End the path");
  await feedback(page, /Ending the path in round 1 was a mistake that costs 4/);
  await button(page, "Take back the mistake").click();
  for (const step of ["board → s2", "End the path", "ride:14 → s3"]) await offer(page, step);
  await feedback(page, /utility is 4, which is the distance/);
});

test("Why shows the states that the minimizer can be in", async () => {
  const page = await sameTraces();
  await tab(page, "Why");
  await eventually(
    () => page.locator(".subsets .minimizer").allTextContents(),
    ["{t0}", "{t1, t2}", "{t3, t4}", "{t6}"],
  );
});

test("a node that explodes leaves the others their values, and gets the whole budget when chosen", async () => {
  // The set of the right's states spells the last 17 letters.
  const length = 17;
  const right = ["0 go 1, 1 a 1, 1 b 1, 1 a 5, 1 b 6, 1 e 2, 1 e 3, 2 x 4, 3 y 4"];
  for (let state = 5; state < 5 + 2 * length; state += 1) {
    if (state % 2 === 1) right.push(`0 go ${state}`);
    right.push(
      state < 3 + 2 * length
        ? `${state} a ${state + 2}, ${state} b ${state + 2}`
        : `${state} z${state} 4`,
    );
  }
  const page = await site.visit();
  await show(
    page,
    sketch("0 go 1, 1 a 1, 1 b 1, 1 e 2, 2 x 3, 2 y 3", right.join(", "), {
      distance: "discrete",
      game: "sim",
    }),
  );
  await tab(page, "Spectrum");
  await button(page, "Show all games").click();
  await eventually(
    () =>
      Promise.all(["trace", "ready"].map((game) => node(page, game).locator("b").textContent())),
    ["too large", "∞"],
  );
  await node(page, "trace").click();
  // With the whole budget, a search whose end is not in sight stops at a quarter of it.
  await says(page, /Not solved: the game has more than 16000000 moves/);
});
