// Every view is usable by everyone: WCAG 2.1 AA as far as axe-core can tell, and a narrow phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { siteForTests } from "./site.js";
import * as user from "./user.js";

const { button, field, panel, pick, press, tab } = user;
const site = await siteForTests();

/** Each step goes on from the view before it, and gives an element that shows once it is done. */
const VIEWS = {
  start: (page) => user.reads(page, "2"),
  settings: (page) =>
    pick(page, "Examples", "may run late")
      .then(() => page.locator(".summary").all())
      .then(([summary]) => summary?.click())
      .then(() => user.reads(page, "3510/271")),
  "mid-play": (page) =>
    press(page, "PageDown", "PageDown", "PageDown", "PageDown").then(() => ".taken.minimizer"),
  graph: (page) => tab(page, "Game graph").then(() => ".game-graph"),
  spectrum: (page) => tab(page, "Spectrum").then(() => ".named-games"),
  games: (page) =>
    button(page, "Show all games")
      .click()
      .then(() => ".games"),
  pairs: (page) => tab(page, "All pairs").then(() => ".pairs"),
  why: (page) => tab(page, "Why").then(() => ".max-min"),
  changes: (page) =>
    button(page, "What to change")
      .click()
      .then(() => ".weights"),
  steps: (page) =>
    button(page, "Solver’s steps")
      .click()
      .then(() => button(page, "Next step").click())
      .then(() => ".changed >> nth=0"),
  path: (page) =>
    pick(page, "Examples", "Same traces")
      .then(() => tab(page, "Play"))
      .then(() => user.reads(page, "0"))
      .then(() => press(page, "PageDown")),
  sets: (page) => tab(page, "Why").then(() => ".subsets"),
  bounds: (page) =>
    user
      .show(
        page,
        user.sketch("0 a 1, 1 b:1 1, 1 b:5 1", "0 a 1, 0 a 2, 1 b:1 1, 2 b:5 2", {
          distance: "limit-average",
          game: "trace",
        }),
      )
      .then(() => tab(page, "Spectrum"))
      .then(() => ".inexact >> nth=0"),
  mention: (page) =>
    user
      .show(
        page,
        user.sketch("0 a:3 1", "0 tau 1, 1 a:1 2, 2 tau 3", {
          distance: "discounted",
          game: "2-sim",
        }),
      )
      .then(() => ".advised"),
  ends: (page) =>
    page
      .getByRole("checkbox")
      .click()
      .then(() => user.take(page, "Minimizer"))
      .then(() => ".offer .end >> nth=0"),
  hiding: (page) =>
    button(page, "Hide…")
      .click()
      .then(() => ".hidden-actions"),
  lesson: (page) =>
    press(page, "Escape")
      .then(() => pick(page, "Examples", "Pay now"))
      .then(() => tab(page, "Play"))
      .then(() => ".lesson"),
  offers: (page) =>
    user
      .take(page, "Minimizer")
      .then(() => button(page, "Worths").click())
      .then(() => ".worth >> nth=0"),
  mistake: (page) => press(page, "1").then(() => ".feedback b >> nth=0"),
  text: (page) =>
    button(page, "Back to editing")
      .click()
      .then(() => button(panel(page, "left"), "Text").click())
      .then(() => page.locator("textarea").fill("s0 -"))
      .then(() => "mark"),
  ccs: (page) =>
    page
      .locator("textarea")
      .fill("Spec = a.b.Spec; Impl = a.c.Impl;")
      .then(() => field(page, "Process on the right").waitFor())
      .then(() => page.locator("textarea").fill("Spec = a.b.Spec; Impl = a.c.Imp;"))
      .then(() => ".ccs mark"),
  menu: (page) =>
    button(page, "Export")
      .click()
      .then(() => ".items"),
  table: (page) =>
    press(page, "Escape")
      .then(() => button(page, "Table").click())
      .then(() => ".grid"),
  share: (page) =>
    press(page, "Escape")
      .then(() => button(page, "Share").click())
      .then(() => ".qr"),
  repair: (page) =>
    user
      .choose(page, "What readers can do", "Exercise: repair a system")
      .then(() => "[aria-label=Bound]"),
  help: (page) => press(page, "Escape", "?").then(() => ".help"),
  talk: (page) =>
    press(page, "Escape")
      .then(() => button(page, "Present").click())
      .then(() => ".presenting"),
  code: (page) =>
    button(page, "QR code")
      .click()
      .then(() => ".hall-code"),
  exercises: (page) =>
    page
      .goto(`${site.url}course.html`)
      .then(() => page.locator("h2").nth(2).scrollIntoViewIfNeeded())
      .then(() => ".task >> nth=0"),
};

const SCREENS = { laptop: { width: 1366, height: 768 }, phone: { width: 390, height: 844 } };

for (const [screen, viewport] of Object.entries(SCREENS)) {
  for (const colorScheme of ["light", "dark"]) {
    test(`no view has a violation or scrolls sideways on a ${screen} in ${colorScheme}`, async () => {
      const page = await site.visit(
        "",
        { viewport, colorScheme, hasTouch: screen === "phone" },
        axe.source,
      );
      for (const [name, go] of Object.entries(VIEWS)) {
        const sign = await go(page);
        if (typeof sign === "string") await page.locator(sign).waitFor();
        // A view that is still being solved is not yet the one to be judged.
        await user.eventually(() => page.locator(".late, .stale").count(), 0);
        const faults = await page.evaluate(async () => {
          const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
          const { violations } = await globalThis.axe.run({ runOnly, iframes: false });
          const overflow =
            document.documentElement.scrollWidth > innerWidth ? ["scrolls sideways"] : [];
          return [
            ...overflow,
            ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)),
          ];
        });
        if (process.env.SCREENSHOTS) {
          await page.screenshot({
            path: `${process.env.SCREENSHOTS}/${screen}-${colorScheme}-${name}.png`,
            fullPage: true,
          });
        }
        assert.deepEqual(faults, [], name);
      }
    });
  }
}

test("with reduced motion nothing moves, and each round is announced", async () => {
  const page = await site.visit();
  await user.reads(page, "2");
  await button(page, "Play").first().waitFor();
  await press(page, "PageDown");
  await user.eventually(
    () => page.locator(".sentence[aria-live]").textContent(),
    /The maximizer plays close/,
  );
  assert.equal(
    await page
      .locator(".panels")
      .evaluate((stage) => stage.getAnimations({ subtree: true }).length),
    0,
  );
});
