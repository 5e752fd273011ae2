// The element's attributes, and the properties that mirror them.

/** These say where the document comes from. Of several, the later wins. */
export const SOURCES = ["link", "src", "left", "right"];
/** These say how the sources are read. */
export const READING = ["marks", "language"];
/** These override the settings of the document. */
export const SETTINGS = ["distance", "game", "lambda", "labels", "weak", "hide", "modal"];
/** These say what the reader may do. `model/teaching/setup.rs` reads them. */
const SETUP = ["mode", "player", "tabs", "theme", "lock", "hide-value", "task", "bound", "text"];
export const ATTRIBUTES = [...SOURCES, ...READING, ...SETTINGS, ...SETUP];

/** These attributes need no value. */
const SWITCHES = [...READING, "weak", "modal", "hide-value"];

/**
 * A switch that is there is on, unless it says `false`, as a framework or an iframe's query may.
 * @param {string | null} value of the attribute
 */
export function isOn(value) {
  return value !== null && value.trim().toLowerCase() !== "false";
}

/**
 * The property for `hide-value` is `hideValue`.
 * @param {string} attribute
 */
export function propertyOf(attribute) {
  return attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

/**
 * Gives each attribute a property that reads and writes it. Assigning `null` removes the attribute.
 * @param {HTMLElement} prototype of the element's class
 */
export function mirrorAttributes(prototype) {
  for (const name of ATTRIBUTES) {
    Object.defineProperty(prototype, propertyOf(name), {
      configurable: true,
      get() {
        const value = this.getAttribute(name);
        return SWITCHES.includes(name) ? isOn(value) : value;
      },
      set(value) {
        if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
}
