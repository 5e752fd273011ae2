// The public module: `compare`, `spectrum` and the <lts-distance> element.

import * as core from "./core.js";
import { loadCore } from "./core-module.js";
import { LtsDistance } from "./element.js";
import { Solver } from "./solver.js";

/**
 * @typedef {object} Options
 * @property {"discrete" | "pointwise" | "discounted" | "limit-average" | "cantor" | "max-lead"} [distance]
 * @property {string} [game] `bisim`, or `[K-][ready-]sim[-eq]`
 * @property {string | number} [lambda]
 * @property {"absolute" | "excess" | "mismatch"} [labels]
 * @property {[left: string, right: string, distance: string | number][]} [table]
 * @property {number} [maxPositions]
 */

/** @typedef {{ from: string, label: string, to: string }} Transition */

/**
 * @typedef {object} Round
 * @property {"left" | "right"} side the side of the challenge
 * @property {boolean} ready
 * @property {string} weight
 * @property {Transition | null} left
 * @property {Transition | null} right
 */

/**
 * @typedef {object} Result
 * @property {string} value an integer, a reduced fraction or `inf`
 * @property {number | null} approx the nearest float, unless that is infinite
 * @property {{ stem: Round[], cycle: Round[] }} play
 * @property {string[]} warnings
 */

const solver = new Solver();

/**
 * The distance between two systems, with the optimal play.
 * @param {string} left
 * @param {string} right
 * @param {Options} [options]
 * @returns {Promise<Result>}
 */
export function compare(left, right, options) {
  return ask("compare", left, right, options);
}

/**
 * One distance under every game up to a nesting depth.
 * @param {string} left
 * @param {string} right
 * @param {Options & { depth?: number }} [options]
 * @returns {Promise<{ values: Record<string, string>, warnings: string[] }>}
 */
export function spectrum(left, right, options) {
  return ask("spectrum", left, right, options);
}

/**
 * @param {"compare" | "spectrum"} name
 * @param {string} left
 * @param {string} right
 * @param {object} [options]
 */
async function ask(name, left, right, options) {
  if (typeof left !== "string" || typeof right !== "string") {
    throw new TypeError(`${name} takes the texts of two systems`);
  }
  const json = JSON.stringify(options ?? {});
  if ("Worker" in globalThis) return JSON.parse(await solver.run({ name, args: [left, right, json] }));
  await loadCore();
  return JSON.parse(core[name](left, right, json));
}

if ("customElements" in globalThis && !customElements.get("lts-distance")) {
  customElements.define("lts-distance", LtsDistance);
}
