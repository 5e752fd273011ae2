// What a person does with the page, and what they read from it.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

/** Waits until `read` gives `expected`. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    const actual = await read();
    try {
      if (expected instanceof RegExp) return assert.match(actual, expected);
      return assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const panel = (scope, side) =>
  field(scope, side === "left" ? "Left system" : "Right system");
export const reads = (scope, value) =>
  eventually(() => scope.locator("output").textContent(), value);
export const says = (scope, words) =>
  eventually(() => scope.locator(".sentence").textContent(), words);
export const choose = (scope, name, label) => field(scope, name).selectOption({ label });

export const tab = (scope, name) => button(field(scope, "Views"), name).click();
export const warns = (scope, words) =>
  eventually(() => scope.locator(".notices").textContent(), words);

/** Takes a role, and waits for its play, as an earlier key would move in the previous play. */
export async function take(scope, role) {
  await field(scope, "Your role").getByRole("button", { name: role }).click();
  await eventually(() => scope.locator(".controls[aria-busy=true]").count(), 0);
}

export async function pick(scope, menu, item) {
  await button(scope, menu).click();
  await scope.locator(".items").getByRole("button", { name: item }).click();
}

/** The file that `act` makes the page save. */
export async function saved(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}

export function documentOf(page) {
  return page.locator("lts-distance").evaluate((element) => element.document);
}

/** The transitions of one side, as `s0 close s1`. */
export async function transitions(page, side) {
  const { states, transitions } = (await documentOf(page))[side];
  return transitions.map(
    ({ from, label, to }) => `${states[from].name} ${label} ${states[to].name}`,
  );
}

/** A document of two systems such as `0 a:1 1, 1 b 0`, with their states in a row. */
export function sketch(left, right, settings = {}) {
  const system = (text, prefix) => {
    const rows = text.split(",").map((row) => row.trim().split(" "));
    const transitions = rows.map(([from, label, to]) => ({ from: +from, label, to: +to }));
    const length = 1 + transitions.reduce((last, { from, to }) => Math.max(last, from, to), 0);
    const states = Array.from({ length }, (_, n) => ({ name: prefix + n, x: 150 * n, y: 0 }));
    return { initial: 0, states, transitions };
  };
  return {
    format: "ltsdist",
    version: 1,
    left: system(left, "s"),
    right: system(right, "t"),
    settings,
  };
}

export async function show(page, document) {
  await page.locator("output").waitFor();
  await page
    .locator("lts-distance")
    .evaluate((element, document) => (element.document = document), document);
  // The element takes the document up in microtasks, which are over by the next frame.
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where a state's name or a label is on the screen. */
export const placeOf = (page, side, text) =>
  centre(
    panel(page, side).locator(".node text, .link text").getByText(text, { exact: true }).first(),
  );

/** A point of a canvas, in shares of its size. */
export async function spot(page, side, across, down) {
  const { x, y, width, height } = await panel(page, side).locator(".canvas").boundingBox();
  return { x: x + across * width, y: y + down * height };
}

export async function drag(page, from, ...way) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (const { x, y } of way) await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
}

export const click = (page, { x, y }) => page.mouse.click(x, y);
export const doubleClick = (page, { x, y }) => page.mouse.dblclick(x, y);

export async function write(page, text) {
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Real touches, which the browser may take for scrolling. */
export async function fingerOn(page) {
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  return {
    async drag(from, ...way) {
      await touch("touchStart", from);
      for (const to of way) {
        for (const share of [0.25, 0.5, 0.75, 1])
          await touch("touchMove", between(from, to, share));
        from = to;
      }
      await touch("touchEnd");
    },
    tapTwice: (at) =>
      Promise.all([1, 2].flatMap(() => [touch("touchStart", at), touch("touchEnd")])),
  };
}

export const between = (from, to, share) => ({
  x: from.x + share * (to.x - from.x),
  y: from.y + share * (to.y - from.y),
});

/** Waits until nothing is being solved, and the page has arranged itself for its room. */
export async function settled(scope) {
  await eventually(() => scope.locator(".late, .stale").count(), 0);
  await scope.locator(".app").evaluate(async () => {
    for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
  });
}
