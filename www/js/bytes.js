// Compression and Base64, by the browser's own means.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/**
 * Compresses to the zlib format, whose checksum tells a damaged copy from a whole one.
 * @param {string} text
 */
export async function deflate(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/**
 * @param {Bytes} bytes
 * @param {number} limit past this many bytes it throws a RangeError
 */
export async function inflate(bytes, limit) {
  const source = /** @type {ReadableStream<Bytes>} */ (new Response(bytes).body);
  const reader = source.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > limit) throw new RangeError();
    chunks.push(next.value);
  }
  const whole = new Uint8Array(length);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/**
 * Writes Base64 in the alphabet for URLs, without padding.
 * @param {Bytes} bytes
 */
export function toBase64(bytes) {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Reads Base64 in the usual alphabet or in that for URLs.
 * @param {string} text
 */
export function fromBase64(text) {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
