// A slip of the hand loses nothing: drags, pastes, replaced texts and reloads.

import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const { button, documentOf, eventually, field, panel, pick, placeOf, press, reads, transitions } =
  user;
const site = await siteForTests();

async function greeted(...how) {
  const page = await site.visit("", ...how);
  await reads(page, "2");
  await user.settled(page);
  return page;
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await press(page, "Control+v");
}

const answer = (page, name) => button(page.getByRole("dialog"), name).click();
const names = async (page) => (await documentOf(page)).left.states.map((state) => state.name);

test("a dragged or pasted word never replaces a drawing", async () => {
  const page = await greeted();
  const before = await documentOf(page);
  const state = await placeOf(page, "left", "s1");
  await user.doubleClick(page, state);
  await field(page, "State name").waitFor();
  await user.drag(page, state, await user.spot(page, "left", 0.1, 0.9));
  await press(page, "Escape");
  await user.click(page, await user.spot(page, "left", 0.9, 0.1));
  await paste(page, "idle");
  await user.warns(page, /no transition/);
  assert.deepEqual(await documentOf(page), before);

  await user.click(page, await placeOf(page, "left", "s1"));
  await paste(page, "idle");
  await eventually(() => names(page), ["s0", "idle", "s2"]);
});

test("a pasted system asks, says what it has replaced, and can be undone after a reload", async () => {
  const page = await greeted();
  const before = await documentOf(page);
  await user.click(page, await user.spot(page, "left", 0.9, 0.1));
  await paste(page, "p -a-> q");
  await answer(page, "Left");
  await page.getByText("The left system was replaced.").waitFor();
  await button(page, "Undo this").click();
  assert.deepEqual(await documentOf(page), before);
  await button(page, "Redo").click();
  await page.reload();
  await reads(page, "∞");
  await button(page, "Undo").click();
  assert.deepEqual(await documentOf(page), before);
});

test("a document that is dropped on one side can give just one system", async () => {
  const page = await greeted();
  const { left } = await documentOf(page);
  const dataTransfer = await page.evaluateHandle(
    (json) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([json], "two.json"));
      return transfer;
    },
    JSON.stringify(user.sketch("0 a 1", "0 b 1")),
  );
  await panel(page, "right").dispatchEvent("drop", { dataTransfer });
  await answer(page, "Only its left system");
  await eventually(() => transitions(page, "right"), ["s0 a s1"]);
  assert.deepEqual((await documentOf(page)).left, left);
});

test("a program that is pasted over a shared one leaves the other side alone", async () => {
  const page = await greeted();
  await pick(page, "Examples", "A buffer of two cells");
  await button(panel(page, "left"), "Text").click();
  await page.getByText("Both sides share this text.").waitFor();
  const { right } = await documentOf(page);
  await field(page, "Text of the left system").fill("P = a.P;");
  await answer(page, "Only on the left");
  await eventually(() => transitions(page, "left"), ["P a P"]);
  assert.deepEqual((await documentOf(page)).right, right);
});

test("a title, a setting and a text with a comment and a fault come back", async () => {
  const page = await greeted();
  await user.choose(page, "Distance", "Discrete");
  await pick(page, "Examples", "Two clocks");
  await pick(page, "Open", "The train crossing");
  await page.reload();
  await reads(page, "∞");

  const typed = "p -a-> q # mine\nq -b:1/0-> p";
  await button(panel(page, "left"), "Text").click();
  await field(page, "Text of the left system").fill(typed);
  await field(page, "Title").fill("Week 3");
  await page.reload();
  await button(panel(page, "left"), "Text").click();
  assert.equal(await field(page, "Text of the left system").inputValue(), typed);
  assert.equal(await field(page, "Title").inputValue(), "Week 3");
});

test("each way of adding a state lets the next keys name it", async () => {
  const page = await greeted();
  await button(page, "New").click();
  await button(panel(page, "left"), "+ State").click();
  await user.write(page, "one");
  await user.doubleClick(page, await user.spot(page, "left", 0.8, 0.8));
  await user.write(page, "two");
  assert.deepEqual(await names(page), ["one", "two"]);
});

test("with a full storage, an example asks before it takes the place of the work", async () => {
  const page = await greeted({}, () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await button(panel(page, "left"), "+ State").click();
  const mine = await documentOf(page);
  await pick(page, "Examples", "Two clocks");
  const { buffer } = await user.saved(page, () => answer(page, "Export my work"));
  assert.deepEqual(JSON.parse(buffer), mine);
  await answer(page, "Open anyway");
  await reads(page, "0");
});

test("edits in the single file come back after a reload", async () => {
  const scratch = await mkdtemp(join(tmpdir(), "ltsdist-"));
  after(() => rm(scratch, { recursive: true }));
  const online = await greeted();
  const { buffer } = await user.saved(online, () => pick(online, "Export", "one HTML file"));
  await writeFile(join(scratch, "copy.html"), buffer);
  const page = await site.visit(pathToFileURL(join(scratch, "copy.html")).href, { offline: true });
  await reads(page, "2");
  await user.doubleClick(page, await placeOf(page, "right", "train:58"));
  await user.write(page, "train:50");
  await page.reload();
  await reads(page, "10");
});
