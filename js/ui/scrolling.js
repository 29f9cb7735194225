// Scroll the side of the page to an element, and never a course site's page around the lab.

import { find } from "./dom.js";

const MARGIN = 8; // pixels

/**
 * Find what scrolls an element, and between which heights of the window that shows its content.
 * @param {Element} element
 */
function scrollerOf(element) {
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    if (getComputedStyle(parent).overflowY !== "auto") continue;
    const { top, bottom } = parent.getBoundingClientRect();
    return { scroller: parent, top, bottom };
  }
  // On an upright phone the window scrolls, and the stage stays over the top of it.
  const stage = find("#stage");
  const isUnderStage = element.closest("#side") && getComputedStyle(stage).position === "sticky";
  return { scroller: window, top: isUnderStage ? stage.offsetHeight : 0, bottom: innerHeight };
}

/**
 * Focus an element, and scroll to it if it is out of sight.
 * @param {HTMLElement} element
 */
export function focus(element) {
  element.focus({ preventScroll: true });
  const { scroller, top, bottom } = scrollerOf(element);
  const box = element.getBoundingClientRect();
  if (box.top < top || box.bottom > bottom) scroller.scrollBy(0, box.top - top - MARGIN);
}

/**
 * Scroll until the foot of an element shows.
 * @param {Element} element
 * @param {Element} [first] an element above it, which must stay in sight
 */
export function reveal(element, first = element) {
  const { scroller, top, bottom } = scrollerOf(element);
  const hidden = element.getBoundingClientRect().bottom - bottom + MARGIN;
  const room = first.getBoundingClientRect().top - top - MARGIN;
  if (hidden > 0) scroller.scrollBy(0, Math.min(hidden, room));
}
