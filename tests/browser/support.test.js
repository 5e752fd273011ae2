// What the build asks of a browser, and what one that is too old is told.

import assert from "node:assert/strict";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { siteForTests } from "./site.js";
import { eventually, pick, reads, saved, show, sketch } from "./user.js";

const read = (path, encoding) => readFile(new URL(`../../${path}`, import.meta.url), encoding);

const site = await siteForTests({
  "host.html": `<!doctype html><script type="module" src="ltsdist.js"></script>
    <lts-distance left="spec.aut" right="impl.aut"></lts-distance>`,
});

const noticeOf = (page) => page.locator("lts-distance").getByRole("alert").textContent();

/** Each function takes one feature away from Chromium. */
const OLD_BROWSERS = {
  WebAssembly: () => delete globalThis.WebAssembly,
  SIMD: () => (WebAssembly.validate = () => false),
  "compression streams": () => delete globalThis.DecompressionStream,
  "adopted style sheets": () => delete ShadowRoot.prototype.adoptedStyleSheets,
  "recent CSS": () => (CSS.supports = () => false),
};

for (const [feature, remove] of Object.entries(OLD_BROWSERS)) {
  test(`a browser without ${feature} is told so by the site, the element and the iframe`, async () => {
    for (const path of ["", "host.html", "embed.html?left=spec.aut"]) {
      const page = await site.visit(path, {}, remove);
      assert.match(await noticeOf(page), /^This browser cannot run ltsdist/, path);
    }
  });
}

test("the single file tells an old browser too", async () => {
  const scratch = await mkdtemp(join(tmpdir(), "ltsdist-"));
  after(() => rm(scratch, { recursive: true }));
  const page = await site.visit();
  await show(page, sketch("0 a:1 1", "0 a:4 1"));
  await reads(page, "3");
  const { buffer } = await saved(page, () => pick(page, "Export", "one HTML file"));
  const file = join(scratch, "saved.html");
  await writeFile(file, buffer);
  const old = await site.visit(pathToFileURL(file).href, {}, OLD_BROWSERS.SIMD);
  assert.match(await noticeOf(old), /^This browser cannot run ltsdist/);
});

test("`compare` rejects with the versions of package.json, which the manual has too", async () => {
  const page = await site.visit("host.html", {}, OLD_BROWSERS.SIMD);
  const notice = await page.evaluate(async () => {
    const { compare } = await import("./ltsdist.js");
    return compare("p a q", "p a q").catch((error) => error.message);
  });
  const manual = await read("docs/embedding.md", "utf8");
  for (const line of JSON.parse(await read("package.json", "utf8")).browserslist) {
    const [browser, version] = line.replace("ios_saf", "safari").split(" >= ");
    assert.match(notice, new RegExp(`${browser} ${version}\\b`, "i"));
    assert.match(manual, new RegExp(`${browser}.* \\| ${version} \\|`, "i"));
  }
});

test("the WebAssembly needs only features that every supported browser has", async () => {
  // The list is from MDN's compatibility tables. The last to arrive was SIMD, in Safari 16.4.
  const supported = [
    ...["bulk-memory", "bulk-memory-opt", "call-indirect-overlong", "multivalue"],
    ...["mutable-globals", "nontrapping-fptoint", "reference-types", "sign-ext", "simd128"],
  ];
  for (const name of ["page", "solver", "fast-solver", "files"]) {
    const module = new WebAssembly.Module(await read(`dist/${name}.wasm`));
    const [section] = WebAssembly.Module.customSections(module, "target_features");
    const needed = new TextDecoder().decode(section).match(/[a-z][a-z\d-]+/g);
    assert.ok(needed.includes("simd128"), "support.js tests for SIMD");
    assert.deepEqual(
      needed.filter((feature) => !supported.includes(feature)),
      [],
    );
  }
});

test("the colours follow the system's scheme unless a theme is set", async () => {
  const [LIGHT, DARK] = ["rgb(246, 245, 241)", "rgb(21, 24, 29)"];
  for (const [colorScheme, automatic] of [
    ["light", LIGHT],
    ["dark", DARK],
  ]) {
    const page = await site.visit("host.html", { colorScheme });
    const background = () =>
      page.locator(".app").evaluate((app) => getComputedStyle(app).backgroundColor);
    for (const [theme, colour] of Object.entries({ light: LIGHT, dark: DARK, auto: automatic })) {
      await page.locator("lts-distance").evaluate((host, theme) => {
        host.setAttribute("theme", theme);
      }, theme);
      await eventually(background, colour);
    }
  }
});
