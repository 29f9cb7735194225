// Builds a control for each row of Python's table of settings, and keeps it up to date.

import { find, make, rebuild, revealInColumn, setText, show } from "../dom.js";
import { messageLine } from "../shell/notices.js";
import { say, worded } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Control, Field } from "../../bridge/python.d.ts" */
/** @typedef {{ parts: HTMLElement[], input?: HTMLElement, update(field: Field): void }} Widget */

/**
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

/** @param {string} key */
const labelOf = (key) => make("label", { for: `field-${key}`, "data-text": `field.${key}` });

/**
 * @param {Lab} lab
 * @param {string} key
 * @param {string[]} options
 * @returns {Widget}
 */
function menuOf(lab, key, options) {
  const items = options.map((value) => worded("option", `option.${key}.${value}`, { value }));
  const input = make("select", { id: `field-${key}`, name: key }, ...items);
  input.addEventListener("change", () => lab.act({ do: "type", key, text: input.value }));
  const note = make("span", { class: "note" });
  return {
    parts: [labelOf(key), input, note],
    input,
    update(field) {
      setText(note, field.note ?? "");
      for (const item of items) {
        show(item, !field.options || item.value in field.options);
        setText(item, field.options?.[item.value] ?? say(`${item.dataset.text}`));
      }
      if (input.value !== field.value) input.value = `${field.value}`;
    },
  };
}

/**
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
  const note = make("span", { class: "note" });
  const parts = [labelOf(key), make("span", { class: list ? "box list" : "box" }, input, unit)];
  const range = make("input", { type: "range", "data-slider": key, "data-label": "ui.slider" });
  if (slider) {
    [range.min, range.max, range.step] = slider.map(String);
    range.dataset.name = `field.${key}`;
    range.addEventListener("input", () => lab.act({ do: "slide", key, value: +range.value }));
    parts.push(range);
  }
  return {
    parts: [...parts, note],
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
 * The place for a group's controls. Every group but the first is folded away.
 * @param {string} name
 */
function groupOf(name) {
  const existing = find(`[data-group="${name}"]`);
  if (existing) return existing;
  const group = make("div", { "data-group": name });
  const form = find("#controls");
  const title = make("span", { "data-text": `group.${name}` });
  const badge = make("span", { class: "badge", "data-text": "ui.changed" });
  const folded = () => make("details", {}, make("summary", {}, title, badge), group);
  form.append(form.children.length ? folded() : group);
  return group;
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

  lab.watch(({ fields }) => {
    show(form, true);
    const changed = new Set();
    for (const { key, widget, message, row, fold } of rows) {
      const field = fields[key];
      const { error } = field;
      show(row, field.shown);
      if (field.shown && field.changed) changed.add(fold);
      if (lab.pending(key)) continue;
      widget.update(field);
      rebuild(message, error ?? null, () => {
        widget.input?.setAttribute("aria-invalid", `${Boolean(error)}`);
        if (error && fold) fold.open = true;
        if (error) queueMicrotask(() => revealInColumn(row));
        return error ? [messageLine(lab, error)] : [];
      });
    }
    for (const { fold } of rows) fold?.classList.toggle("changed", changed.has(fold));
  });
}
