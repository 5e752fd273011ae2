// Files are read off the page's thread, and what a reader leaves out is said.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { compare, spectrum } from "../../dist/ltsdist.js";
import { siteForTests } from "./site.js";
import { button, documentOf, eventually, pick, reads, tab, transitions, warns } from "./user.js";

const automaton = (accepting) => `digraph { a -> b [label=x]; ${accepting} [shape=doublecircle] }`;
// Both accept the words `x` and `x y`.
const NFA = "digraph { a -> b, c [label=x]; c -> b [label=y]; b [peripheries=2] }";
const DFA = "digraph { a -> c [label=x]; c -> b [label=y]; b, c [peripheries=2] }";
const element = (attributes, inside = "") =>
  `<!doctype html><meta charset="utf-8"><script type="module" src="ltsdist.js"></script>
  <script>addEventListener("result", (event) => (window.result = event.detail))</script>
  <lts-distance ${attributes}>${inside}</lts-distance>`;
const saved = readFileSync(new URL("../released/0.1.0/document.json", import.meta.url), "utf8");
const site = await siteForTests({
  "a.dot": automaton("a"),
  "b.dot": automaton("b"),
  "nfa.dot": NFA,
  "dfa.dot": DFA,
  "languages.html": element('left="nfa.dot" right="dfa.dot" language game="trace-eq"'),
  "automata.html": element('left="a.dot" right="b.dot"'),
  "misspelled.html": element(
    "",
    `<script type="application/json">${saved.replace('"lambda"', '"lamda"')}</script>`,
  ),
});

async function open(page, ...files) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    pick(page, "Open", "Files"),
  ]);
  await chooser.setFiles(
    files.map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
  );
}

test("the readers are fetched only when a file is opened", async () => {
  const page = await site.visit("icon.svg");
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url().split("/").pop()));
  await page.goto(site.url);
  await reads(page, /\d/);
  assert.ok(fetched.includes("page.wasm") && !fetched.includes("files.wasm"), String(fetched));
  await open(page, ["a.txt", "s -x-> t"], ["b.txt", "s -x-> t"]);
  await reads(page, "0");
  assert.ok(fetched.includes("files.wasm") && fetched.includes("files-worker.js"), String(fetched));
});

test("the drawings show before the solver has arrived, and a failed fetch can be repeated", async () => {
  for (const path of ["", "embed.html"]) {
    const page = await site.visit("icon.svg");
    const asked = new Promise((resolve) => page.route("**/solver.wasm*", resolve, { times: 1 }));
    await page.goto(site.url + path, { waitUntil: "commit" });
    const request = await asked;
    await page.locator(".canvas .node").first().waitFor();
    await reads(page, "…");
    await request.fulfill({ status: 503 });
    await button(page, "Solve again").click();
    await reads(page, /\d/);
  }
});

test("every tab works with the files that the limit on the weight counts", async () => {
  const page = await site.visit("icon.svg");
  const fetched = new Set();
  page.context().on("request", (request) => fetched.add(request.url().split("/").pop()));
  await page.goto(site.url);
  await reads(page, /\d/);
  for (const [name, content] of [
    ["Game graph", ".game-graph"],
    ["Spectrum", ".spectrum"],
    ["All pairs", ".pairs"],
    ["Why", ".why"],
  ]) {
    await tab(page, name);
    await page.locator(content).waitFor();
  }
  const counted = ["", "icon.svg", "ltsdist.js", "page.wasm", "solver-worker.js", "solver.wasm"];
  assert.deepEqual([...fetched.add("icon.svg")].sort(), counted);
});

test("one click reads the marks of both files", async () => {
  const page = await site.visit();
  await open(page, ["a.dot", automaton("a")], ["b.dot", automaton("b")]);
  await warns(page, /a\.dot:1:11: accepting states.*b\.dot:1:16: accepting states/);
  await reads(page, "0");
  await button(page, "Read marks").first().click();
  await eventually(() => transitions(page, "right"), ["a x b", "b accepting b"]);
  assert.deepEqual(await transitions(page, "left"), ["a x b", "a accepting a"]);
  await reads(page, "∞");
  await warns(page, "");
});

test("one click compares the words that two automata accept", async () => {
  const page = await site.visit();
  await open(page, ["nfa.dot", NFA], ["dfa.dot", DFA]);
  await reads(page, "∞");
  await button(page, "Compare the accepted words").first().click();
  const words = ["a x c", "c y b", "c ✓ accepted", "b ✓ accepted"];
  await eventually(() => transitions(page, "right"), words);
  await reads(page, "0");
  await warns(page, "");
  assert.equal((await documentOf(page)).settings.game, "trace-eq");
});

test("the element and `compare` read languages", async () => {
  const page = await site.visit("languages.html");
  await eventually(() => page.evaluate(() => window.result?.value), "0");
  const { value, warnings } = await compare(NFA, DFA, { language: true, game: "trace-eq" });
  assert.deepEqual([value, warnings], ["0", []]);
});

test("a process that is only a part offers the whole, on the side that was chosen", async () => {
  const page = await site.visit();
  await open(page, ["house.ccs", "* Ring\nBell = ring.Bell;\nHouse = (Bell | 'ring.0) \\ {ring};"]);
  await page.getByRole("dialog").getByRole("button", { name: /right/i }).click();
  await warns(page, /‘Bell’ is taken as the first process/);
  await button(page, "Take House").click();
  await eventually(() => transitions(page, "right"), ["House tau 1"]);
  assert.match((await documentOf(page)).right.ccs.text, /^\* Ring/);
});

test("a project of CAAL offers each of its comparisons", async () => {
  const page = await site.visit();
  const properties = ["strong", "weak"].map((type) => ({
    className: "Bisimulation",
    options: { type, firstProcess: "A", secondProcess: "B" },
  }));
  await open(page, ["a.caal", JSON.stringify({ ccs: "A = a.A; B = tau.a.B;", properties })]);
  await reads(page, "∞");
  await button(page, "Take A against B, weak bisim").click();
  await reads(page, "0");
  await button(page, "Take A against B, bisim").waitFor();
});

test("the element shows warnings and puts them in its result, until it reads marks", async () => {
  const page = await site.visit("automata.html");
  const result = () => page.evaluate(() => [window.result?.value, window.result?.warnings.length]);
  await warns(page, /a\.dot:1:11: accepting states.*the attribute ‘marks’/);
  await eventually(result, ["0", 2]);
  await page.locator("lts-distance").evaluate((element) => element.setAttribute("marks", ""));
  await eventually(result, ["inf", 0]);
  await warns(page, "");
  await warns(await site.visit("misspelled.html"), /unknown fields are left out: ‘lamda’/);
});

test("compare and spectrum give the readers' warnings", async () => {
  const texts = [automaton("a"), automaton("b")];
  for (const { warnings } of [await compare(...texts), await spectrum(...texts)]) {
    assert.match(
      warnings.join(),
      /^left:1:11: accepting.*,right:1:16: accepting.*\(marks: true\)$/,
    );
  }
  const marked = await compare(...texts, { marks: true });
  assert.deepEqual([marked.value, marked.warnings], ["inf", []]);
});
