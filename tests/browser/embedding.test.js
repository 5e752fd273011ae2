// The element on other people's pages. The snippets and the policy are those of docs/embedding.md.

import assert from "node:assert/strict";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve, siteForTests } from "./site.js";
import * as user from "./user.js";

const { button, eventually, field, panel, pick, press, reads, says, warns } = user;
const text = (path) => readFile(new URL(`../../${path}`, import.meta.url), "utf8");

const folder = "ltsdist/";
const library = await serve({}, { folder, headers: { "access-control-allow-origin": "*" } });
const plain = await serve({}, { folder });
const manual = await text("docs/embedding.md");
const blocks = (server, kind) =>
  [
    ...manual
      .replaceAll("https://example.edu", new URL(server.url).origin)
      .matchAll(/```(\w+)\n([^]*?)```/g),
  ]
    .filter((block) => block[1] === kind)
    .map((block) => block[2].trim());
const [element, slides, , exercise] = blocks(library, "html");
const [policy] = blocks(library, "text");
const html = (body) => `<!doctype html><link rel="icon" href="data:,"><body>${body}`;
const script = element.split("\n")[0];

const pages = {
  "hostile.html": html(`<style>
      * { color: red !important; font: italic 60px/3 serif !important; letter-spacing: 9px; direction: rtl; --ink: red; }
      div, svg, button, p { display: none !important; }
    </style>${element}
    <input><lts-distance id="far" left="spec.aut" right="impl.aut" theme="dark" style="margin-top: 3000px; width: 500px"></lts-distance>`),
  "slides.html": html(`<link rel="stylesheet" href="reveal.css">${slides}
    <script src="reveal.js"></script><script>Reveal.initialize({ width: 1280, height: 720 })</script>`),
  "reveal.js": await text("node_modules/reveal.js/dist/reveal.js"),
  "reveal.css": await text("node_modules/reveal.js/dist/reveal.css"),
  "exercise.html": html(exercise),
  "frame.html": html(blocks(plain, "html")[2]),
  "broken.aut": "des (0,1,2)\n(0,a,7)",
};
const site = await siteForTests(pages);
const strict = await serve(pages, { headers: { "content-security-policy": policy } });
after(() => [library, plain, strict].forEach((server) => server.close()));

/** Visits a page with this body, on which `events` lists the details of the elements' events. */
function host(body) {
  pages["host.html"] = html(body);
  return site.visit("host.html", {}, () => {
    globalThis.events = { result: [], change: [], verdict: [], height: [] };
    for (const [type, details] of Object.entries(globalThis.events))
      addEventListener(type, (event) => details.push(event.detail));
    addEventListener("message", ({ data }) =>
      globalThis.events[data.type.replace("ltsdist:", "")].push(data.detail),
    );
  });
}

const events = (page, type) => page.evaluate((type) => globalThis.events[type], type);
const set = (scope, name, value) =>
  scope.evaluate((element, [name, value]) => element.setAttribute(name, value), [name, value]);

test("two elements from another origin work under hostile CSS and the documented policy", async () => {
  const page = await site.visit(`${strict.url}hostile.html`);
  const [near, far] = [page.locator("lts-distance").first(), page.locator("#far")];
  await reads(near, "6300/271");
  assert.equal(await far.locator(".app").count(), 0, "it starts only when it is in view");
  const look = (scope) =>
    scope
      .locator(".sentence")
      .evaluate((line) =>
        ["color", "fontSize", "direction", "letterSpacing"].map(
          (name) => getComputedStyle(line)[name],
        ),
      );
  assert.deepEqual(await look(near), ["rgb(31, 37, 48)", "17px", "ltr", "normal"]);

  await far.scrollIntoViewIfNeeded();
  await reads(far, "7");
  assert.equal((await look(far))[0], "rgb(232, 234, 238)");
  assert.equal(await far.locator(".app").evaluate((app) => app.scrollWidth), 500);
  await press(page, "End");
  await far.locator(".sentence").click();
  await press(page, "ArrowRight");
  await says(far, /^Round 0/);
  await says(near, /^Start/);

  const { x, y } = await user.spot(far, "left", 0.5, 0.1);
  const top = await page.evaluate(() => scrollY);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -300);
  await eventually(async () => (await page.evaluate(() => scrollY)) < top, true);

  await pick(panel(far, "left"), "More", "Copy to the right");
  await reads(far, "0");
  assert.deepEqual(
    await page.evaluate(() => [localStorage.length, sessionStorage.length, location.hash]),
    [0, 0, ""],
  );
  assert.equal(page.workers().length, 2);
  await far.evaluate((element) => element.remove());
  await eventually(() => page.workers().length, 1);
});

test("the whole page works under that policy and asks nothing of anyone else", async () => {
  const ownPolicy = policy.replace(/frame-src \S+/, "frame-src 'self'");
  const server = await serve({}, { folder, headers: { "content-security-policy": ownPolicy } });
  after(server.close);
  const page = await site.visit(server.url);
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on(
    "request",
    (request) =>
      request.url().includes(new URL(server.url).host) ||
      /^(blob|data):/.test(request.url()) ||
      complaints.push(request.url()),
  );
  await page.reload();
  await reads(page, "2");
  await user.saved(page, () => pick(page, "Export", "Both systems as PNG"));
  await button(page, "Share").click();
  await reads(page.frameLocator("iframe"), "2");
  assert.deepEqual(complaints, []);
});

test("attributes are live, events tell what happens, and faults are explained inside", async () => {
  const page = await host(element);
  const it = page.locator("lts-distance");
  await reads(it, "6300/271");
  assert.equal((await field(it, "Your role").count()) + (await button(it, "+ State").count()), 0);
  await set(it, "distance", "cantor");
  await reads(it, "1/2");
  await set(it, "mode", "play");
  await it.getByText("Your challenge").waitFor();
  await set(it, "tabs", "pairs why");
  await it.locator(".pairs").waitFor();
  assert.deepEqual(await field(it, "Views").getByRole("button").allTextContents(), [
    "All pairs",
    "Why",
  ]);
  assert.deepEqual(
    (await events(page, "result")).map(({ value }) => value),
    ["6300/271", "1/2"],
  );
  assert.deepEqual(await events(page, "change"), []);
  await user.choose(it, "Game", "Simulation");
  await eventually(
    async () => (await events(page, "change")).map(({ settings }) => settings.game),
    ["sim"],
  );

  const faults = [
    ["right", "missing.aut", /missing\.aut could not be loaded: the server answered 404/],
    ["right", "broken.aut", /broken\.aut:2:6: there is no state 7/],
    ["lambda", "2", /The attribute lambda is ignored: λ must be/],
    ["mode", "paly", /The attribute mode is ignored: ‘paly’/],
  ];
  for (const [name, value, message] of faults) {
    await set(it, name, value);
    await warns(it, message);
  }
});

test("the document and the events' details are plain copies", async () => {
  const page = await host(element);
  await reads(page, "6300/271");
  const drawn = user.sketch("0 a 1", "0 b 1", { distance: "discrete" });
  const labels = await page.locator("lts-distance").evaluate((element, drawn) => {
    element.removeAttribute("distance");
    element.document = new Proxy({ ...drawn, title: undefined }, {});
    drawn.left.transitions[0].label = "after the assignment";
    element.document.left.transitions[0].label = "in a copy";
    return element.document.left.transitions.map(({ label }) => label);
  }, drawn);
  assert.deepEqual(labels, ["a"]);
  await reads(page, "∞");
  const { value, approx, play } = (await events(page, "result")).at(-1);
  assert.deepEqual([value, approx, play.cycle], ["inf", null, []]);
  const shown = await user.documentOf(page);
  assert.deepEqual(Object.keys(shown), ["format", "version", "title", "left", "right", "settings"]);
  assert.deepEqual(shown.left, { name: "", ...drawn.left });
  assert.deepEqual(await events(page, "change"), []);

  const faults = [
    [{ ...drawn, version: 99 }, /version 99/],
    [{ ...drawn, left: { ...drawn.left, initial: 7 } }, /the left system refers to state 7/],
    [{ ...drawn, left: { ...drawn.left, states: [{ name: "s", x: NaN, y: 0 }] } }, /invalid type/],
    [{ ...drawn, settings: { distance: "far" } }, /‘far’ is not a distance/],
    [{ ...drawn, version: 2, settings: { hide: "ab" } }, /invalid type: string "ab"/],
  ];
  for (const [document, message] of faults) {
    await user.show(page, document);
    await warns(page, message);
    assert.deepEqual(await user.documentOf(page), shown);
  }
});

test("a worker that is dropped while it loads does not fail the next question", async () => {
  const page = await host("");
  const loading = new Promise((resolve) =>
    page.context().route("**/solver-worker.js", resolve, { times: 1 }),
  );
  await page.setContent(html(element));
  await loading;
  await set(page.locator("lts-distance"), "distance", "cantor");
  await reads(page, "1/2");
});

test("in reveal.js, a scaled element is drawn on and keeps its keys to itself", async () => {
  const page = await site.visit("slides.html", { viewport: { width: 1000, height: 600 } });
  const slide = () => page.evaluate(() => globalThis.Reveal.getIndices().h);
  await page.locator(".reveal.ready").waitFor();
  await press(page, "ArrowRight");
  await reads(page, "7");
  await user.doubleClick(page, await user.placeOf(page, "right", "train:53"));
  await user.write(page, "train:59");
  await reads(page, "1");
  await press(page, "Escape", "PageDown", "PageDown", "PageUp");
  await says(page, /^Round 0The maximizer plays close → 1 on the left\.$/);
  assert.equal(await slide(), 1);
  await page.mouse.click(3, 3);
  await press(page, "PageUp");
  await eventually(slide, 0);
});

test("the snippets of Share work, the iframe in a sandbox and with no special headers", async () => {
  const snippet = async (server, use, name) => {
    const page = await site.visit(server.url);
    await user.show(page, user.sketch("0 </script>:1 1", "0 </script>:4 1"));
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await button(page, "Share").click();
    await user.choose(page, "What readers can do", use);
    await button(page, `Copy the ${name}`).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await reads(await host(await snippet(library, "Watch", "element")), "3");

  const iframe = await snippet(plain, "Exercise: guess the distance", "iframe");
  const page = await host(iframe.replace("<iframe", '<iframe sandbox="allow-scripts"'));
  const frame = page.frameLocator("iframe");
  await frame.getByText("hidden").waitFor();
  await reads(frame, "?");
  for (const [guess, verdict] of [
    ["2", /Not quite/],
    ["three", /not a number/],
    ["3.0", /Correct/],
  ]) {
    await field(frame, "Your guess").fill(guess);
    await press(page, "Enter");
    await warns(frame, verdict);
  }
  await reads(frame, "3");
  await eventually(
    () => events(page, "verdict"),
    [false, true].map((correct) => ({ task: "guess", correct })),
  );
});

test("the documented iframe takes its attributes from its query", async () => {
  const frame = (await site.visit("frame.html")).frameLocator("iframe");
  await reads(frame, "7");
  await frame.getByText("Your challenge").waitFor();
});

test("a repair is judged at each edit, with the left side and the settings locked", async () => {
  const page = await site.visit("exercise.html");
  await warns(page, /at most 1\.Not yet/);
  assert.equal(await button(panel(page, "left"), "+ State").count(), 0);
  assert.ok(await field(page, "Distance").isDisabled());
  await user.doubleClick(page, await user.placeOf(page, "right", "train:53"));
  await user.write(page, "train:59");
  await page.getByText("Well done.").waitFor();
});

test("achieving the distance is judged when the play is over", async () => {
  const page = await host(
    `${script}<lts-distance left="spec.aut" right="impl.aut" task="achieve"></lts-distance>`,
  );
  await user.choose(page, "Speed", "8×");
  for (const [train, verdict] of [
    ["train:60", /Not quite/],
    ["train:53", /Correct/],
  ]) {
    for (const move of ["close", train, "open"])
      await field(page, "Your moves").getByText(move).first().click();
    await warns(page, verdict);
    await button(page, "Restart").click();
  }
  assert.deepEqual(
    await events(page, "verdict"),
    [false, true].map((correct) => ({ task: "achieve", correct })),
  );
});

test("the single file works from file:// with no network, and can save itself again", async () => {
  const scratch = await mkdtemp(join(tmpdir(), "ltsdist-"));
  after(() => rm(scratch, { recursive: true }));
  let page = await site.visit();
  await user.show(page, {
    ...user.sketch("0 </script>:1 1", "0 </script>:4 1"),
    title: "</title><!--",
  });
  for (const copy of ["first.html", "second.html"]) {
    const { buffer } = await user.saved(page, () => pick(page, "Export", "one HTML file"));
    await writeFile(join(scratch, copy), buffer);
    page = await site.visit(pathToFileURL(join(scratch, copy)).href, { offline: true });
    await reads(page, "3");
    assert.equal(await page.title(), "</title><!--");
  }
  await user.choose(page, "Distance", "Discrete");
  await reads(page, "∞");
});
