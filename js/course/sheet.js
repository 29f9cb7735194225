// A lesson on paper: a handout, a worksheet, its answer key, or a student's design report.

import { picture, tileOf } from "../paint/picture.js";
import { button, find, make, show } from "../ui/dom.js";
import { base } from "../ui/shell/address.js";
import { say, translate, versions, worded } from "../ui/words.js";
import { conditionsTable } from "./conditions.js";
import { definitions } from "./glossary.js";
import { fillSlots, label, Prose, SUMMARY } from "./prose.js";

/** @import { Lesson, Printed, PrintRequest } from "../bridge/python.d.ts" */
/** @import { Lab } from "../bridge/lab.js" */
/**
 * @typedef {object} Order
 * @property {PrintRequest["what"]} what
 * @property {Lesson} lesson
 * @property {number} seed
 * @property {Node[]} [brief] what a report begins with
 */

const FIGURE = 250; // pixels high: three fit across a page

/** @param {Printed} printed */
function figure({ panels, caption }) {
  const alt = panels.map(({ description }) => description).join(" ");
  if (!panels.length) return "";
  const src = picture(
    panels.map((panel) => tileOf(panel, FIGURE)),
    caption,
  ).toDataURL();
  return make("img", { src, alt });
}

/**
 * @param {Prose} prose
 * @param {number[]} order
 * @param {boolean[]} [right] marks the right one
 */
function choices(prose, order, right = []) {
  const items = order.map((index) => make("li", {}, prose.choice(index), right[index] ? " ✓" : ""));
  return order.length ? make("ol", { type: "a" }, ...items) : "";
}

/** @type {(lesson: Lesson, printed: Printed) => (Node | string)[]} */
function step(lesson, printed) {
  const [prose, rules] = [new Prose(lesson, printed.name), lesson.steps[printed.name]];
  const offered = choices(prose, rules.predict ? [] : [...rules.choices.keys()]);
  const derived = prose.english.parts[3] ? [label("derivation"), prose.part(3)] : [];
  const asked = [label("predict"), prose.part(0), offered, label("try"), prose.part(1)];
  return [...asked, figure(printed), label("why"), prose.part(2), ...derived];
}

/** @type {(lesson: Lesson, printed: Printed, key: boolean) => (Node | string)[]} */
function exercise(lesson, printed, key) {
  const { name, posed, rows } = printed;
  const prose = new Prose(lesson, name);
  return [
    prose.part(0),
    make("p", { class: "quiet" }, versions(posed?.terms)),
    make(
      "p",
      {},
      (lesson.exercises[name].free ?? []).map((key) => say(`field.${key}`)).join(" · "),
    ),
    choices(prose, posed?.order ?? [], key ? lesson.exercises[name].choices : []),
    rows?.length ? conditionsTable(rows, key) : "",
    figure(printed),
    ...(key ? [label("solution"), prose.part(2)] : [make("div", { class: "room" })]),
  ];
}

/** @type {(printed: Printed, link: string) => (Node | string)[]} */
function report(printed, link) {
  const { rows = [], changedFixedSetting, weights = [] } = printed;
  const met = !changedFixedSetting && rows.every((row) => row.met);
  const lines = weights.map((cells, index) =>
    make("tr", {}, ...cells.map((text) => make(index ? "td" : "th", {}, text))),
  );
  return [
    worded("h2", met ? "ui.sheet.met" : "ui.sheet.unmet"),
    make("p", {}, changedFixedSetting ?? ""),
    conditionsTable(rows),
    figure(printed),
    worded("h2", "ui.sheet.weights"),
    make("table", {}, ...lines),
    make("p", { class: "quiet" }, `${base()}#${link}`),
  ];
}

/**
 * It takes the page's place until it is closed, so that the browser prints nothing else.
 * @param {(Node | string)[]} content
 */
function present(content) {
  const [app, opener] = [find("#app"), /** @type {HTMLElement} */ (document.activeElement)];
  const close = () => {
    sheet.remove();
    document.documentElement.classList.remove("printing");
    show(app, true);
    opener.focus();
  };
  const printer = button(say("ui.sheet.print"), () => print(), { class: "primary" });
  const tools = make("div", { class: "buttons" }, printer, button(say("ui.close"), close));
  const sheet = make("main", { id: "sheet" }, tools, ...content);
  translate(sheet);
  for (const term of sheet.querySelectorAll("[data-term]")) term.replaceWith(...term.childNodes);
  show(app, false);
  app.after(sheet);
  document.documentElement.classList.add("printing");
  scrollTo(0, 0);
  printer.focus({ preventScroll: true });
}

/**
 * @param {Lab} lab
 * @param {Order} order
 */
export async function openSheet(lab, { what, lesson, seed, brief = [] }) {
  await lab.settled();
  const { drawn: link = "", lang = "" } = lab.shown ?? {};
  const rules = { name: lesson.name, steps: lesson.steps, exercises: lesson.exercises };
  const request = { what, lesson: rules, seed, link, lang, task: lab.task };
  const pages = await lab.engine.call({ op: "print", ...request });

  /**
   * @param {string} name
   * @param {(Node | string)[]} parts
   * @param {string[]} [slots]
   */
  function section(name, parts, slots = []) {
    const title = make("h2", {}, new Prose(lesson, name).title());
    return fillSlots(make("section", {}, title, ...parts), slots);
  }
  const intro = new Prose(lesson, "");
  const kind = `Dipole Array Lab · ${say(`ui.sheet.${what}`, { seed })}`;
  const title = make("h1", {}, `${lesson.number}. `, intro.title());
  const top = [make("p", { class: "quiet" }, kind), title];
  if (what === "report") return present([...top, ...brief, ...report(pages[0], link)]);
  if (what !== "handout") {
    const key = what === "key";
    const each = pages.map((page) =>
      section(page.name, exercise(lesson, page, key), page.posed?.slots),
    );
    return present([...top, key ? "" : worded("p", "ui.sheet.name"), ...each]);
  }
  const steps = pages.map((page) => section(page.name, step(lesson, page)));
  const summary = section(SUMMARY, [new Prose(lesson, SUMMARY).part(0)]);
  const terms = [worded("h2", "ui.course.glossary"), await definitions(lesson.terms)];
  present([...top, intro.part(0), ...steps, summary, make("section", {}, ...terms)]);
}
