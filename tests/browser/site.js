// A server for dist/ and a Chromium, shared by the tests of one file.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, afterEach } from "node:test";
import { chromium } from "playwright-core";

const DIST = new URL("../../dist/", import.meta.url);
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Serves the built site under `folder`, and `extras` (file name to text) beside it. Like a
 * careless host, it knows no type for .wasm.
 */
export async function serve(extras = {}, { folder = "", headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.slice(1);
    const name = path.slice(folder.length) || "index.html";
    const file = () => readFile(new URL(name, DIST)).catch(() => undefined);
    const body = path.startsWith(folder) ? (extras[name] ?? (await file())) : undefined;
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/${folder}`,
    close: () => server.close(),
  };
}

/** Starts a server for the site, and a browser to visit it. */
export async function openSite(extras = {}, { flags = [], ...hosting } = {}) {
  const server = await serve(extras, hosting);
  const { url } = server;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: [...QUIET, ...flags],
  });
  const errors = [];

  return {
    url,
    /** Uncaught errors of all pages. A panic is one. */
    errors,
    /** A page in a new browser profile. Nothing plays by itself unless `options` allow motion. */
    async visit(path = "", options = {}, prepare = undefined) {
      const context = await browser.newContext({
        viewport: { width: 1366, height: 768 },
        reducedMotion: "reduce",
        ...options,
      });
      context.setDefaultTimeout(20_000);
      context.on("weberror", (error) => errors.push(error.error().stack));
      if (prepare) await context.addInitScript(prepare);
      const page = await context.newPage();
      await page.goto(new URL(path, url).href);
      return page;
    },
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** A site for all tests of a file. None of them may leave an uncaught error behind. */
export async function siteForTests(extras, hosting) {
  const site = await openSite(extras, hosting);
  afterEach(async () => {
    await site.closePages();
    assert.deepEqual(site.errors.splice(0), []);
  });
  after(() => site.close());
  return site;
}
