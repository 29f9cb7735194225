// The lecturer's part of the contents page: printing, and a course without predictions.

import { make } from "../ui/dom.js";
import { worded } from "../ui/words.js";
import { pressable } from "./prose.js";

/** @import { Course } from "./course.js" */

/** @type {(key: string, control: Node) => Node} */
const named = (key, control) => make("label", { class: "named" }, worded("span", key), control);

/** @param {Course} course */
export function lecturerTools(course) {
  const { lab, lessons } = course;
  const menu = make("select", { id: "print-lesson" }, ...lessons.map(() => make("option")));
  const seed = make("input", { type: "number", id: "print-seed", required: "", value: "1" });
  [seed.min, seed.max] = ["0", `${2 ** 32}`];
  const sheets = /** @type {const} */ (["handout", "worksheet", "key"]).map((what) => {
    const print = () => {
      const lesson = lessons[menu.selectedIndex];
      if (seed.reportValidity()) course.print({ what, lesson, seed: seed.valueAsNumber });
    };
    return pressable(what, print, "small");
  });
  const skip = make("input", { type: "checkbox", id: "no-predictions" });
  skip.onchange = () => lab.act({ do: "edit", edits: { predict: skip.checked ? "off" : null } });
  const tools = [
    named("ui.course.print", menu),
    named("ui.course.seed", seed),
    make("div", { class: "buttons" }, ...sheets),
    make("label", { class: "tick" }, skip, worded("span", "ui.course.no-predictions")),
  ];
  const summary = worded("summary", "ui.course.lecturers");
  return {
    element: make(
      "details",
      { id: "lecturer" },
      summary,
      make("div", { class: "stack" }, ...tools),
    ),
    refresh() {
      const { lang } = document.documentElement;
      skip.checked = lab.shown?.fields.predict.value === "off";
      for (const [index, { number, text }] of lessons.entries()) {
        menu.options[index].text = `${number}. ${text[lang][""].title}`;
      }
    },
  };
}
