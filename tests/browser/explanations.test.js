// How the value comes about: the calculation, the max–min table, the solver's steps and the plot.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const { button, eventually, field, panel, pick, press, reads, says, show, sketch, tab } = user;
const site = await siteForTests({
  "guess.html": `<!doctype html><meta charset="utf-8"><script type="module" src="ltsdist.js"></script>
    <lts-distance task="guess"></lts-distance>`,
});

const texts = (locator, expected) => eventually(() => locator.allTextContents(), expected);
const calculation = (page) => page.getByRole("region", { name: "Calculation" });
const isLit = async (page, side) =>
  Boolean(await panel(page, side).locator(".lit").getAttribute("d"));

async function example(title, options) {
  const page = await site.visit("", options);
  await pick(page, "Examples", title);
  return page;
}

test("the calculation is MathML, lights up a term's round and is copied as LaTeX", async () => {
  const page = await example("may run late", { permissions: ["clipboard-read"] });
  const terms = calculation(page).locator("math .round");
  await texts(terms, ["0", "0.9·3", "0.92·1"]);
  assert.ok(await terms.first().evaluate((term) => term instanceof MathMLElement));
  await terms.nth(1).hover();
  await texts(page.locator(".traces .pointed"), ["1 switch", "train:60", "train:63", "3", "2.7"]);
  assert.ok(await isLit(page, "right"));
  await terms.nth(2).focus();
  await press(page, "Enter");
  await says(page, /^Round 2/);

  await button(page, "Copy as LaTeX").click();
  const latex = await page.evaluate(() => navigator.clipboard.readText());
  assert.ok(
    latex.endsWith(String.raw`= \frac{3.51}{1 - 0.9^{3}} = \frac{3510}{271} \approx 12.95`),
    latex,
  );
});

test("a game that is chosen in the menu is the one of that name, at any depth before", async () => {
  const page = await example("A switch that pays");
  await reads(page, "3");
  assert.equal(await field(page, "Game").locator(":checked").textContent(), "2-nested simulation");
  await user.choose(page, "Game", "Ready simulation");
  await reads(page, "0");
  assert.equal(await field(page, "Nesting depth").inputValue(), "1");
});

test("a click on an entry of the table goes there, also off the optimal play", async () => {
  const page = await example("Pay now");
  await tab(page, "Why");
  const table = field(page, "Challenges and answers");
  await table.getByText("max(0, 5) = 5").click();
  await page.getByText("Before round 1, at (s1, t1).").waitFor();
  await page.getByText("was a mistake that costs 2").waitFor();
  await tab(page, "Play");
  await eventually(() => calculation(page).locator(".result").textContent(), "=5");
  await button(page, "Restart").click();
  await eventually(() => calculation(page).locator(".result").textContent(), "=3");
  await tab(page, "Why");
  await table.getByRole("button", { name: "optimal" }).last().press("Enter");
  await says(page, /^Round 0.*best answer.*costs 3/);
});

test("a step of the solver names the position, both moves and both numbers", async () => {
  const page = await example("Pay now");
  await user.choose(page, "Distance", "Discounted");
  await tab(page, "Why");
  await button(page, "Solver’s steps").click();
  await page.getByText("Step 0 of").waitFor();
  await press(page, "PageDown", "PageDown");
  await eventually(
    () => page.locator(".reason").allTextContents().then(String),
    /^\(s0, t0\): against .*, from .* → t1 to .* → t2\. It is worth 3 \+ 0\.5 · 0 = 3 instead of 0 \+ 0\.5 · 10 = 5\.$/,
  );
});

test("58 becomes 60, and the distance reaches 0", async () => {
  const page = await example("The train crossing");
  await tab(page, "Why");
  await button(page, "What to change").click();
  await eventually(
    () => field(page, "Points").textContent(),
    /58, as it is now, gives 259 gives 160 gives 061/,
  );
  assert.ok((await isLit(page, "left")) && (await isLit(page, "right")));
  await button(page, "Make it train:60").click();
  await reads(page, "0");
  await eventually(() => page.locator(".present").textContent(), "60, as it is now, gives 0");
  assert.equal(await isLit(page, "right"), false);
});

test("the game graph opens whole, and is zoomed, dragged and fitted", async () => {
  const page = await example("may run late");
  await tab(page, "Game graph");
  const graph = field(page, "Game graph");
  const clipped = () =>
    graph.evaluate((pane) => {
      const frame = pane.getBoundingClientRect();
      const boxes = [...pane.querySelectorAll(".graph-node")].map((node) =>
        node.getBoundingClientRect(),
      );
      const isOutside = (box) =>
        box.left < frame.left ||
        box.right > frame.right ||
        box.top < frame.top ||
        box.bottom > frame.bottom;
      return boxes.some(isOutside);
    });
  await eventually(clipped, false);
  const middle = await user.centre(graph);
  await user.drag(page, middle, { x: middle.x + 400, y: middle.y });
  await eventually(clipped, true);
  await press(page, "0");
  await eventually(clipped, false);
  await press(page, "+", "+");
  await eventually(clipped, true);
  await button(page, "Show the whole graph").click();
  await eventually(clipped, false);
});

test("the graph’s pane is resized by a drag or a key, and the page still fits", async () => {
  const page = await example("may run late");
  await tab(page, "Game graph");
  const height = async () => Math.round((await field(page, "Game graph").boundingBox()).height);
  const before = await height();
  const divider = page.getByRole("separator", { name: "Height of this view" });
  const grip = await user.centre(divider);
  await user.drag(page, grip, { x: grip.x, y: grip.y - 80 });
  await eventually(height, before + 80);
  await press(page, "ArrowDown");
  await eventually(height, before + 50);
  await user.drag(page, await user.centre(divider), { x: grip.x, y: 0 });
  assert.equal((await panel(page, "left").boundingBox()).height, 120);
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 768);
  await divider.dblclick();
  await eventually(height, before);
});

test("a term is explained by touch and by keyboard, and a legend has only what is there", async () => {
  const page = await site.visit("", { hasTouch: true });
  await show(page, sketch("0 a:1 1", "0 a:3 0, 1 a 0", { distance: "max-lead", game: "sim" }));
  await reads(page, "2");
  await texts(panel(page, "left").locator("dfn"), ["deadlock"]);
  await texts(panel(page, "right").locator("dfn"), ["unreachable"]);
  await panel(page, "left").locator("dfn").tap();
  await texts(page.getByRole("tooltip"), [
    "A bar under a state’s name: no transition leaves that state.",
  ]);
  await page.locator(".traces dfn").focus();
  await eventually(
    () => page.getByRole("tooltip").allTextContents().then(String),
    /^How far the left system is ahead/,
  );
  await press(page, "Escape");
  await texts(page.getByRole("tooltip"), []);
});

test("a rounded guess is told that it is close, and no calculation gives the value away", async () => {
  const page = await site.visit("guess.html");
  await show(page, sketch("0 a:2/3 1", "0 a 1"));
  await calculation(page).getByText("once the play ends").waitFor();
  await field(page, "Your guess").fill("0.67");
  await button(page, "Check").click();
  await user.warns(page, /Close, but the exact fraction is wanted/);
  await reads(page, "?");
});
