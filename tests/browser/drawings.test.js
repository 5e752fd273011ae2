// Drawings as the browser sets them: labels that cannot be misread, and little work for a large one.

import assert from "node:assert/strict";
import { test } from "node:test";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const { button, eventually, panel, placeOf, press, says } = user;

const LABELS = ["a", "coin", "tea:3", "train:60"];
const dense = Array.from(
  { length: 40 },
  (_, n) => `s${n % 15} -${LABELS[n % 4]}-> s${n < 15 ? (n + 1) % 15 : (n * n + 3) % 15}`,
);
const site = await siteForTests({
  "cycles.txt": "s0 -coin-> s1 -coffee:2-> s0\ns0 -card:1-> s2 -tea:3-> s3 -receipt-> s0",
  "dense.txt": dense.join("\n"),
});

test("the middle of each label is nearest to its own arrow", async () => {
  const page = await site.visit("embed.html?left=cycles.txt&right=dense.txt");
  await says(page, /^Start/);
  for (const side of ["left", "right"]) {
    const nearest = await panel(page, side)
      .locator(".link")
      .evaluateAll((links) => {
        const lines = links.map((link) => {
          const line = link.querySelector(".line");
          const length = Math.ceil(line.getTotalLength() / 2);
          return Array.from({ length }, (_, n) => line.getPointAtLength(2 * n));
        });
        return links.map((link) => {
          const { x, y, width, height } = link.querySelector("text").getBBox();
          const away = (at) => Math.hypot(at.x - x - width / 2, at.y - y - height / 2);
          const distances = lines.map((points) => Math.min(...points.map(away)));
          return distances.indexOf(Math.min(...distances));
        });
      });
    assert.ok(nearest.length >= 5);
    assert.deepEqual(nearest, [...nearest.keys()]);
  }
});

test("a drag in a large drawing redraws only what is near, and labels show once they can be read", async () => {
  const page = await site.visit();
  const states = Array.from({ length: 100 }, (_, n) => ({
    name: `s${n}`,
    x: 160 * (n % 10),
    y: 130 * Math.floor(n / 10),
  }));
  const transitions = states.flatMap((_, from) =>
    [1, 10].map((step) => ({ from, label: `a:${step}`, to: Math.min(from + step, 99) })),
  );
  const system = { initial: 0, states, transitions };
  await user.show(page, { format: "ltsdist", version: 1, left: system, right: system });
  await says(page, /^Start/);
  const labels = () => panel(page, "left").locator(".link text").count();
  assert.equal(await labels(), 0);

  await page.locator(".panels").evaluate((panels) => {
    globalThis.redrawn = new Set();
    new MutationObserver((changes) => {
      for (const { target } of changes) globalThis.redrawn.add(target.closest?.(".link"));
    }).observe(panels, { attributes: true, childList: true, subtree: true });
  });
  const { x, y } = await placeOf(page, "left", "s44");
  await page.keyboard.down("Shift");
  await user.drag(page, { x, y }, { x: x + 14, y: y + 11 });
  await page.keyboard.up("Shift");
  const redrawn = await page.evaluate(() => globalThis.redrawn.size);
  assert.ok(redrawn >= 4 && redrawn < 20, `${redrawn} transitions were redrawn`);

  await press(page, "PageDown");
  await eventually(async () => (await labels()) > 0, true);
  await button(panel(page, "left"), "Fit").click();
  await eventually(labels, 0);
});

test("long labels show where they differ, and are whole in the picture of a fragment", async () => {
  const page = await site.visit();
  const label = (answer) => `SubscribeWithRetention/first_${answer}_and_second_Disconnected`;
  const system = (answer, count) => ({
    initial: 0,
    states: Array.from({ length: count }, (_, n) => ({ name: `s${n}`, x: 600 * n, y: 0 })),
    transitions: [{ from: 0, label: label(answer), to: 1 }],
  });
  const [left, right] = [system("Accepted", 2), system("Refused", 301)];
  await user.show(page, { format: "ltsdist", version: 1, left, right });
  await panel(page, "left").getByText("SubscribeWithRetentio…Accepted…sconnected").waitFor();
  await panel(page, "right").getByText("SubscribeWithRetentio…Refused…sconnected").waitFor();

  const { buffer } = await user.saved(page, () => user.pick(page, "Export", "Both systems as SVG"));
  for (const text of [label("Accepted"), label("Refused"), "a fragment: 2 of 301 states"]) {
    assert.ok(String(buffer).includes(text), text);
  }
});
