// Builds a control for each row of Python's table of settings, and keeps it up to date.

import { find, make, rebuild, setText, show } from "../dom.js";
import { reveal } from "../scrolling.js";
import { messageLine } from "../shell/notices.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Control, Field, Group } from "../../bridge/python.d.ts" */
/** @typedef {{ parts: HTMLElement[], input?: HTMLElement, update(field: Field): void }} Widget */

/**
 * Create a row of buttons, of which one is chosen.
 * @param {Lab} lab
 * @param {string} key
 * @param {string[]} options
 * @returns {Widget}
 */
function switchOf(lab, key, options) {
  const radios = options.map((value) => make("input", { type: "radio", name: key, value }));
  const labels = radios.map((radio) => {
    radio.addEventListener("change", () => lab.act({ do: "type", key, text: radio.value }));
    const text = make("span", { "data-text": `option.${key}.${radio.value}` });
    return make("label", {}, radio, text);
  });
  const attributes = { class: "switch", role: "radiogroup", "data-label": `field.${key}` };
  const input = make("div", attributes, ...labels);
  return {
    parts: [input],
    input,
    update(field) {
      for (const radio of radios) radio.checked = radio.value === field.value;
    },
  };
}

/**
 * Create a control's label, and the place under it for a note such as a length in metres.
 * @param {string} key
 */
function captionOf(key) {
  const label = make("label", { for: `field-${key}`, "data-text": `field.${key}` });
  const note = make("span", { class: "note" });
  return { caption: make("span", { class: "caption" }, label, note), note };
}

/**
 * Create a drop-down menu.
 * @param {Lab} lab
 * @param {string} key
 * @param {string[]} options
 * @returns {Widget}
 */
function menuOf(lab, key, options) {
  const items = options.map((value) => make("option", { value }));
  const input = make("select", { id: `field-${key}`, name: key }, ...items);
  input.addEventListener("change", () => lab.act({ do: "type", key, text: input.value }));
  const { caption, note } = captionOf(key);
  // The options of `vary` are other settings, and go by those settings' own labels.
  const labelOf = (/** @type {string} */ value) =>
    say(key === "vary" && value !== "none" ? `field.${value}` : `option.${key}.${value}`);
  return {
    parts: [caption, input],
    input,
    update(field) {
      setText(note, field.note ?? "");
      for (const item of items) {
        show(item, !field.options || item.value in field.options);
        setText(item, field.options?.[item.value] ?? labelOf(item.value));
      }
      if (input.value !== field.value) input.value = `${field.value}`;
    },
  };
}

/**
 * Create a text box, and a slider if the setting has one.
 * @param {Lab} lab
 * @param {Control} control
 * @returns {Widget}
 */
function boxOf(lab, { key, slider, list }) {
  const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const input = make("input", { id: `field-${key}`, name: key, ...plain });
  input.addEventListener("input", () => lab.act({ do: "type", key, text: input.value }));
  if (list) input.dataset.hint = "ui.list";
  const unit = make("span", { class: "unit" });
  const { caption, note } = captionOf(key);
  const parts = [caption, make("span", { class: list ? "box list" : "box" }, input, unit)];
  const range = make("input", { type: "range", "data-slider": key, "data-label": "ui.slider" });
  if (slider) {
    [range.min, range.max, range.step] = slider.map(String);
    range.dataset.name = `field.${key}`;
    range.addEventListener("input", () => lab.act({ do: "slide", key, value: +range.value }));
    parts.push(range);
  }
  return {
    parts,
    input,
    update(field) {
      if (input.value !== field.text) input.value = field.text;
      if (field.value !== undefined && +range.value !== field.value) range.value = `${field.value}`;
      setText(unit, field.unit ?? "");
      setText(note, field.note ?? "");
    },
  };
}

/**
 * Return the place for a group's controls. A group that the page lacks is made, folded away.
 * @param {string} name
 */
function groupOf(name) {
  const existing = find(`[data-group="${name}"]`);
  if (existing) return existing;
  const group = make("div", { "data-group": name });
  const title = make("span", { "data-text": `group.${name}` });
  const summary = make("summary", {}, title, make("span", { class: "value" }));
  find("#controls").append(make("details", { "data-fold": name }, summary, group));
  return group;
}

/**
 * Write each folded group's present value beside its title, and open it while it matters.
 * @param {Record<string, Group>} groups
 */
function showGroups(groups) {
  for (const [name, { summary, matters }] of Object.entries(groups)) {
    const fold = /** @type {HTMLDetailsElement} */ (find(`[data-fold="${name}"]`));
    setText(find(`[data-fold="${name}"] .value`), summary);
    const hasChanged = matters !== fold.hasAttribute("data-matters");
    const isInUse = fold.contains(document.activeElement);
    if (hasChanged && !isInUse) fold.open = matters;
    fold.toggleAttribute("data-matters", matters);
  }
}

/**
 * Build the form of settings, and keep its values and error messages up to date with each reply.
 * @param {Lab} lab
 */
export function bindForm(lab) {
  const form = find("#controls");
  form.addEventListener("submit", (event) => event.preventDefault());
  const rows = BOOT.controls.map((control) => {
    const { key, group, options } = control;
    const choose = group === "header" ? switchOf : menuOf;
    const widget = options.length ? choose(lab, key, options) : boxOf(lab, control);
    const message = make("div", { class: "message", id: `message-${key}`, "aria-live": "polite" });
    widget.input?.setAttribute("aria-describedby", message.id);
    const row = make("div", { class: "field", "data-field": key }, ...widget.parts, message);
    groupOf(group).append(row);
    return { key, widget, message, row, fold: row.closest("details") };
  });

  lab.watch(({ fields, groups }) => {
    show(form, true);
    showGroups(groups);
    for (const { key, widget, message, row, fold } of rows) {
      const field = fields[key];
      const { error } = field;
      show(row, field.shown);
      if (lab.pending(key)) continue;
      widget.update(field);
      rebuild(message, error ?? null, () => {
        widget.input?.setAttribute("aria-invalid", `${Boolean(error)}`);
        if (error && fold) fold.open = true;
        if (error) queueMicrotask(() => reveal(row));
        return error ? [messageLine(lab, error)] : [];
      });
    }
  });
}
