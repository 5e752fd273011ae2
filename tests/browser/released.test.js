// Today's page keeps what each release promised. See `../released/README.md`.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { siteForTests } from "./site.js";
import { button, documentOf, eventually, field, pick, reads, says } from "./user.js";

const RELEASED = new URL("../released/", import.meta.url);
const read = (path) => readFileSync(new URL(path, RELEASED), "utf8");

const pages = { "blank.html": "<!doctype html><body>" };
const site = await siteForTests(pages);

/** Each release, with the value of its document. */
const RELEASES = { "0.1.0": "9/5", "0.1.0-232d0f5": "5" };

/** Serves the files of one release beside the site. */
function serveFilesOf(release) {
  for (const name of readdirSync(new URL(release, RELEASED)))
    pages[name] = read(`${release}/${name}`);
}

/** Opens a link in the whole page and in the iframe's, and has `check` look at the place in the play. */
async function assertOpensWhole(file, check) {
  const link = read(file).trim();
  const { document } = JSON.parse(inflateSync(Buffer.from(link.slice("#v1=".length), "base64url")));
  for (const path of ["", "embed.html"]) {
    const page = await site.visit(path + link);
    await check(page);
    assertExtends(await documentOf(page), document, "document");
  }
}

/** A result may gain fields, and a value where it had only an upper bound. */
function assertExtends(today, released, place) {
  if (typeof released !== "object" || released === null)
    return assert.equal(today, released, place);
  if (Array.isArray(released)) assert.equal(today?.length, released.length, place);
  for (const [key, value] of Object.entries(released)) {
    assert.notEqual(today?.[key], undefined, `${place}.${key} is missing`);
    if (value === null && "upperBound" in released) continue;
    assertExtends(today[key], value, `${place}.${key}`);
  }
}

test("no file of a release has been edited, added or removed", () => {
  const sums = [];
  for (const release of readdirSync(RELEASED).filter((name) => /^\d/.test(name))) {
    for (const name of readdirSync(new URL(release, RELEASED))) {
      const path = `${release}/${name}`;
      sums.push(`${createHash("sha256").update(read(path)).digest("hex")}  ${path}`);
    }
  }
  assert.deepEqual(sums.sort(), read("SHA256SUMS").trim().split("\n").sort());
});

for (const [release, value] of Object.entries(RELEASES)) {
  test(`the program of ${release} gets what it got`, { timeout: 60_000 }, async () => {
    serveFilesOf(release);
    const page = await site.visit("blank.html");
    const today = await page.evaluate(async () => {
      const program = await import("./program.js");
      return program.default(await import("./ltsdist.js"));
    });
    assertExtends(today, JSON.parse(read(`${release}/program.json`)), "program");
  });

  test(`the document of ${release} opens whole`, async () => {
    serveFilesOf(release);
    const page = await site.visit("embed.html?src=document.json");
    await reads(page, value);
    assert.deepEqual(await documentOf(page), JSON.parse(read(`${release}/document.json`)));
  });

  test(`the autosave of ${release} comes back whole, and stays in storage`, async () => {
    const storage = JSON.parse(read(`${release}/autosave.json`));
    const keys = Object.keys(storage).sort();
    const [older, newer] = keys.map((key) => JSON.parse(storage[key]));
    const page = await site.visit("blank.html");
    await page.evaluate((storage) => Object.assign(localStorage, storage), storage);
    await page.goto(site.url);
    await eventually(() => documentOf(page), newer);
    await pick(page, "Open", older.title);
    await eventually(() => documentOf(page), older);
    assertExtends(await page.evaluate(() => ({ ...localStorage })), storage, "localStorage");
  });
}

test("the link of 0.1.0 opens whole, in the middle of its round", () =>
  assertOpensWhole("0.1.0/link.txt", async (page) => {
    await says(page, /^Round 1The maximizer plays train:60 → s2 on the left\.$/);
    await reads(page, "2");
    await page.getByText("Your answer").waitFor();
    await field(page, "Game graph").waitFor();
  }));

const feedbackOf = (page) => () => page.locator(".feedback").textContent();

test("the link of 232d0f5 opens whole, after a person's weak moves", () =>
  assertOpensWhole("0.1.0-232d0f5/link.txt", async (page) => {
    await says(page, /^Round 1The maximizer plays deliver:2 → Protocol on the left/);
    await eventually(feedbackOf(page), /utility is 0; the distance is 5/);
    assert.equal(await button(page, "What to change").getAttribute("aria-pressed"), "true");
  }));

test("a link of 232d0f5 keeps a path that a person repeats forever", () =>
  assertOpensWhole("0.1.0-232d0f5/link-repeating.txt", async (page) => {
    await says(page, /^Round 1.*send:6 → s0.*send:6 → t0/);
    await eventually(feedbackOf(page), /utility is 0; the distance is 2\/3.*repeat from round 0/);
  }));
