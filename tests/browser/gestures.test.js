// A gesture means one thing at a time: playing never edits, and editing forgives.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const {
  button,
  documentOf,
  drag,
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
  take,
} = user;
const site = await siteForTests();

async function showing(left, right, settings) {
  const page = await site.visit();
  await show(page, sketch(left, right, settings));
  await says(page, /^Start/);
  return page;
}

test("a first visit says what this is, and its one button changes the value", async () => {
  const page = await site.visit();
  await reads(page, "2");
  await user.warns(page, /measures how far apart two transition systems are/);
  await button(page, "Change the train’s time").click();
  await user.write(page, "train:55");
  await reads(page, "5");
  await page.reload();
  await reads(page, "5");
  assert.equal(await page.locator(".welcome").count(), 0);
});

test("an element without a source shows what it always has", async () => {
  await reads(await site.visit("embed.html"), "3510/271");
});

test("while someone plays, no drag, double click, key or paste changes the document", async () => {
  const page = await showing("0 a 1, 1 b:2 2, 2 c 0", "0 a 1, 1 b 2, 2 c 0");
  const before = await documentOf(page);
  await take(page, "Both");
  await page.getByText("Your challenge").waitFor();
  await press(page, "1");
  await page.getByText("Your answer").waitFor();

  const at = (text) => placeOf(page, "left", text);
  await drag(page, await at("s1"), await at("s2"));
  await drag(page, await at("b:2"), await spot(page, "left", 0.6, 0.9));
  await user.doubleClick(page, await spot(page, "left", 0.1, 0.9));
  await user.doubleClick(page, await at("s2"));
  await press(page, "x", "Delete", "Alt+n", "Enter", "Control+a", "Backspace", "Control+y");
  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("p -z-> q"));
  await press(page, "Control+v");
  await user.warns(page, /fixed while you play/);
  assert.deepEqual(await documentOf(page), before);
  await says(page, /^Round 0The maximizer plays a/);

  await press(page, "Control+z");
  await says(page, /^Start/);
  assert.deepEqual(await documentOf(page), before);

  await button(page, "Back to editing").click();
  await user.doubleClick(page, await at("b:2"));
  await user.write(page, "b:7");
  await reads(page, "7");
});

test("dragging the token makes the move that it follows, and a short drag makes none", async () => {
  const system = "0 near 1, 0 twin 1, 0 round 0, 1 on 2";
  const page = await showing(system, system, { game: "sim" });
  await take(page, "Both");
  const at = (text) => placeOf(page, "left", text);
  const along = (label, shares) =>
    panel(page, "left")
      .locator(".link", { hasText: label })
      .locator(".line")
      .evaluate((line, shares) => {
        const point = (share) => line.getPointAtLength(share * line.getTotalLength());
        const places = shares.map((share) => point(share).matrixTransform(line.getScreenCTM()));
        return places.map(({ x, y }) => ({ x, y }));
      }, shares);
  await page.getByText("Your challenge").waitFor();
  await drag(page, await at("s0"), user.between(await at("s0"), await at("s1"), 0.2));
  await user.settled(page);
  await says(page, /^Start/);
  for (const [label, end] of [
    ["twin", "s1"],
    ["near", "s1"],
    ["round", "s0"],
  ]) {
    await page.getByText("Your challenge").waitFor();
    await drag(
      page,
      await at("s0"),
      ...(await along(label, [0.1, 0.3, 0.5, 0.7, 0.9])),
      await at(end),
    );
    await says(page, new RegExp(`plays ${label}`));
    await button(page, "Restart").click();
  }
});

test("a repair with a hidden value can be edited, played and edited again", async () => {
  const page = await site.visit(
    "embed.html?left=spec.aut&right=impl.aut&task=repair&bound=1&hide-value",
  );
  await field(page, "Your moves").getByText("close").first().click();
  await button(page, "Back to editing").click();
  await user.doubleClick(page, await placeOf(page, "right", "train:53"));
  await user.write(page, "train:59");
  await user.warns(page, /Correct/);
});

test("Escape takes back a transition, in the drag or at its label, and leaves no trace", async () => {
  const page = await site.visit();
  await reads(page, "2");
  await press(page, "PageDown", "PageDown");
  const state = async () => ({
    document: await documentOf(page),
    place: await placeOf(page, "left", "s1"),
    sentence: await page.locator(".sentence").textContent(),
    canUndo: await button(page, "Undo").isEnabled(),
    canRedo: await button(page, "Redo").isEnabled(),
  });
  const before = await state();
  const far = await spot(page, "left", 0.99, 0.99);

  await drag(page, before.place, far);
  await page.keyboard.type("oops");
  await press(page, "Escape");
  await eventually(state, before);

  await page.mouse.move(before.place.x, before.place.y);
  await page.mouse.down();
  await page.mouse.move(far.x, far.y, { steps: 3 });
  await press(page, "Escape");
  await page.mouse.up();
  await eventually(state, before);
});

test("a nudge of 30 px draws nothing, at any scale", async () => {
  const page = await site.visit();
  await reads(page, "2");
  const before = await documentOf(page);
  for (let zoom = 0; zoom < 3; zoom += 1) {
    const { x, y } = await placeOf(page, "left", "s1");
    for (const [right, down] of [
      [30, 0],
      [0, 30],
      [21, -21],
    ]) {
      await drag(page, { x, y }, { x: x + right, y: y + down });
      assert.equal(await button(page, "Undo").isEnabled(), false);
      await press(page, "Escape");
    }
    await button(panel(page, "left"), "Zoom out").dblclick();
  }
  assert.deepEqual(await documentOf(page), before);
});

test("typing on a selected state renames it, and fires no shortcut", async () => {
  const page = await showing("0 a 1", "0 a 1");
  for (const name of ["init", "t", "next", "0", "-1", "?", ">"]) {
    await user.click(page, await user.centre(panel(page, "left").locator(".node").nth(1)));
    await user.write(page, name);
    const { states, initial, transitions } = (await documentOf(page)).left;
    assert.deepEqual(
      [states.map((state) => state.name), initial, transitions.length],
      [["s0", name], 0, 1],
    );
    await user.click(page, await spot(page, "left", 0.05, 0.9));
  }
});

test("the zoom buttons are beside the drawing, and both sides have one scale", async () => {
  const page = await showing("0 a 1", "0 a 1, 1 b 2, 2 c 3, 3 d 4, 4 e 5");
  const canvas = await panel(page, "right").locator(".canvas").boundingBox();
  const zoom = await panel(page, "right").locator(".zoom").boundingBox();
  assert.ok(zoom.x >= canvas.x + canvas.width);
  const scale = (side) =>
    panel(page, side)
      .locator(".node")
      .first()
      .evaluate((node) => node.getScreenCTM().a);
  assert.ok((await scale("right")) < 1);
  assert.equal(await scale("left"), await scale("right"));
});

test("a double click makes one move, in the strip and in the drawing", async () => {
  for (const target of [".offers button", '[data-side="left"] .link text']) {
    // In a linear game the same move is offered again at once, in the same place.
    const page = await showing("0 a 0", "0 a 0", { game: "trace" });
    await take(page, "Maximizer");
    const made = () => page.locator(".traces .maximizer").count();
    for (const [clickCount, moves] of [
      [1, 1],
      [2, 1],
      [1, 2],
    ]) {
      if (clickCount === 1) {
        const { x, y } = await user.centre(page.locator(target).first());
        await page.mouse.move(x, y);
      }
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await eventually(() => page.locator(".controls[aria-busy=true]").count(), 0);
      await page.locator(".offers button").first().waitFor();
      assert.equal(await made(), moves, target);
    }
  }
});

test("all of a dozen legal moves are in sight", async () => {
  const star = Array.from({ length: 6 }, (_, n) => `0 request:${n} 1`).join(",");
  for (const [path, width, height] of [
    ["", 1366, 650],
    ["", 390, 800],
    ["embed.html", 900, 480],
  ]) {
    const page = await site.visit(path, { viewport: { width, height } });
    await show(page, sketch(star, star));
    await reads(page, "0");
    await take(page, "Maximizer");
    await eventually(() => page.locator(".offers button").count(), 12);
    const hidden = await page
      .locator(".offers")
      .evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]);
    assert.deepEqual(hidden, [0, 0], `${width}×${height}`);
  }
});
