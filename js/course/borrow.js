// A step holds the control that it asks the student to move, so that both are in sight together.

import { find, make } from "../ui/dom.js";

/** Each control that is out of the form, and what keeps its place there. @type {Element[][]} */
const borrowed = [];

export function returnControls() {
  for (const [control, place] of borrowed.splice(0)) place.replaceWith(control);
}

/** @param {string} link whose keys name the controls */
export function borrowControls(link) {
  const holder = make("div");
  for (const key of new URLSearchParams(link).keys()) {
    const [control, place] = [find(`[data-field="${key}"]`), make("span", { hidden: "" })];
    if (!control) continue; // a key such as `view` has none
    control.replaceWith(place);
    borrowed.push([control, place]);
    holder.append(control);
  }
  return holder;
}
