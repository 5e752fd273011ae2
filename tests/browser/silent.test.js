// Silent steps: turning them on, hiding actions, and watching and playing weak moves.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const {
  button,
  choose,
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

const pages = {
  "plain.aut": "des (0,1,2)\n(0,a,1)",
  "busy.aut": 'des (0,3,4)\n(0,tau,1)\n(1,"work(1,2)",2)\n(2,a,3)',
  "host.html": `<!doctype html><link rel="icon" href="data:,">
    <script type="module" src="ltsdist.js"></script>
    <lts-distance left="plain.aut" right="busy.aut" hide="work(1,2), rest"></lts-distance>`,
};
const site = await siteForTests(pages);

// The minimizer reaches a:1 only after a silent step.
const DETOUR = ["0 a:3 1", "0 tau 1, 1 a:1 2, 2 tau 3"];
// On the left, a silent step gives up b.
const CHOICE = ["0 tau 1, 1 a 2, 0 b 2", "0 a 1, 0 b 1"];

const texts = (locator, expected) => eventually(() => locator.allTextContents(), expected);
const offers = (page) => field(page, "Your moves").getByRole("button");
const checkbox = (scope, name) => scope.getByRole("checkbox", { name, exact: true });

async function weak(systems, value, settings = {}, options = {}) {
  const page = await site.visit("", options);
  await show(page, { ...sketch(...systems, { weak: true, ...settings }), version: 2 });
  await reads(page, value);
  return page;
}

test("silent steps are mentioned only where they can matter, and one click turns them on", async () => {
  const page = await site.visit();
  await reads(page, "2");
  assert.equal(await checkbox(page, "Silent steps").count(), 0);

  await show(page, sketch("0 tau 1", "0 tau 1"));
  await reads(page, "0");
  await checkbox(page, "Silent steps").waitFor();
  assert.equal(await page.locator(".advised").count(), 0);

  await show(page, sketch("0 a:3 1", "0 tau 1, 1 i 2, 2 a:1 3"));
  await reads(page, "∞");
  await texts(page.locator(".advised p"), ["‘i’ and ‘tau’ count as actions."]);
  await checkbox(page, "Silent steps").click();
  await reads(page, "2");
  await texts(page.locator(".link.silent"), ["tau", "i"]);

  await page.reload();
  await reads(page, "2");
  await checkbox(page, "Silent steps").click();
  await reads(page, "∞");
  assert.equal((await user.documentOf(page)).version, 1);
  await button(page, "Undo").click();
  await reads(page, "2");
  assert.ok(await checkbox(page, "Silent steps").isChecked());
});

test("actions are hidden by ticking them, and a dropped weight gets a warning", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a 1", "0 log(1) 1, 1 log(2):5 2, 2 a 3"));
  await reads(page, "∞");
  await pick(panel(page, "right"), "More", "Hide actions");
  await texts(field(page, "Silent actions").locator("label"), ["a", "log", "log(1)", "log(2)"]);
  await checkbox(page, "log").click();
  await reads(page, "0");
  assert.ok(await checkbox(page, "log(2)").isDisabled());
  await user.warns(page, /‘log\(2\):5’ on the right is silent, so its weight is dropped/);
  await checkbox(page, "log").click();
  await reads(page, "∞");
});

test("the attributes weak and hide are live, also when they are removed", async () => {
  const page = await site.visit("host.html");
  const element = page.locator("lts-distance");
  await reads(page, "0");
  await user.warns(page, /‘rest’ hides nothing/);
  await element.evaluate((element) => element.removeAttribute("hide"));
  await reads(page, "∞");
  await texts(page.locator(".link.silent"), []);
  for (const silent of [["tau"], []]) {
    await element.evaluate((element) => element.toggleAttribute("weak"));
    await texts(page.locator(".link.silent"), silent);
  }
  await element.evaluate((element) => element.setAttribute("weak", "no"));
  await user.warns(page, /The attribute weak is ignored/);
});

test("the token walks through the silent steps of a move, one after the other", async () => {
  const page = await weak(DETOUR, "2", { game: "sim" }, { reducedMotion: "no-preference" });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });
  await press(page, "Home", "ArrowRight", "ArrowRight");
  await says(page, /best answer, a:1 with one silent step to t2, costs 2\./);

  const tokens = panel(page, "right").locator(".token");
  const x = async (state) => (await placeOf(page, "right", state)).x;
  const [t0, t1, t2] = [await x("t0"), await x("t1"), await x("t2")];
  for (const [time, goals] of [
    [0.5, [(t0 + t1) / 2, t1]],
    [1.5, [t1, (t1 + t2) / 2]],
  ]) {
    await tokens.evaluateAll((tokens, time) => {
      for (const [travel] of tokens.map((token) => token.getAnimations())) {
        if (travel) travel.currentTime = time * travel.effect.getTiming().duration;
      }
    }, time);
    for (const [index, goal] of goals.entries()) {
      const at = await user.centre(tokens.nth(index));
      assert.ok(Math.abs(at.x - goal) < 4, `token ${index} at time ${time}`);
    }
  }
});

test("an empty answer is told, and shows in the traces and on a slide", async () => {
  const page = await weak(CHOICE, "1/2", { distance: "cantor" });
  await press(page, "ArrowRight", "ArrowRight");
  await says(page, /one silent step to s1 on the left.*best answer, staying at t0, matches it/);
  await panel(page, "right").getByText("minimizer stays").waitFor();
  await texts(page.locator(".traces .move"), ["τ", "stays"]);
  const { buffer } = await user.saved(page, () => pick(page, "Export", "This round as SVG"));
  assert.match(String(buffer), /stroke-dasharray="2 3"[^]*staying/);
});

test("a weak move is played by its label and its end, by pointer and by keys", async () => {
  const page = await weak(["0 a 1, 1 b 2", "0 tau 1, 1 a 2, 2 tau 3, 2 b 4, 0 c 4"], "0", {
    game: "sim",
  });
  await take(page, "Minimizer");
  await texts(offers(page), ["1c → t4 right", "2a → … right"]);
  await user.click(page, await user.centre(panel(page, "right").locator(".offer .key").last()));
  await texts(offers(page), ["1a → t2 right", "2a → t3 right", "3Back"]);
  await user.click(page, await placeOf(page, "right", "t3"));
  await eventually(
    () => page.locator(".feedback").textContent(),
    /a → t3 in round 0 was a mistake that costs ∞.*a → t2 is worth 0/,
  );

  await button(page, "Take back the mistake").click();
  await page.getByText("Your answer").waitFor();
  await press(page, "2", "3", "2", "1");
  await texts(offers(page), ["1b → t4 right"]);
  assert.equal((await user.transitions(page, "right")).length, 5);

  await button(page, "Share").click();
  const copy = await site.visit(await field(page, "Link").inputValue());
  await texts(offers(copy), ["1b → t4 right"]);
});

test("every tab speaks of weak moves", async () => {
  const page = await weak(CHOICE, "∞", { distance: "discrete" });
  await tab(page, "Game graph");
  await field(page, "Game graph").getByRole("button", { name: "s1, t0, τ" }).first().waitFor();
  await press(page, "PageDown");
  await eventually(() => page.locator(".game-graph .current").textContent(), /s1, t0, τ/);

  await tab(page, "Spectrum");
  await button(page, "Show all games").click();
  await button(page, "trace-eq 0").waitFor();
  await button(page, "sim 0").waitFor();
  await tab(page, "All pairs");
  await button(page, "s2 and t1: 0").waitFor();
  await tab(page, "Why");
  await eventually(
    () => page.locator(".witness code").allTextContents().then(String),
    /^⟨⟨.*⟩⟩\[\[b\]\]ff$/,
  );
  await choose(page, "Game", "Simulation");
  await eventually(
    () => page.locator(".witness").first().textContent(),
    /^A weak simulation of the left/,
  );

  await show(page, { ...sketch(...DETOUR, { weak: true, game: "trace" }), version: 2 });
  await reads(page, "2");
  await texts(page.locator(".subsets .step"), ["a:3"]);
});
