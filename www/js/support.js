// Whether this browser can run ltsdist. `browserslist` in package.json names those that can.

export const TOO_OLD =
  "This browser cannot run ltsdist. It needs WebAssembly, and at least Chrome 111, Edge 111, " +
  "Firefox 121 or Safari 16.4";

/** A module with one function type, which takes a 128-bit vector. */
const SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

export function canRunEngine() {
  return "WebAssembly" in globalThis && WebAssembly.validate(new Uint8Array(SIMD_MODULE));
}

/** Tests for the newest of the features that the page needs. */
export function canRunElement() {
  return (
    canRunEngine() &&
    "DecompressionStream" in globalThis &&
    "adoptedStyleSheets" in ShadowRoot.prototype &&
    CSS.supports("container-type: inline-size") &&
    CSS.supports("color: color-mix(in srgb, red, blue)")
  );
}

/** The class of an element that only says that the browser is too old. */
export function tooOldElement() {
  return class extends HTMLElement {
    /** @type {string[]} */
    static observedAttributes = [];

    constructor() {
      super();
      const notice = document.createElement("p");
      notice.setAttribute("role", "alert");
      notice.style.cssText = "margin: 0; padding: 1em; font: 16px/1.4 sans-serif";
      notice.textContent = `${TOO_OLD}.`;
      this.attachShadow({ mode: "open" }).append(notice);
    }
  };
}
