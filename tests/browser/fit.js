// What does not fit: judged from the boxes that the browser has laid out.

import { settled } from "./user.js";

/** These parts may hold more than they show: they follow the play, have a camera or drop words. */
const WINDOWS = ".traces, .game-graph, .turn";

/**
 * Gives a line for each thing that scrolls, is cut, or runs into its neighbour. `mayScroll` selects
 * further parts that are allowed to scroll.
 */
export async function misfits(scope, mayScroll = WINDOWS) {
  await settled(scope);
  return scope.locator(".app").evaluate(judge, `${WINDOWS}, ${mayScroll}`);
}

function judge(app, windows) {
  const faults = [];
  const name = (part) =>
    `${part.localName}.${part.getAttribute("class") ?? ""} ‘${part.textContent.slice(0, 30)}’`;
  const box = (part) => part.getBoundingClientRect();
  const slack = 2 * (box(app).width / app.offsetWidth);
  const sticksOut = (inner, outer) =>
    Math.max(
      outer.left - inner.left,
      outer.top - inner.top,
      inner.right - outer.right,
      inner.bottom - outer.bottom,
    ) > slack;

  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push("the page scrolls");
  if (sticksOut(box(app), new DOMRect(0, 0, innerWidth, innerHeight)))
    faults.push("off the screen");

  for (const part of [app, ...app.querySelectorAll("*")]) {
    if (box(part).width === 0 || part.closest(".spoken, select, .items, dialog")) continue;
    if (part.parentElement.closest(windows)) continue;
    const frame = part.parentElement.closest(".canvas, .panel, .view, .playback, .contest, .app");
    const isDrawn = !(part instanceof SVGElement) || part.matches("text, rect, svg");
    if (frame && isDrawn && sticksOut(box(part), box(frame))) {
      faults.push(`${name(part)} leaves ${name(frame)}`);
    }
    const clips = part instanceof HTMLElement && getComputedStyle(part).overflow !== "visible";
    const excess = Math.max(
      part.scrollWidth - part.clientWidth,
      part.scrollHeight - part.clientHeight,
    );
    if (clips && excess > 1 && !part.matches(`${windows}, [type=range]`)) {
      faults.push(`${name(part)} hides ${excess} px`);
    }
  }

  const rows = [...app.querySelectorAll(".top, .panels, .sentence, .contest, .views")];
  rows
    .filter((row) => box(row).height > 0)
    .forEach((row, index, shown) => {
      if (index > 0 && box(shown[index - 1]).bottom > box(row).top + slack) {
        faults.push(`${name(row)} runs into what is above it`);
      }
    });
  return faults.slice(0, 5);
}
