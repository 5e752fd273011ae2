// The outside of <lts-distance>: its attributes, its property and its events.

import { Page } from "./core.js";
import { loadCore } from "./core-module.js";
import { Solver } from "./solver.js";
import { SETTINGS, SOURCES, fromSources, message, withSettings } from "./sources.js";

// Node has no elements, and imports this module all the same.
const Base = globalThis.HTMLElement ?? Object;

export class LtsDistance extends Base {
  static observedAttributes = [...SOURCES, ...SETTINGS, "mode"];

  #root = this.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
  #solver = new Solver();
  /** @type {Page | undefined} */
  #page;
  /** @type {string | undefined} The current document, as JSON. */
  #json;
  /** @type {{ json?: string } | undefined} What replaces it next: a document, or else the sources. */
  #next = {};
  /** @type {Set<string>} The setting attributes that have changed and are not applied yet. */
  #changed = new Set();
  /** Updates run one after the other. */
  #updating = Promise.resolve();

  constructor() {
    super();
    // A script may have set the property before this class was defined.
    if (Object.hasOwn(this, "document")) {
      const early = this.document;
      Reflect.deleteProperty(this, "document");
      if (early) this.document = early;
    }
  }

  /**
   * Both drawings and the settings, in the format of a saved document.
   * @returns {object | null} a copy, or `null` before there is one
   */
  get document() {
    const json = this.#next?.json ?? this.#json;
    return json === undefined ? null : JSON.parse(json);
  }

  /** @param {object} value */
  set document(value) {
    if (typeof value !== "object" || value === null) throw new TypeError("a document is an object");
    this.#next = { json: JSON.stringify(value) };
    this.#schedule();
  }

  connectedCallback() {
    this.#schedule();
  }

  disconnectedCallback() {
    this.#page?.destroy();
    this.#page = undefined;
    this.#solver.dispose();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    // At the start, a document that was assigned goes before the sources.
    if (SOURCES.includes(name) && (this.#json !== undefined || !this.#next?.json)) this.#next = {};
    if (SETTINGS.includes(name)) this.#changed.add(name);
    this.#schedule();
  }

  #schedule() {
    this.#updating = this.#updating
      .then(() => (this.isConnected ? this.#update() : undefined))
      .catch((error) => {
        if (this.#page) this.#page.notify(message(error));
        else this.#root.textContent = `ltsdist could not start: ${message(error)}.`;
      });
  }

  async #update() {
    await loadCore();
    const next = this.#next;
    /** @type {string[]} */
    const faults = [];
    const replacement = next && (await fromSources(this, next.json, faults));
    if (!this.isConnected || next !== this.#next) return;

    const names = replacement ? SETTINGS : [...this.#changed];
    const json = withSettings(replacement ?? this.#json, this, names, faults);
    const isNew = json !== this.#json;
    this.#json = json;
    this.#next = undefined;
    this.#changed.clear();
    if (!this.#page) {
      this.#page = new Page(this.#root, this.#host(), json, this.hasAttribute("standalone"));
    } else if (isNew && json) {
      this.#page.open(json);
    }
    this.#page.lock((this.getAttribute("mode") ?? "edit") !== "edit");
    if (isNew || faults.length > 0) this.#page.notify(faults.join(" ") || undefined);
  }

  /** What the inside may ask for. `browser/host.rs` is the other end. */
  #host() {
    /** @type {(name: string, json: string) => void} */
    const fire = (name, json) => {
      const event = new CustomEvent(name, { detail: JSON.parse(json), bubbles: true });
      // A listener may change the element, so it must not run in the middle of an update.
      queueMicrotask(() => this.dispatchEvent(event));
    };
    return {
      /** @param {string} json */
      tell: (json) => {
        this.#solver.cancel();
        return this.#solver.run({ name: "tell", args: [json] });
      },
      cancel: () => this.#solver.cancel(),
      /** @param {string} json */
      solved: (json) => fire("result", json),
      /** @param {string} json */
      showing: (json) => {
        const isUsersChange = this.#json !== undefined && json !== this.#json;
        this.#json = json;
        if (isUsersChange) fire("change", json);
      },
    };
  }
}
