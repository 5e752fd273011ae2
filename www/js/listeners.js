// Listens for drops and pastes into an element, and keeps the element's keys from the page around
// it.

import { filesOf } from "./files.js";

const FROM_INSIDE = "application/x-ltsdist-own";

/** @param {EventTarget | null | undefined} target */
const isField = (target) =>
  target instanceof Element && target.matches("textarea, input:read-write");

/** @param {EventTarget | null | undefined} target */
const sideOf = (target) =>
  (target instanceof Element && target.closest("[data-side]")?.getAttribute("data-side")) || "";

/**
 * @param {ShadowRoot} root
 * @param {(files: File[], side: string) => void} open
 * @param {(side: string, text: string) => boolean | undefined} paste says whether a name took the text
 * @param {AbortSignal} signal ends the listening
 */
export function listen(root, open, paste, signal) {
  /** @type {<K extends keyof DocumentEventMap>(on: EventTarget, type: K, act: (event: DocumentEventMap[K]) => void) => void} */
  const on = (target, type, act) =>
    target.addEventListener(type, /** @type {EventListener} */ (act), { signal });

  // Selected words of the element are dragged by a slip of the hand, and are never meant as a file.
  on(root, "dragstart", (event) => event.dataTransfer?.setData(FROM_INSIDE, "true"));
  on(root, "dragover", (event) => event.preventDefault());
  on(root, "drop", (event) => {
    if (isField(event.target) && !event.dataTransfer?.files.length) return;
    event.preventDefault();
    if (event.dataTransfer?.types.includes(FROM_INSIDE)) return;
    open(filesOf(event.dataTransfer), sideOf(event.target));
  });

  // Outside a text field, browsers send a paste to the body and not to what has the focus.
  on(document, "paste", (event) => {
    const focused = root.activeElement;
    if (isField(focused) || !(focused || root.host.hasAttribute("standalone"))) return;
    event.preventDefault();
    const text = event.clipboardData?.files.length
      ? ""
      : event.clipboardData?.getData("text/plain");
    if (text && paste(sideOf(focused), text)) return;
    open(filesOf(event.clipboardData), sideOf(focused));
  });

  // A slide show sees only the element, and would take the letters of a label for its shortcuts.
  for (const type of /** @type {const} */ (["keydown", "keypress"])) {
    on(root, type, (event) => {
      if (root.host.hasAttribute("standalone")) return;
      const control = [" ", "Enter"].includes(event.key) ? ", button" : "";
      const isInControl =
        event.target instanceof Element &&
        event.target.matches(`input, textarea, select, dialog *${control}`);
      if (event.defaultPrevented || isInControl) event.stopPropagation();
    });
  }

  // Under Present, the clicker's Space and arrows must not go to the control that was clicked last.
  let isByPointer = false;
  on(root, "pointerdown", () => (isByPointer = true));
  on(root, "keydown", () => (isByPointer = false));
  for (const [type, controls] of /** @type {const} */ ([
    ["click", "button:not([aria-expanded=true], .items *), [type=checkbox]"],
    ["change", "select, [type=range]"],
  ])) {
    on(root, type, () => {
      const app = root.querySelector(".presenting:not(:has(dialog))");
      // A button that has gone or is disabled leaves the focus nowhere.
      const isDone = root.activeElement?.matches(controls) ?? true;
      if (app instanceof HTMLElement && isByPointer && isDone) app.focus();
    });
  }
}
