// Lets the user choose, download and copy files.

import { assets } from "./assets.js";

/** The engine has this limit too. It is checked here so that a larger file is not even read. */
const MAX_BYTES = 64 << 20;
/** A PNG has this many pixels to one of the drawing, unless a canvas would be too large for that. */
const PNG_SCALE = 3;
const MAX_PNG_SIDE = 4096;

/**
 * @param {boolean} multiple
 * @returns {Promise<File[]>}
 */
export function pick(multiple) {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  input.click();
  return new Promise((resolve) => (input.onchange = () => resolve([...(input.files ?? [])])));
}

/**
 * The files that were dropped or pasted. Plain text counts as a file without a name.
 * @param {DataTransfer | null} transfer
 */
export function filesOf(transfer) {
  if (transfer?.files.length) return [...transfer.files];
  const text = transfer?.getData("text/plain");
  return text ? [new File([text], "")] : [];
}

/** @param {File} file */
export async function bytesOf(file) {
  if (file.size > MAX_BYTES)
    throw new Error(`${file.name}: the file is larger than ${MAX_BYTES >> 20} MiB`);
  return new Uint8Array(await file.arrayBuffer());
}

/**
 * Downloads `text`. A `.png` is made from SVG, and an `.html` from the JSON of a document.
 * @param {string} name
 * @param {string} text
 */
export async function save(name, text) {
  const content = name.endsWith(".png")
    ? await png(text)
    : name.endsWith(".html")
      ? await page(text)
      : text;
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function png(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(
    Math.ceil(image.width * scale),
    Math.ceil(image.height * scale),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** @param {string} json */
async function page(json) {
  /** @param {string} text */
  const escaped = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  // esbuild keeps "</script" out of the bundle, and no label can spell it once "<" is escaped.
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(JSON.parse(json).title || "ltsdist")}</title>
<body style="margin: 0">
<main><lts-distance standalone><script type="application/json">${json.replaceAll("<", "\\u003c")}</script></lts-distance></main>
<script data-site="${escaped(assets.site())}">${await assets.selfContainedScript()}</script>`;
}

/** @param {string} text */
export function copy(text) {
  // Unlike navigator.clipboard, this also works on plain http.
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  if (!document.execCommand("copy")) navigator.clipboard?.writeText(text);
  document.removeEventListener("copy", fill);
}
