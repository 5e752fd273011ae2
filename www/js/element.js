// The outside of <lts-distance>: its attributes, its property and its events.

import init, { Page } from "#page";
import styles from "#styles";
import { assets } from "./assets.js";
import { watchDivider } from "./divider.js";
import { bytesOf, copy, pick, save } from "./files.js";
import { openFile, writeFile } from "./formats.js";
import { allowsCors, isLink, pack, queryOf } from "./link.js";
import { listen } from "./listeners.js";
import { start } from "./modules.js";
import { plainCopy } from "./plain.js";
import { generate, respond } from "./requests.js";
import { watchRoom } from "./room.js";
import { WorkerClient } from "./worker-client.js";
import { SETTINGS, SOURCES, fromProperty, fromSources, message, withSettings } from "./sources.js";
import { canRunElement, tooOldElement } from "./support.js";

/** @import { Snapshot } from "#page" */
/** @import { Room } from "./room.js" */
/** @import { Loaded } from "./sources.js" */

/** @typedef {{ file: File, marks?: boolean, part?: string }} UsersFile */

/** The attributes that `model/teaching/setup.rs` reads. */
const SETUP = ["mode", "player", "tabs", "theme", "lock", "hide-value", "task", "bound", "text"];

// Node has no elements, and imports this module all the same.
const Base = globalThis.HTMLElement ?? Object;

class LtsDistance extends Base {
  static observedAttributes = [...SOURCES, "marks", ...SETTINGS, ...SETUP];

  #shadow = this.attachShadow({ mode: "open" });
  #root = this.#shadow.appendChild(document.createElement("div"));
  #solver = new WorkerClient((progress) => this.#page?.progress(progress));
  /** CCS has a worker of its own, so that typing neither waits for a solve nor stops one. */
  #generator = new WorkerClient();
  #connection = new AbortController();
  #isSeen = false;
  /** The height that the event `height` has told last. */
  #wantedHeight = 0;
  #visibility = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "200px" },
  );
  /** @type {Page | undefined} */
  #page;
  /** @type {Snapshot | undefined} The current document. */
  #shown;
  /**
   * @type {{ document?: object } | undefined} What is opened next: an assigned document, or else
   * the sources.
   */
  #next = {};
  /** @type {Set<string>} The setting attributes that have changed and are not applied yet. */
  #changed = new Set();
  /** What was last reported about the attributes. */
  #faults = "";
  /** @type {string[]} The readers' warnings about the sources, until the user changes the document. */
  #warnings = [];
  /** @type {UsersFile[]} The files that the user has opened, as a warning may offer to read one again. */
  #files = [];
  #opening = Promise.resolve();
  /** Updates run one after the other. */
  #updating = Promise.resolve();

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    this.#shadow.adoptedStyleSheets = [sheet];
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
    return structuredClone(this.#next?.document) ?? this.#shown?.toObject() ?? null;
  }

  /** @param {object} value */
  set document(value) {
    if (typeof value !== "object" || value === null) throw new TypeError("a document is an object");
    this.#next = { document: plainCopy(value) };
    this.#schedule();
  }

  connectedCallback() {
    const { signal } = (this.#connection = new AbortController());
    listen(this.#shadow, (files, side) => this.#import(files, side), signal);
    this.addEventListener(
      "fullscreenchange",
      () => this.matches(":fullscreen") || this.#page?.stopPresenting(),
      { signal },
    );
    if (!this.hasAttribute("standalone")) return this.#visibility.observe(this);
    addEventListener(
      "hashchange",
      () => isLink(location.hash) && this.attributeChangedCallback("link"),
      { signal },
    );
    this.#start();
  }

  disconnectedCallback() {
    this.#connection.abort();
    this.#visibility.disconnect();
    this.#isSeen = false;
    this.#page?.destroy();
    this.#page = undefined;
    this.#solver.dispose();
    this.#generator.dispose();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    // At the start, a document that was assigned goes before the sources.
    const isAboutSources = SOURCES.includes(name) || name === "marks";
    if (isAboutSources && (this.#shown || !this.#next?.document)) this.#next = {};
    if (SETTINGS.includes(name)) this.#changed.add(name);
    this.#schedule();
  }

  #start() {
    this.#visibility.disconnect();
    this.#isSeen = true;
    this.#schedule();
  }

  #schedule() {
    this.#updating = this.#updating
      .then(() => (this.#isSeen ? this.#update() : undefined))
      .catch((error) => this.#showError(error));
  }

  /** @param {unknown} error */
  #showError(error) {
    if (this.#page) this.#page.notify(`${message(error)}.`);
    else this.#root.textContent = `ltsdist could not start: ${message(error)}.`;
  }

  async #update() {
    await start("page", init);
    const next = this.#next;
    /** @type {string[]} */
    const faults = [];
    /** @type {Loaded} */
    let loaded = {};
    if (next?.document) loaded = fromProperty(next.document, faults);
    else if (next) loaded = await fromSources(this, faults);
    if (!this.#isSeen || next !== this.#next) return;

    const names = loaded.document ? SETTINGS : [...this.#changed];
    const isUnchanged = this.#page && !loaded.document && names.length === 0;
    const wanted = isUnchanged
      ? undefined
      : withSettings(
          loaded.document ?? this.#shown?.toObject(),
          this,
          names,
          this.#changed,
          faults,
        );
    this.#next = undefined;
    this.#changed.clear();
    let isNew = false;
    const isFirst = !this.#page;
    if (!this.#page) {
      this.#root.replaceChildren();
      this.#page = new Page(this.#root, this.#host(), wanted, this.hasAttribute("standalone"));
    } else if (wanted) {
      isNew = this.#page.open(wanted);
    }
    if (loaded.view) this.#page.visit(loaded.view);
    if (loaded.document) this.#warnings = loaded.warnings ?? [];
    faults.push(...(loaded.warnings ?? []).map((warning) => `${warning}.`));
    // A link to an exercise stays one, unless the element says otherwise.
    const query = queryOf(this.getAttribute("link") ?? "");
    const attribute = (/** @type {string} */ name) => this.getAttribute(name) ?? query.get(name);
    const report = [...faults, this.#page.setUp(attribute)].join(" ").trim();
    if (report || (this.#faults && isNew)) this.#page.notify(report || undefined);
    this.#faults = report;
    if (!isFirst) return;
    watchRoom(this.#root, (room) => this.#fitRoom(room), this.#connection.signal);
    watchDivider(this.#root, this.#connection.signal);
  }

  /** @param {Room} room */
  #fitRoom({ isNarrow, isShort, wantedHeight: height }) {
    this.#page?.fitRoom(isNarrow, isShort);
    if (height === undefined || height === this.#wantedHeight) return;
    this.#wantedHeight = height;
    this.dispatchEvent(new CustomEvent("height", { detail: { height }, bubbles: true }));
  }

  /**
   * Two files are the left and the right system.
   * @param {File[]} files
   * @param {string} side `left`, `right` or empty
   */
  #import(files, side) {
    if (files.length > 2) return this.#showError("Open one file, or two for the two sides");
    const sides = files.length === 2 ? ["left", "right"] : [side];
    this.#open(
      files.map((file) => ({ file })),
      sides,
    );
  }

  /**
   * @param {UsersFile[]} files
   * @param {string[]} sides
   */
  #open(files, sides) {
    const reading = Promise.all(
      files.map(async ({ file, marks = false, part }) => {
        const name = part === undefined ? file.name : `${file.name}#${part}`;
        const bytes = await bytesOf(file);
        return openFile(name, bytes, {
          marks,
          modal: this.#shown?.isModal() ?? false,
          isUsers: true,
        });
      }),
    );
    // A large file that was opened first must not replace a small one that was opened after it.
    this.#opening = Promise.allSettled([this.#opening, reading])
      .then(() => reading)
      .then((opened) => {
        const ids = Uint32Array.from(files, (file) => this.#files.push(file) - 1);
        this.#page?.import(sides, ids, opened);
      })
      .catch((error) => this.#showError(error));
  }

  /** The services for the Rust page. Its `browser/host.rs` says what each of them does. */
  #host() {
    // A listener may change the element, so it must not run in the middle of an update.
    const dispatch = (/** @type {Event} */ event) =>
      queueMicrotask(() => this.dispatchEvent(event));
    /** @type {(name: string, detail: object) => void} */
    const fire = (name, detail) => {
      if (name === "result") Reflect.get(detail, "warnings").unshift(...this.#warnings);
      dispatch(new CustomEvent(name, { detail, bubbles: true }));
    };
    const focus = () =>
      /** @type {HTMLElement | null} */ (this.#shadow.querySelector(".app"))?.focus();
    return {
      fire,
      copy,
      link: pack,
      allowsCors: () => allowsCors(assets.site()),
      site: () => assets.site(),
      cancel: () => this.#solver.cancel(),
      /** @type {(document: Uint8Array, size: number, request: Uint8Array) => Promise<unknown>} */
      respond: (document, size, request) => respond(this.#solver, document, size, request),
      /** @type {(document: object, jobs: Uint8Array) => Promise<unknown>} */
      generate: (document, jobs) => generate(this.#generator, document, jobs),
      /** @type {(document: Snapshot, isUsersChange: boolean) => void} */
      showing: (document, isUsersChange) => {
        this.#shown = document;
        if (!isUsersChange) return;
        this.#warnings = [];
        // A large document takes long to become an object, and mostly no listener reads it.
        /** @type {object | undefined} */
        let detail;
        const get = () => (detail ??= document.toObject());
        dispatch(
          Object.defineProperty(new CustomEvent("change", { bubbles: true }), "detail", { get }),
        );
        // From now on a reload must bring back the autosave, and not the link.
        if (this.hasAttribute("standalone") && isLink(location.hash)) {
          history.replaceState(null, "", location.href.replace(/#.*/, ""));
        }
      },
      pick: (side = "") => pick(!side).then((files) => this.#import(files, side)),
      /** @type {(id: number, side?: string, part?: string, marks?: boolean) => void} */
      reopen: (id, side = "", part = undefined, marks = false) => {
        const earlier = this.#files[id];
        const change = { part: part ?? earlier?.part, marks: marks || earlier?.marks };
        this.#open([{ ...earlier, ...change }], [side]);
      },
      /** @type {(name: string, json: string, writing?: Uint8Array) => void} */
      save: (name, json, writing) =>
        Promise.resolve(writing ? writeFile(json, writing) : json)
          .then((text) => save(name, text))
          .catch((error) => this.#showError(`Not saved: ${message(error)}`)),
      /** @param {boolean} isOn */
      present: (isOn) => {
        // Where the full screen is refused, the style sheet still fills the window.
        const change = isOn ? this.requestFullscreen?.() : document.exitFullscreen?.();
        change?.catch(() => {});
        focus();
      },
      keepFocus: () => this.#shadow.activeElement ?? focus(),
    };
  }
}

if ("customElements" in globalThis && !customElements.get("lts-distance")) {
  customElements.define("lts-distance", canRunElement() ? LtsDistance : tooOldElement());
}
