// The main job: draw two systems, read their distance, watch the play.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openSite, siteForTests } from "./site.js";
import * as user from "./user.js";

const {
  button,
  choose,
  eventually,
  field,
  panel,
  placeOf,
  press,
  reads,
  says,
  show,
  sketch,
  spot,
} = user;
const site = await siteForTests();

const row = async (page, index) =>
  (await page.locator(".traces tr").nth(index).locator("td").allTextContents()).filter(Boolean);

test("the train crossing is drawn by mouse, measured and stepped through", async () => {
  const page = await site.visit();
  await button(page, "New").click();
  for (const [side, minutes] of [
    ["left", 60],
    ["right", 58],
  ]) {
    const [first, second, third] = await Promise.all(
      [0.2, 0.5, 0.8].map((x) => spot(page, side, x, 0.5)),
    );
    await user.doubleClick(page, first);
    await user.drag(page, first, second);
    await user.write(page, "close");
    await user.drag(page, second, third);
    await user.write(page, `train:${minutes}`);
  }
  await reads(page, "2");

  await user.doubleClick(page, await placeOf(page, "right", "train:58"));
  await user.write(page, "train:1");
  await reads(page, "59");

  const sentences = [
    /Round 0The maximizer plays close → s1 on the left\.$/,
    /best answer, close → t1, costs nothing\.$/,
    /Round 1The maximizer plays train:60 → s2 on the left\.$/,
    /best answer, train:1 → t2, costs 59\. This round decides: the distance is 59\.$/,
    /no challenge left/,
  ];
  for (const sentence of sentences) {
    await button(page, "Step forward").click();
    await says(page, sentence);
  }
  assert.deepEqual(await row(page, 1), ["close", "train:60"]);
  assert.deepEqual(await row(page, 2), ["close", "train:1"]);
  assert.deepEqual(await row(page, 3), ["0", "59"]);
  assert.equal(await panel(page, "right").locator(".taken.minimizer").textContent(), "train:1");
  await button(page, "Step back").click();
  await says(page, sentences[3]);
});

test("a first visit plays a solved example, and it all fits a laptop", async () => {
  const page = await site.visit("", { reducedMotion: "no-preference" });
  await reads(page, "2");
  await says(page, /Round 1/);
  const overflow = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
  assert.deepEqual(overflow, [0, 0]);
});

test("the token travels along its transition", async () => {
  const page = await site.visit("", { reducedMotion: "no-preference" });
  await show(page, sketch("0 a 1", "0 a 1"));
  await reads(page, "0");
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });
  await press(page, "Home", "ArrowRight");
  const token = panel(page, "left").locator(".token");
  for (const [share, state] of [
    [0, "s0"],
    [0.999, "s1"],
  ]) {
    await token.evaluate((token, share) => {
      const [travel] = token.getAnimations();
      travel.currentTime = share * travel.effect.getTiming().duration;
    }, share);
    const [at, goal] = [await user.centre(token), await placeOf(page, "left", state)];
    assert.ok(Math.hypot(at.x - goal.x, at.y - goal.y) < 4, `the token is not at ${state}`);
  }
});

test("each setting solves anew, and only those that apply are shown", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a:1 1, 1 a:1 0", "0 a:1 1, 1 a:4 0, 1 a:1 0"));
  const values = {
    Discrete: "∞",
    "Limit-average": "3/2",
    Cantor: "1/2",
    "Maximum lead": "∞",
    Discounted: "2",
  };
  for (const [distance, value] of Object.entries(values)) {
    await choose(page, "Distance", distance);
    await reads(page, value);
    assert.equal(await field(page, "λ").count(), distance === "Discounted" ? 1 : 0);
    assert.equal(
      await field(page, "Label distance").count(),
      /Limit|Discounted/.test(distance) ? 1 : 0,
    );
  }
  await field(page, "λ").fill("1/3");
  await reads(page, "9/8");
  await field(page, "λ").fill("1");
  await page.getByText("λ must be at least 0 and below 1").waitFor();
  await field(page, "λ slider").fill("0.5");
  await choose(page, "Label distance", "Labels: mismatch");
  await reads(page, "2/3");
  await choose(page, "Game", "Simulation");
  await reads(page, "0");
  await field(page, "Nesting depth").fill("2");
  await reads(page, "2/3");
  await button(page, "Undo").click();
  await reads(page, "0");
  assert.equal(await field(page, "Nesting depth").inputValue(), "1");
});

test("the keys and the slider drive the play, and the cycle repeats", async () => {
  const page = await site.visit();
  await show(page, sketch("0 go 1, 1 a:1 1", "0 go 1, 1 a:3 1"));
  await reads(page, "2");
  await press(page, "ArrowRight", "PageDown", "ArrowRight", "ArrowRight");
  await says(page, /Back at s1 and t1, the cycle repeats forever/);
  assert.equal((await row(page, 5))[0], "↻ cycle");
  await press(page, "ArrowLeft", "End");
  await says(page, /^Round 5/);
  await press(page, ">", ">", ">", " ");
  await says(page, /^Round [7-9]/);
  await press(page, " ");
  await button(field(page, "Playback"), "Play").waitFor();
  await field(page, "Place in the play").fill("3");
  await says(page, /^Round 1The maximizer plays a:1 → s1 on the left\.$/);
});

test("switches, ready moves and a missing answer show in the drawing and the traces", async () => {
  const page = await site.visit();
  for (const [game, deed, note] of [
    ["2-sim", "switches here", "1 switch"],
    ["ready-sim", "makes a ready move", "1 ready"],
  ]) {
    await show(page, sketch("0 a 1", "0 a 1, 1 b 2", { game }));
    await eventually(async () => (await user.documentOf(page)).settings.game, game);
    await says(page, /^Start/);
    await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
    await panel(page, "right").getByText(`maximizer ${deed}`).waitFor();
    assert.equal((await row(page, 0))[1], note);
    await press(page, "ArrowRight");
    await panel(page, "left").getByText("minimizer has no answer").waitFor();
    assert.deepEqual(await row(page, 1), ["a", "no answer"]);
  }
});

test("a half-finished drawing gets a hint and no value, and loses nothing", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a:1 1", "0 a:3 1"));
  await reads(page, "2");
  await user.doubleClick(page, await placeOf(page, "left", "a:1"));
  await user.write(page, "a:1/0");
  await reads(page, "?");
  await panel(page, "left").getByText("‘1/0’ divides by zero").waitFor();
  assert.deepEqual(await user.transitions(page, "left"), ["s0 a:1/0 s1"]);

  await user.click(page, await placeOf(page, "right", "t0"));
  await press(page, "Delete");
  await panel(page, "right").getByText("No state is initial").waitFor();
  await user.click(page, await placeOf(page, "right", "t1"));
  await button(page, "Initial").click();
  await press(page, "Control+z", "Control+z", "Control+z");
  await reads(page, "2");
});

// Two rings whose lengths have no common factor meet in every pair of states.
const ring = (length) =>
  Array.from({ length }, (_, n) =>
    [1, 2, 3].map((hop) => `${n} a:${(n * n * hop) % 97} ${(n + hop * hop) % length}`),
  ).join();

test("a long solve shows its progress and no stale value, and can be cancelled", async () => {
  const page = await site.visit();
  await reads(page, "2");
  await show(page, sketch(ring(1201), ring(1213), { distance: "limit-average" }));
  await reads(page, "…");
  await says(page, /Solving… [a-z ]+: \d+/);
  await button(page, "Help").click();
  await button(page, "Close").click();
  await button(page, "Cancel").click();
  await says(page, /Solving was cancelled/);
  await eventually(() => page.workers().length, 0);
  await button(page, "Undo").click();
  await reads(page, "2");
});

test("a worker that runs out of memory is replaced, with the drawing intact", async () => {
  const cramped = await openSite({}, { flags: ["--js-flags=--wasm-max-mem-pages=1000"] });
  try {
    const page = await cramped.visit();
    // With λ so close to 1, the game is built and not swept.
    const large = sketch(ring(1201), ring(1213), { distance: "discounted", lambda: "0.999" });
    await show(page, large);
    await says(page, /Not solved: the solver stopped, probably for lack of memory/);
    assert.deepEqual((await user.documentOf(page)).left.transitions, large.left.transitions);
    await button(page, "Undo").click();
    await reads(page, "2");
  } finally {
    await cramped.close();
  }
});

test("markup in names and labels stays text", async () => {
  const page = await site.visit();
  const markup = "<img/src=x>";
  const document = sketch(`0 ${markup} 1`, `0 ${markup} 1`);
  document.title = document.left.name = document.left.states[1].name = markup;
  await show(page, document);
  await reads(page, "0");
  await press(page, "ArrowRight");
  await says(page, /plays <img\/src=x> → <img\/src=x> on the left/);
  assert.equal(await page.locator("img").count(), 0);
});

test("a discounted value with too many digits is shown as bounds, with its play", async () => {
  const chain = (last) =>
    [...Array.from({ length: 1100 }, (_, n) => `${n} a ${n + 1}`), `1100 a:${last} 1100`].join(
      ", ",
    );
  const page = await site.visit();
  await show(
    page,
    sketch(chain(0), chain(1), { distance: "discounted", lambda: `0.9${"0".repeat(997)}1` }),
  );
  await user.warns(
    page,
    /more than 1000000 digits, so there are only bounds: the value lies between 4\.6\d+e-50 and 4\.6\d+e-50/,
  );
  await reads(page, /^≈4\.6\d×10⁻⁵⁰$/);
});
