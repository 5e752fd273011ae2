// Drawing by mouse, by touch, by keyboard and by text.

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
  show,
  sketch,
  spot,
  transitions,
  write,
} = user;
const site = await siteForTests();

const SYSTEM = ["s0 a s1", "s1 b:2 s2", "s2 c s2", "s2 d s0"];

/** Draws the system that the tests expect, with a pointer that can `tapTwice` and `drag`. */
async function draw(page, { tapTwice, drag }) {
  await button(page, "New").click();
  await page.evaluate(() => scrollTo(0, 0));
  const [first, second, third] = await Promise.all(
    [
      [0.2, 0.3],
      [0.7, 0.3],
      [0.5, 0.7],
    ].map((at) => spot(page, "left", ...at)),
  );
  const at = (name) => placeOf(page, "left", name);
  await tapTwice(first);
  await drag(await at("s0"), second);
  await write(page, "a");
  await drag(await at("s1"), third);
  await write(page, "b:2");
  const last = await at("s2");
  await drag(last, { x: last.x + 70, y: last.y }, last);
  await write(page, "c");
  await drag(await at("s2"), await at("s0"));
  await write(page, "d");
}

test("a system is drawn by mouse", async () => {
  const page = await site.visit();
  await draw(page, {
    tapTwice: (at) => user.doubleClick(page, at),
    drag: (...way) => user.drag(page, ...way),
  });
  assert.deepEqual(await transitions(page, "left"), SYSTEM);
});

test("the same system is drawn by touch, on a phone", async () => {
  const page = await site.visit("", {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  await draw(page, await user.fingerOn(page));
  assert.deepEqual(await transitions(page, "left"), SYSTEM);
});

test("the same system is drawn by keyboard alone, on a slow computer", async () => {
  const page = await site.visit();
  await reads(page, "2");
  // No key may get lost, however slowly the page renders.
  await (
    await page.context().newCDPSession(page)
  ).send("Emulation.setCPUThrottlingRate", { rate: 8 });
  await press(page, "Tab", "Tab", "Enter");
  const canvas = panel(page, "left").getByRole("application");
  while (!(await canvas.evaluate((canvas) => canvas.matches(":focus")))) await press(page, "Tab");
  await press(page, "Alt+n");
  for (const [label, ...aim] of [
    ["a", "ArrowRight"],
    ["b:2", "ArrowRight"],
    ["c"],
    ["d", "ArrowLeft", "ArrowLeft"],
  ]) {
    await press(page, "Alt+t", ...aim, "Enter");
    await write(page, label);
  }
  assert.deepEqual(await transitions(page, "left"), SYSTEM);
});

test("the text and the drawing follow each other, and a fault is underlined", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a:1 1", "0 a:3 1"));
  await button(panel(page, "left"), "Text").click();
  const text = field(page, "Text of the left system");
  await text.fill("s0 -a:7-> s1");
  await reads(page, "4");
  await text.fill("s0 -a:7-> s1\ns1 -b:1/0-> s0");
  await panel(page, "left").getByText("Line 2: ‘1/0’ divides by zero.").waitFor();
  assert.match(await page.locator("mark").textContent(), /1\/0/);
  assert.deepEqual(await transitions(page, "left"), ["s0 a:7 s1"]);

  await user.doubleClick(page, await placeOf(page, "left", "a:7"));
  await write(page, "a:4");
  await eventually(() => text.inputValue(), /s0 -a:4-> s1/);
});

test("whole systems are copied, swapped, minimized and cleared, each as one step", async () => {
  const page = await site.visit();
  await show(page, sketch("0 a 1, 1 a 0", "0 b 1"));
  const both = async () => [await transitions(page, "left"), await transitions(page, "right")];
  const [start, ring] = [await both(), ["s0 a s1", "s1 a s0"]];
  const steps = [
    ["Swap sides", [["t0 b t1"], ring]],
    ["Clear", [[], ring]],
    ["Copy to the left", [ring, ring], "right"],
    ["Minimize", [["s0 a s0"], ring]],
  ];
  for (const [item, expected, side = "left"] of steps) {
    await pick(panel(page, side), "More", item);
    await eventually(both, expected);
  }
  await reads(page, "0");
  await press(page, ...steps.map(() => "Control+z"));
  await eventually(both, start);
});

test("the table lists the labels in use, and an entry changes the distance", async () => {
  const page = await site.visit();
  await show(page, sketch("0 tea 1", "0 coffee 1"));
  await reads(page, "∞");
  await button(page, "Table").click();
  const entry = field(page, "tea against coffee");
  assert.equal(await entry.getAttribute("placeholder"), "∞");
  await entry.fill("-1");
  await page.getByText("cannot be negative").waitFor();
  await entry.fill("0,5");
  await reads(page, "1/2");
  assert.deepEqual((await user.documentOf(page)).settings.table, [["tea", "coffee", "1/2"]]);
  await entry.fill("");
  await reads(page, "∞");
});

test("lines are numbered as they wrap, and a button goes to a fault", async () => {
  const choice = "long.0 + ".repeat(20);
  for (const [line, faulty, word] of [
    [(n) => `s${n} -𝛼-> s${n + 1}`, "s0 -b:1/0-> s0", /^b:1\/0->$/],
    [(n) => `P${n} = ${choice}0; * 𝛼`, "Q = a.Lost;", /^Lost$/],
  ]) {
    const page = await site.visit();
    await button(page, "New").click();
    await button(panel(page, "left"), "Text").click();
    const text = field(page, "Text of the left system");
    const lines = Array.from({ length: 80 }, (_, n) => (n === 40 ? faulty : line(n)));
    await text.fill(lines.join("\n"));
    await button(page, "Go to line 41").click();
    const selected = await text.evaluate((it) =>
      it.value.slice(it.selectionStart, it.selectionEnd),
    );
    assert.match(selected, word);
    assert.ok(await text.evaluate((it) => it.matches(":focus")));

    const left = panel(page, "left");
    const numbered = await left
      .locator("[data-line]")
      .evaluateAll((all) => all.map((it) => `${it.dataset.line} ${it.textContent}`));
    assert.deepEqual(
      numbered,
      lines.map((line, n) => `${n + 1} ${line}\n`),
    );
    assert.ok(await text.evaluate((it) => it.scrollHeight <= it.clientHeight + 1));
    const frame = await left.locator(".lines").boundingBox();
    const { y } = await user.centre(left.locator("mark"));
    assert.ok(frame.y < y && y < frame.y + frame.height, "the fault is out of sight");
  }
});
