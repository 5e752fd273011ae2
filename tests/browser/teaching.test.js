// Playing against the computer, and the views behind the tabs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const {
  button,
  eventually,
  field,
  panel,
  pick,
  placeOf,
  press,
  reads,
  says,
  show,
  sketch,
  tab,
  take,
} = user;
const site = await siteForTests();

const told = (page, words) => eventually(() => page.locator(".feedback").textContent(), words);
const offers = (page) => field(page, "Your moves").getByRole("button");
const texts = (locator, expected) => eventually(() => locator.allTextContents(), expected);

async function make(page, move) {
  await offers(page).filter({ hasText: move }).click();
}

// After `go` the maximizer can take the loop a:3 or b:1. The minimizer has answered towards a:1 or
// a:0.
const LOOPS = [
  "0 go 1, 1 a:3 2, 2 a:3 2, 1 b:1 3, 3 b:1 3",
  "0 go 1, 0 go 2, 1 a:1 1, 1 b 1, 2 a 2, 2 b 2",
];
// The players have the choices of the loops, but only once.
const STEPS = ["0 go 1, 1 a:3 2, 1 b:1 2", "0 go 1, 0 go 2, 1 a:1 3, 1 b 3, 2 a 3, 2 b 3"];
// The maximizer can play a at once or wait. One answer to `go` can match a, but not after a wait.
const OFFERS = ["0 go 1, 1 a 2, 1 wait 3, 3 b 2", "0 go 1, 0 go 2, 1 a 3, 1 wait 3, 2 wait 3"];
// The minimizer can match everything if he answers `go` well.
const MATCHES = ["0 go 1, 1 a 2", "0 go 1, 0 go 2, 1 a 2"];

// A row has the distance and the systems. Then come the best moves, the wrong moves and their cost,
// first for the maximizer and then for the minimizer.
const GAMES = [
  [
    "pointwise",
    LOOPS,
    "2",
    [["go", "a:3", "a:3"], ["go", "b:1", "b:1"], "1", "1"],
    [["t1", "a:1", "a:1"], ["t2", "a", "a"], "1", "3"],
  ],
  [
    "discounted",
    LOOPS,
    "2",
    [["go", "a:3", "a:3"], ["go", "b:1", "b:1"], "1", "1"],
    [["t1", "a:1", "a:1"], ["t2", "a", "a"], "1", "3"],
  ],
  [
    "limit-average",
    LOOPS,
    "2",
    [["go", "a:3", "a:3"], ["go", "b:1", "b:1"], "1", "1"],
    [["t1", "a:1", "a:1"], ["t2", "a", "a"], "1", "3"],
  ],
  [
    "max-lead",
    STEPS,
    "2",
    [["go", "a:3"], ["go", "b:1"], "1", "1"],
    [["t1", "a:1"], ["t2", "a"], "1", "3"],
  ],
  [
    "cantor",
    OFFERS,
    "1/3",
    [["go", "wait", "b"], ["go", "a"], "1/3", "0"],
    [["t1", "wait"], ["t2", "wait"], "1/6", "1/2"],
  ],
  ["discrete", OFFERS, "∞", [["go", "wait", "b"], ["go", "a"], "∞", "0"]],
  ["discrete", MATCHES, "0", undefined, [["t1", "a"], ["t2"], "∞", "∞"]],
];

for (const [distance, systems, value, ...roles] of GAMES) {
  for (const [index, role] of ["Maximizer", "Minimizer"].entries()) {
    if (!roles[index]) continue;
    const [best, wrong, cost, utility] = roles[index];
    test(`the ${role.toLowerCase()} is played under ${distance}, perfectly and with a mistake`, async () => {
      const page = await site.visit();
      await show(page, sketch(...systems, { distance, game: "sim" }));
      await reads(page, value);
      await user.choose(page, "Speed", "8×");
      await take(page, role);
      const play = async (moves) => {
        for (const move of moves) await make(page, new RegExp(`^\\d(${move} →|\\S+ → ${move})`));
      };
      await play(best);
      await told(
        page,
        `This play’s utility is ${value}${value === "1/3" ? " ≈ 0.3333" : ""}, which is the distance. `,
      );
      await button(page, "Restart").click();
      await told(page, "");
      await play(wrong);
      const [lost, worth] = [cost, utility].map((number) => (number === "1/2" ? "0\\.5" : number));
      await told(
        page,
        new RegExp(
          `^This play’s utility is ${utility}[ ;].*the distance is ${value}.* a mistake that costs ${lost}: it is worth ${worth}, .* is worth ${value}\\.$`,
        ),
      );
      await button(page, "Take back the mistake").click();
      await told(page, "");
    });
  }
}

test("both roles are played by clicks in the drawing and by keys, with worths on request", async () => {
  const page = await site.visit();
  await show(page, sketch(...STEPS, { game: "sim" }));
  await take(page, "Both");
  await user.click(page, await user.centre(panel(page, "left").locator(".offer .key")));
  await button(page, "Worths").click();
  await texts(panel(page, "right").locator(".offer"), ["1go⇒ 2", "2go⇒ 3"]);
  await press(page, "2");
  await told(
    page,
    "go → t2 in round 0 was a mistake that costs 1: it is worth 3, and go → t1 is worth 2.",
  );
  await texts(panel(page, "left").locator(".offer"), ["1a:3⇒ 3", "2b:1⇒ 1"]);
  assert.equal((await user.transitions(page, "left")).length, 3);
});

test("the game graph has the paper's nodes, follows the play and lights up states", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a:1 1", "0 a:3 1, 0 a:7 2", { game: "sim" }));
  await tab(page, "Game graph");
  const graph = field(page, "Game graph");
  await texts(graph.locator(".graph-node"), [
    "maximizer node (s0, t0)2",
    "minimizer node (s1, t0, a:1)2",
    "maximizer node (s1, t1)0",
    "maximizer node (s1, t2)0",
  ]);
  await texts(graph.locator("text"), ["2", "6"]);
  assert.equal(await graph.locator(".bold").count(), 2);
  for (const node of [/s0, t0/, /s1, t0, a:1/, /s1, t1/]) {
    await eventually(() => graph.locator(".current").textContent(), node);
    await press(page, "PageDown");
  }
  await graph.getByRole("button", { name: "s1, t2" }).hover();
  const [lit, state] = [
    await user.centre(panel(page, "right").locator(".highlighted")),
    await placeOf(page, "right", "t2"),
  ];
  assert.ok(Math.hypot(lit.x - state.x, lit.y - state.y) < 4);
});

test("a large game shows the part around the play, and unfolds on a click", async () => {
  const ring = (length) =>
    Array.from({ length }, (_, n) => `${n} a:${n % 3} ${(n + 1) % length}`).join();
  const page = await site.visit();
  await show(page, sketch(ring(7), ring(11)));
  await tab(page, "Game graph");
  await page.getByText("the part around the play, of 77 positions").waitFor();
  const nodes = page.locator(".graph-node");
  const count = await nodes.count();
  await button(page, "Show the whole graph").click();
  await page.locator(".folded").click();

  await eventually(() => nodes.count(), count + 3);
  await field(page, "Place in the play").fill("80");
  await eventually(
    () => nodes.and(page.locator(".current")).allTextContents(),
    ["maximizer node (s5, t7)2"],
  );
});

test("Why steps through the solver and gives the formula or the relation", async () => {
  const page = await site.visit();
  await pick(page, "Examples", "Pay now");
  await tab(page, "Why");
  await button(page, "Solver’s steps").click();
  const steps = [
    [/works backwards/, []],
    [/^Threshold 5/, ["(s1, t1)5"]],
    [/^Threshold 3/, ["(s0, t0)3"]],
    [/3, is the distance/, []],
  ];
  for (const [sentence, news] of steps) {
    await eventually(() => page.locator(".stage").textContent(), sentence);
    await texts(
      page.locator(".changed:not(.repeat)"),
      news.map((node) => `maximizer node ${node}`),
    );
    await press(page, "PageDown");
  }
  await button(page, "Best moves").click();
  await pick(page, "Examples", "two switches");
  await texts(page.locator(".witness code"), ["⟨a⟩[b]⟨c⟩tt"]);
  await pick(page, "Examples", "Two clocks");
  await texts(page.locator(".witness"), ["A bisimulation:(s0, t0) (s0, t1) (s0, t2) "]);
});

test("the spectrum marks where the value changes, and a click starts that game", async () => {
  const page = await site.visit();
  await pick(page, "Examples", "An offer too many");
  await tab(page, "Spectrum");
  await texts(field(page, "Spectrum").locator(".choice > b"), ["0", "0", "2", "2", "2"]);
  await eventually(
    () => page.locator(".gain").textContent(),
    /last challenge on the right: in round \d it is/,
  );
  await button(page, "Show all games").click();
  await texts(field(page, "Spectrum").locator("b"), [
    "0",
    ...Array(12).fill("2"),
    "0",
    ...Array(11).fill("2"),
  ]);
  // Only sim and trace miss the extra offer, and two lines leave each of them for a stronger game.
  await button(page, "trace 0").waitFor();
  assert.equal(await page.locator(".grows").count(), 4);
  await button(page, "sim 0").click();
  await reads(page, "0");
  await button(page, "bisim 2").click();
  await button(page, "Show the main games").click();
  await button(page, "Discounted 1").click();
  await reads(page, "1");
  await field(page, "The discounted distance against λ").waitFor();
});

test("a click on a pair plays from there, and edits nothing", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a:1 1, 1 a:4 1", "0 a:2 1, 1 a:9 1"));
  const before = await user.documentOf(page);
  await tab(page, "All pairs");
  await texts(page.locator(".pairs button"), ["5", "8", "5", "5"]);
  await button(page, "s0 and t0: 5").focus();
  await press(page, "ArrowRight", "Enter");
  await reads(page, "8");
  await press(page, "PageDown", "PageDown");
  await says(page, /plays a:1 → s1 on the left.*a:9 → t1, costs 8/);
  await button(page, "Back to the initial states").click();
  await reads(page, "5");
  assert.deepEqual(await user.documentOf(page), before);
});

test("a talk fills the screen, larger, and a clicker drives it", async () => {
  const page = await site.visit("", { viewport: { width: 1920, height: 1080 } });
  await reads(page, "2");
  const height = async () => (await page.locator(".sentence .place").boundingBox()).height;
  const before = await height();
  await button(page, "Present").click();
  await eventually(
    () => page.evaluate(() => document.fullscreenElement?.localName),
    "lts-distance",
  );
  assert.ok((await height()) > 1.5 * before);
  await tab(page, "Game graph");
  await press(page, "PageDown", "ArrowRight", "PageDown", "PageUp");
  await says(page, /^Round 0.*best answer/);
  await press(page, " ");
  await button(page, "Pause").waitFor();
  await page.evaluate(() => document.exitFullscreen());
  await button(page, "Present").waitFor();
});
