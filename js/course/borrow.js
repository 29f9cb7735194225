// A step or an exercise holds the controls that it asks for, so that all are in sight together.

import { find, make } from "../ui/dom.js";

/** Each control that is out of the form, and what keeps its place there. @type {Element[][]} */
const borrowed = [];

export function returnControls() {
  for (const [control, place] of borrowed.splice(0)) place.replaceWith(control);
}

/** @param {string[]} keys */
export function borrowControls(keys) {
  const holder = make("div");
  for (const key of keys) {
    const [control, place] = [find(`[data-field="${key}"]`), make("span", { hidden: "" })];
    if (!control) continue; // a key such as `view` has none
    control.replaceWith(place);
    borrowed.push([control, place]);
    holder.append(control);
  }
  return holder;
}
