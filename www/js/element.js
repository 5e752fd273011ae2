// The outside of <lts-distance>: its attributes, its properties and its events.

import init, { Page } from "#page";
import styles from "#styles";
import { assets } from "./assets.js";
import {
  ATTRIBUTES,
  READING,
  SETTINGS,
  SOURCES,
  isOn,
  mirrorAttributes,
  propertyOf,
} from "./attributes.js";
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
import { fromProperty, fromSources, message, settingFaults, withSettings } from "./sources.js";
import { canRunElement, tooOldElement } from "./support.js";

/** @import { Snapshot } from "#page" */
/** @import { Room } from "./room.js" */
/** @import { Loaded } from "./sources.js" */

/** @typedef {{ file: File, switches?: string[], part?: string }} UsersFile */

const TASK_IS_OFF = "The task is off until that is corrected, as it could be judged wrongly";

// Node has no elements, and imports this module all the same.
const Base = globalThis.HTMLElement ?? Object;

class LtsDistance extends Base {
  static observedAttributes = ATTRIBUTES;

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
  /** @type {string[]} Why sources have failed to load. */
  #sourceFaults = [];
  /** @type {string[]} What is wrong with the sources and the setting attributes. */
  #faults = [];
  /** The notice that was shown last about the attributes. */
  #notice = "";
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
    // A script may have set properties before this class was defined, and they hide its own.
    for (const name of ["document", ...ATTRIBUTES.map(propertyOf)]) {
      const early = Object.getOwnPropertyDescriptor(this, name)?.value;
      Reflect.deleteProperty(this, name);
      if (early !== undefined && early !== null) Reflect.set(this, name, early);
    }
    const { signal } = (this.#connection = new AbortController());
    listen(
      this.#shadow,
      (files, side) => this.#import(files, side),
      (side, text) => this.#page?.paste(side, text),
      signal,
    );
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
    const isAboutSources = SOURCES.includes(name) || READING.includes(name);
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
    const current = () => loaded.document ?? this.#shown?.toObject();
    const wanted = isUnchanged ? undefined : withSettings(current(), this, names, this.#changed);
    this.#next = undefined;
    this.#changed.clear();
    const isFirst = !this.#page;
    if (!this.#page) {
      this.#root.replaceChildren();
      this.#page = new Page(this.#root, this.#host(), wanted, this.hasAttribute("standalone"));
    } else if (wanted) {
      this.#page.open(wanted);
    }
    if (loaded.view) this.#page.visit(loaded.view);
    if (loaded.document) this.#warnings = loaded.warnings ?? [];
    if (next) this.#sourceFaults = faults;
    this.#setUp(this.#page, isFirst || Boolean(wanted));
    if (!isFirst) return;
    watchRoom(this.#root, (room) => this.#fitRoom(room), this.#connection.signal);
    watchDivider(this.#root, this.#connection.signal);
  }

  /**
   * Hands over the attributes that say what the reader may do, and shows what is wrong with any.
   * @param {Page} page
   * @param {boolean} hasOpened whether a document was just opened, which takes a notice away
   */
  #setUp(page, hasOpened) {
    // A link to an exercise stays one, unless the element says otherwise.
    const query = queryOf(this.getAttribute("link") ?? "");
    const given = (/** @type {string} */ name) => this.getAttribute(name) ?? query.get(name);
    this.#faults = [...this.#sourceFaults, ...settingFaults(this)];
    const isTaskOff = this.#faults.length > 0 && given("task") !== null;
    const attribute = (/** @type {string} */ name) => {
      // The value may be the answer to a task that is off.
      if (name === "hide-value") return isOn(given(name)) || isTaskOff ? "" : null;
      return name === "task" && isTaskOff ? null : given(name);
    };
    const remarks = [...this.#faults, ...(isTaskOff ? [TASK_IS_OFF] : []), ...this.#warnings];
    const notice = [...remarks.map((remark) => `${remark}.`), page.setUp(attribute)]
      .join(" ")
      .trim();
    if (notice !== this.#notice || (notice && hasOpened)) page.notify(notice || undefined);
    this.#notice = notice;
  }

  /**
   * Fires an event, which also reaches a page that has the element in a shadow root of its own.
   * @param {string} type
   * @param {() => object} detail is called only if a listener reads it
   */
  #fire(type, detail) {
    /** @type {object | undefined} */
    let known;
    const event = new CustomEvent(type, { bubbles: true, composed: true });
    Object.defineProperty(event, "detail", { get: () => (known ??= detail()) });
    // A listener may change the element, so it must not run in the middle of an update.
    queueMicrotask(() => this.dispatchEvent(event));
  }

  /** @param {Room} room */
  #fitRoom({ isNarrow, isShort, wantedHeight: height }) {
    this.#page?.fitRoom(isNarrow, isShort);
    if (height === undefined || height === this.#wantedHeight) return;
    this.#wantedHeight = height;
    this.#fire("height", () => ({ height }));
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
      files.map(async ({ file, switches = [], part }) => {
        const name = part === undefined ? file.name : `${file.name}#${part}`;
        const bytes = await bytesOf(file);
        const modal = this.#shown?.isModal() ? ["modal"] : [];
        return openFile(name, bytes, { switches: [...switches, ...modal], isUsers: true });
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
    /** @type {(name: string, detail: object) => void} */
    const fire = (name, detail) => {
      if (name === "result")
        Reflect.get(detail, "warnings").unshift(...this.#faults, ...this.#warnings);
      this.#fire(name, () => detail);
    };
    const wasEdited = () => history.state?.isEdited === true && !isLink(location.hash);
    const focus = () =>
      /** @type {HTMLElement | null} */ (this.#shadow.querySelector(".app"))?.focus();
    return {
      fire,
      copy,
      link: pack,
      allowsCors: () => allowsCors(assets.site()),
      site: () => assets.site(),
      cancel: () => this.#solver.cancel(),
      /** @type {(document: Uint8Array, isHard: boolean, request: Uint8Array) => Promise<unknown>} */
      respond: (document, isHard, request) => respond(this.#solver, document, isHard, request),
      /** @type {(document: object, jobs: Uint8Array) => Promise<unknown>} */
      generate: (document, jobs) => generate(this.#generator, document, jobs),
      /** @type {(document: Snapshot, isUsersChange: boolean) => void} */
      showing: (document, isUsersChange) => {
        this.#shown = document;
        if (!isUsersChange) return;
        this.#warnings = [];
        // A large document takes long to become an object, and mostly no listener reads it.
        this.#fire("change", () => document.toObject());
        // From now on a reload must bring back the autosave, and not the link or the markup.
        if (this.hasAttribute("standalone") && !wasEdited()) {
          const address = isLink(location.hash) ? location.href.replace(/#.*/, "") : undefined;
          history.replaceState({ ...history.state, isEdited: true }, "", address);
        }
      },
      wasEdited,
      pick: (side = "") => pick(!side).then((files) => this.#import(files, side)),
      /** @type {(id: number, side?: string, part?: string, added?: string) => void} */
      reopen: (id, side = "", part = undefined, added = undefined) => {
        const earlier = this.#files[id];
        const switches = (earlier?.switches ?? []).concat(added ?? []);
        const change = { part: part ?? earlier?.part, switches };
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
  mirrorAttributes(LtsDistance.prototype);
  customElements.define("lts-distance", canRunElement() ? LtsDistance : tooOldElement());
}
