// Puts a document together from an element's attributes. What fails is noted in `faults`.

import { blank, configure, include } from "./core.js";
import { read } from "./core-module.js";

export const SOURCES = ["src", "left", "right"];
export const SETTINGS = ["distance", "game", "lambda", "labels"];

/** @param {unknown} error */
export function message(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * The `assigned` document, or else the one that the element's sources make, if it has any.
 * @param {HTMLElement} element
 * @param {string | undefined} assigned
 * @param {string[]} faults
 * @returns {Promise<string | undefined>}
 */
export async function fromSources(element, assigned, faults) {
  const inline = assigned ?? element.querySelector(":scope > script[type='application/json']")?.textContent;
  const sources = (assigned ? [] : SOURCES).flatMap((slot) => {
    const name = element.getAttribute(slot);
    return name ? [{ slot, name, bytes: load(name) }] : [];
  });
  if (inline) {
    const bytes = Promise.resolve(new TextEncoder().encode(inline));
    sources.unshift({ slot: "src", name: "The document", bytes });
  }
  if (sources.length === 0) return undefined;

  let json = blank();
  const loaded = await Promise.allSettled(sources.map(({ bytes }) => bytes));
  for (const [index, { slot, name }] of sources.entries()) {
    const bytes = loaded[index];
    try {
      if (bytes.status === "fulfilled") json = include(json, slot, name, bytes.value);
      else faults.push(`${name} could not be loaded: ${message(bytes.reason)}.`);
    } catch (error) {
      faults.push(`${message(error)}.`);
    }
  }
  return json;
}

/** @param {string} address */
async function load(address) {
  return new Uint8Array(await read(new URL(address, document.baseURI)));
}

/**
 * The document with those settings applied that the element has as attributes.
 * @param {string | undefined} json
 * @param {HTMLElement} element
 * @param {string[]} names
 * @param {string[]} faults
 */
export function withSettings(json, element, names, faults) {
  for (const name of names) {
    const value = element.getAttribute(name);
    try {
      if (value !== null) json = configure(json ?? blank(), name, value);
    } catch (error) {
      faults.push(`The attribute ${name} is ignored: ${message(error)}.`);
    }
  }
  return json;
}
