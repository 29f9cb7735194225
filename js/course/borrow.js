// Move controls from the settings form into the lessons panel, and back. A step or an exercise
// shows the controls that it asks the student to use, so that they are in sight beside its text.

import { find, make } from "../ui/dom.js";

/**
 * Each control that is out of the form, with the hidden element that keeps its place there.
 * @type {{ control: Element, placeholder: Element }[]}
 */
let borrowed = [];

/**
 * Take the controls of these settings out of the form, and return an element that holds them.
 * @param {string[]} keys
 */
export function borrowControls(keys) {
  const holder = make("div");
  for (const key of keys) {
    const control = find(`[data-field="${key}"]`);
    if (!control) continue; // some settings, such as `view`, have no control in the form
    const placeholder = make("span", { hidden: "" });
    control.replaceWith(placeholder);
    borrowed.push({ control, placeholder });
    holder.append(control);
  }
  return holder;
}

/** Put every borrowed control back in its place in the form. */
export function returnControls() {
  for (const { control, placeholder } of borrowed) placeholder.replaceWith(control);
  borrowed = [];
}
