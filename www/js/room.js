// Measures the room that an element has and the height that it would like. `model/layout/screen.rs` and
// the style sheet divide that room.

import { scaleStage, scaleTab } from "./stage.js";

/** Below this width the parts of the page stand one above the other. */
const NARROW_WIDTH = 792;
/** A lower window is that of a phone on its side, and gets the narrow arrangement too. */
const LOW_WINDOW = 480;
/** A tab that has less height than this cannot be read beside the drawings. */
const LEAST_TAB_HEIGHT = 200;

/** @typedef {{ isNarrow: boolean, isShort: boolean, wantedHeight?: number }} Room */

/**
 * Reports the room now, and whenever it may have changed.
 * @param {HTMLElement} root holds the page
 * @param {(room: Room) => void} report
 * @param {AbortSignal} signal ends the watching
 */
export function watchRoom(root, report, signal) {
  const app = /** @type {HTMLElement} */ (root.firstElementChild);
  const update = () => {
    if (app.clientWidth > 0) report(measure(root, app));
    scaleTab(root);
  };
  const scale = () => scaleStage(root, innerWidth < Math.min(NARROW_WIDTH, innerHeight));
  // A report may change the sizes, which an observer must not do within its own frame.
  let frame = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  });
  for (const part of [root, ...app.children]) observer.observe(part);
  const contents = new MutationObserver(() => scaleTab(root));
  const views = /** @type {HTMLElement} */ (app.querySelector(".views"));
  contents.observe(views, { childList: true, characterData: true, subtree: true });
  addEventListener("resize", scale, { signal });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    contents.disconnect();
    cancelAnimationFrame(frame);
  });
  scale();
  update();
}

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} app
 * @returns {Room}
 */
function measure(root, app) {
  const isNarrow = app.clientWidth < NARROW_WIDTH;
  if (app.matches(".standalone")) {
    return { isNarrow: isNarrow || innerHeight < LOW_WINDOW, isShort: false };
  }
  if (app.matches(".presenting")) return { isNarrow, isShort: isNarrow };
  // The heights mean nothing until the page is arranged for its width.
  if (isNarrow !== app.matches(".narrow")) return { isNarrow, isShort: app.matches(".short") };

  // With this class every pane shows at the height that it would like. No frame is drawn meanwhile.
  const panels = /** @type {HTMLElement} */ (app.querySelector(".panels"));
  const tab = /** @type {HTMLElement | null} */ (app.querySelector(".view"));
  const scrolled = [app, tab].map((part) => part?.scrollTop ?? 0);
  root.classList.add("measuring");
  const wantedHeight = app.offsetHeight;
  const spare =
    panels.offsetHeight -
    parseFloat(getComputedStyle(panels).minHeight) +
    Math.max((tab?.offsetHeight ?? 0) - LEAST_TAB_HEIGHT, 0);
  const isShort = root.offsetHeight < wantedHeight - spare;
  root.classList.remove("measuring");
  [app, tab].forEach((part, index) => part?.scrollTo({ top: scrolled[index] }));
  return { isNarrow, isShort, wantedHeight };
}
