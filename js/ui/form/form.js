// Builds the form of settings, and keeps it up to date.
//
// The lab sends the student's actions to Python, and hands each of Python's replies to its
// watchers. A setting is named by its key, such as "d". Its `Control` says what kind of input it
// needs, and comes from `BOOT`, a global that the build writes into the page's script. Its `Field`
// says what that input shows at present, and comes with each reply.

import { find, make, rebuild, setText, show } from "../dom.js";
import { reveal } from "../scrolling.js";
import { messageLine } from "../shell/notices.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Control, Field, Group, Message } from "../../bridge/python.d.ts" */
/**
 * The elements with which the student changes one setting.
 * @typedef {object} Widget
 * @property {HTMLElement[]} elements all that goes into the setting's row, in order
 * @property {HTMLElement} input the element that is marked as invalid if the value is rejected
 * @property {(field: Field) => void} update shows the setting's present state
 */
/**
 * One setting's row of the form.
 * @typedef {object} Row
 * @property {string} key
 * @property {HTMLElement} element
 * @property {Widget} widget
 * @property {HTMLElement} errorArea
 * @property {HTMLDetailsElement | null} details the collapsible group that holds the row, if any
 */

/** These attributes stop the browser from suggesting or correcting what is typed in a text box. */
const NO_TYPING_AIDS = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };

/**
 * Create a group of radio buttons for a setting.
 * @param {Lab} lab
 * @param {Control} control
 * @returns {Widget}
 */
function createRadioGroup(lab, { key, options }) {
  const radios = options.map((value) => make("input", { type: "radio", name: key, value }));
  const labels = radios.map((radio) => {
    radio.addEventListener("change", () => lab.act({ do: "type", key, text: radio.value }));
    const text = make("span", { "data-text": `option.${key}.${radio.value}` });
    return make("label", {}, radio, text);
  });
  const attributes = { class: "switch", role: "radiogroup", "data-label": `field.${key}` };
  const radioGroup = make("div", attributes, ...labels);
  return {
    elements: [radioGroup],
    input: radioGroup,
    update(field) {
      for (const radio of radios) radio.checked = radio.value === field.value;
    },
  };
}

/**
 * Create a setting's caption: its label, and a place for a note such as a length in metres.
 * @param {string} key
 */
function createCaption(key) {
  const label = make("label", { for: `field-${key}`, "data-text": `field.${key}` });
  const note = make("span", { class: "note" });
  return { caption: make("span", { class: "caption" }, label, note), note };
}

/**
 * Return the usual label of one option in a setting's menu.
 * @param {string} key
 * @param {string} value
 */
function optionLabel(key, value) {
  // The setting `vary` chooses another setting to vary, so its options have those settings' labels.
  const isNameOfSetting = key === "vary" && value !== "none";
  return say(isNameOfSetting ? `field.${value}` : `option.${key}.${value}`);
}

/**
 * Create a drop-down menu for a setting.
 * @param {Lab} lab
 * @param {Control} control
 * @returns {Widget}
 */
function createMenu(lab, { key, options }) {
  const items = options.map((value) => make("option", { value }));
  const menu = make("select", { id: `field-${key}`, name: key }, ...items);
  menu.addEventListener("change", () => lab.act({ do: "type", key, text: menu.value }));
  const { caption, note } = createCaption(key);
  return {
    elements: [caption, menu],
    input: menu,
    update(field) {
      setText(note, field.note ?? "");
      // If only some options apply to this design, the field lists those, with their labels.
      for (const item of items) {
        show(item, !field.options || item.value in field.options);
        setText(item, field.options?.[item.value] ?? optionLabel(key, item.value));
      }
      if (menu.value !== field.value) menu.value = `${field.value}`;
    },
  };
}

/**
 * Create a text box for a setting, with a slider if the setting has one.
 * @param {Lab} lab
 * @param {Control} control
 * @returns {Widget}
 */
function createTextBox(lab, { key, slider: sliderRange, list: takesList }) {
  const input = make("input", { id: `field-${key}`, name: key, type: "text", ...NO_TYPING_AIDS });
  input.addEventListener("input", () => lab.act({ do: "type", key, text: input.value }));
  if (takesList) input.dataset.hint = "ui.list";
  const unit = make("span", { class: "unit" });
  const { caption, note } = createCaption(key);
  const elements = [caption, make("span", { class: takesList ? "box list" : "box" }, input, unit)];

  const slider = make("input", { type: "range", "data-slider": key, "data-label": "ui.slider" });
  if (sliderRange) {
    [slider.min, slider.max, slider.step] = sliderRange.map(String);
    slider.dataset.name = `field.${key}`;
    slider.addEventListener("input", () => {
      lab.act({ do: "slide", key, value: Number(slider.value) });
    });
    elements.push(slider);
  }
  return {
    elements,
    input,
    update(field) {
      if (input.value !== field.text) input.value = field.text;
      const mustMoveSlider = field.value !== undefined && Number(slider.value) !== field.value;
      if (mustMoveSlider) slider.value = `${field.value}`;
      setText(unit, field.unit ?? "");
      setText(note, field.note ?? "");
    },
  };
}

/**
 * Create the kind of widget that suits a setting.
 * @param {Lab} lab
 * @param {Control} control
 */
function createWidget(lab, control) {
  if (!control.options.length) return createTextBox(lab, control);
  // The group "header" is in the bar at the top of the page. It holds the choice of array.
  return control.group === "header" ? createRadioGroup(lab, control) : createMenu(lab, control);
}

/**
 * Return the element that holds the rows of a group of settings. If the page has no such element
 * yet, add one to the form, inside a collapsed <details>.
 * @param {string} groupName
 */
function containerOfGroup(groupName) {
  const existing = find(`[data-group="${groupName}"]`);
  if (existing) return existing;
  const container = make("div", { "data-group": groupName });
  const title = make("span", { "data-text": `group.${groupName}` });
  const summary = make("summary", {}, title, make("span", { class: "value" }));
  find("#controls").append(make("details", { "data-fold": groupName }, summary, container));
  return container;
}

/**
 * Create a setting's row, and add it to its group in the page.
 * @param {Lab} lab
 * @param {Control} control
 * @returns {Row}
 */
function addRow(lab, control) {
  const { key, group } = control;
  const widget = createWidget(lab, control);
  const errorArea = make("div", { class: "message", id: `message-${key}`, "aria-live": "polite" });
  widget.input.setAttribute("aria-describedby", errorArea.id);
  const element = make("div", { class: "field", "data-field": key }, ...widget.elements, errorArea);
  containerOfGroup(group).append(element);
  return { key, element, widget, errorArea, details: element.closest("details") };
}

/**
 * Write a summary of each collapsible group beside its title, and open or close the group.
 *
 * Python says that a group "matters" if it holds a setting that the present design is about. A
 * group is opened when it begins to matter and closed when it stops, unless the student is working
 * in it. At other times it stays as the student left it. `data-matters` keeps the previous state.
 * @param {Record<string, Group>} groups by name
 */
function updateGroups(groups) {
  for (const [name, { summary, matters }] of Object.entries(groups)) {
    const details = /** @type {HTMLDetailsElement} */ (find(`[data-fold="${name}"]`));
    setText(find(`[data-fold="${name}"] .value`), summary);
    const hasChanged = matters !== details.hasAttribute("data-matters");
    const hasFocus = details.contains(document.activeElement);
    if (hasChanged && !hasFocus) details.open = matters;
    details.toggleAttribute("data-matters", matters);
  }
}

/**
 * Show why a row's value was rejected, or clear that message. A new error is brought into sight.
 * @param {Lab} lab
 * @param {Row} row
 * @param {Message | undefined} error
 */
function updateError(lab, { element, widget, errorArea, details }, error) {
  // `rebuild` calls this function only when the error has changed.
  rebuild(errorArea, error ?? null, () => {
    widget.input.setAttribute("aria-invalid", `${Boolean(error)}`);
    if (!error) return [];
    if (details) details.open = true;
    queueMicrotask(() => reveal(element)); // later, when the row's height includes the message
    return [messageLine(lab, error)];
  });
}

/**
 * Build the form of settings, and keep its values and error messages up to date with each reply.
 * @param {Lab} lab
 */
export function bindForm(lab) {
  const form = find("#controls");
  form.addEventListener("submit", (event) => event.preventDefault());
  const rows = BOOT.controls.map((control) => addRow(lab, control));

  /**
   * The language and the text with which each hidden control was last updated, by its key.
   * @type {Map<string, string>}
   */
  const hiddenStates = new Map();

  lab.watch(({ fields, groups, lang }) => {
    show(form, true);
    updateGroups(groups);
    for (const row of rows) {
      const field = fields[row.key];
      show(row.element, field.shown);
      // If the student has changed this setting again, the reply must not undo the newer change.
      if (lab.isPending(row.key)) continue;
      // Most controls are hidden, and do not change while a slider moves. To save time, a hidden
      // control is updated only if its text or the language has changed.
      const state = `${lang} ${field.text}`;
      if (!field.shown && hiddenStates.get(row.key) === state) continue;
      if (field.shown) hiddenStates.delete(row.key);
      else hiddenStates.set(row.key, state);
      row.widget.update(field);
      updateError(lab, row, field.error);
    }
  });
}
