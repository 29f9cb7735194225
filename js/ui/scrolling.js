// Scrolls an element into sight. The browser's `scrollIntoView` is not used, because it would also
// scroll the page of a course site that shows this page in a frame.
//
// The stage (#stage) is the part of the page that holds the pictures. The side (#side) holds the
// settings and the lessons.

import { find } from "./dom.js";

const MARGIN = 8; // pixels to leave between an element and the edge of the visible area

/**
 * Find the ancestor, or the window, that scrolls an element. Return it with the top and the bottom
 * of its visible area, in pixels from the top of the window.
 * @param {Element} element
 */
function scrollerOf(element) {
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    if (getComputedStyle(parent).overflowY !== "auto") continue;
    const { top, bottom } = parent.getBoundingClientRect();
    return { scroller: parent, top, bottom };
  }
  // On a phone in portrait, the whole window scrolls, and the side passes under the stage.
  const stage = find("#stage");
  const isUnderStage = element.closest("#side") && getComputedStyle(stage).position === "sticky";
  return { scroller: window, top: isUnderStage ? stage.offsetHeight : 0, bottom: innerHeight };
}

/**
 * Focus an element, and scroll to it if any of it is out of sight.
 * @param {HTMLElement} element
 */
export function focus(element) {
  element.focus({ preventScroll: true });
  const { scroller, top, bottom } = scrollerOf(element);
  const box = element.getBoundingClientRect();
  if (box.top < top || box.bottom > bottom) scroller.scrollBy(0, box.top - top - MARGIN);
}

/**
 * Scroll down until the bottom of an element is in sight, or as far as `keepInSight` allows.
 * @param {Element} element
 * @param {Element} [keepInSight] an element whose top must not be scrolled out of sight
 */
export function reveal(element, keepInSight = element) {
  const { scroller, top, bottom } = scrollerOf(element);
  const neededScroll = element.getBoundingClientRect().bottom - bottom + MARGIN;
  const allowedScroll = keepInSight.getBoundingClientRect().top - top - MARGIN;
  if (neededScroll > 0) scroller.scrollBy(0, Math.min(neededScroll, allowedScroll));
}
