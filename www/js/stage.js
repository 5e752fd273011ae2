// The two scales of Present, which `present.css` applies: that of the whole stage to the screen, and
// that of the open tab to its pane.

/** Present lays the page out on at least this many pixels, and then scales it to the screen. */
const STAGE = { width: 1024, height: 648 };
/** A tab is scaled up no further than leaves it this width. */
const LEAST_TAB_WIDTH = 860;
/** Smaller type could not be read. */
const LEAST_TAB_SCALE = 0.7;
const TAB_SCALE_STEP = 0.05;
/**
 * These parts may hold more than they show: the traces follow the play, and the graph has a camera.
 */
const SCROLLS_BY_DESIGN = ".traces, .game-graph";

/**
 * @param {HTMLElement} root
 * @param {boolean} isUpright whether the window is a phone's, which keeps its own arrangement
 */
export function scaleStage(root, isUpright) {
  const scale = Math.min(innerWidth / STAGE.width, innerHeight / STAGE.height);
  root.style.setProperty("--scale", String(isUpright ? 1 : scale));
}

/**
 * Gives the open tab the largest scale at which nothing in it scrolls. Only an enlarged one grows.
 * @param {HTMLElement} root
 */
export function scaleTab(root) {
  const tab = root.querySelector(".presenting:not(.narrow, .only-drawings) .view");
  if (!tab?.parentElement) return;
  const scrolls = (/** @type {Element} */ part) =>
    Math.max(part.scrollWidth - part.clientWidth, part.scrollHeight - part.clientHeight) > 1 &&
    !part.closest(SCROLLS_BY_DESIGN) &&
    getComputedStyle(part).overflow.includes("auto");
  const parts = [tab, ...tab.querySelectorAll("div")];
  const apply = (/** @type {number} */ scale) =>
    root.style.setProperty("--tab-scale", String(scale));
  // Trying a smaller scale makes the browser forget how far a part was scrolled.
  const scrolled = parts.map(({ scrollLeft: left, scrollTop: top }) => ({ left, top }));

  let scale = tab.matches(".only-tab *") ? tab.parentElement.clientWidth / LEAST_TAB_WIDTH : 1;
  for (apply(scale); parts.some(scrolls); apply(scale)) {
    scale -= TAB_SCALE_STEP;
    if (scale < LEAST_TAB_SCALE - TAB_SCALE_STEP / 2) {
      // The tab has to scroll at any scale, so it may as well be readable.
      apply(1);
      break;
    }
  }
  parts.forEach((part, index) => part.scrollTo(scrolled[index]));
}
