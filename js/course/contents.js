// The contents page of the lessons panel, with the score and the student's file.

import { closeDialog, openDialog } from "../ui/dialog.js";
import { button, make, setText, show } from "../ui/dom.js";
import { chooser } from "../ui/saving/files.js";
import { say, versions } from "../ui/words.js";
import { openGlossary } from "./glossary.js";
import { lecturerTools } from "./lecturer.js";
import { itemsOf, Prose, pressable } from "./prose.js";

/** @import { Course } from "./course.js" */
/** @import { Page } from "./prose.js" */

/** @param {Course} course */
function confirmClear(course) {
  const clear = () => {
    closeDialog();
    course.startAgain();
  };
  const title = say("ui.course.clear");
  const warning = make("p", {}, say("ui.course.clear.sure"));
  openDialog(title, warning, button(title, clear, { id: "clear" }));
}

/**
 * @param {Course} course
 * @returns {Page}
 */
export function contentsPage(course) {
  const [score, said] = [make("p", { id: "score" }), make("p", { role: "status" })];
  const rows = course.lessons.map((lesson) => {
    const count = make("span", { class: "quiet" });
    const open = button("", () => course.go(lesson.name), { "data-lesson": lesson.name });
    open.append(new Prose(lesson, "").title(), count);
    return { lesson, count, row: make("li", { value: `${lesson.number}` }, open) };
  });
  const name = make("input", { type: "text", id: "course-name", autocomplete: "name" });
  const file = chooser(".json,application/json", (file) => course.ask("import", file));
  file.hidden = true;
  const clear = pressable("clear", () => confirmClear(course), "small");
  show(clear, !course.record.lms);
  const files = [
    pressable("export", () => course.exportProgress(name.value), "small"),
    pressable("import", () => file.click(), "small"),
  ];
  const lecturer = lecturerTools(course);
  lecturer.refresh();
  return {
    parts: [
      score,
      make("ol", { class: "contents" }, ...rows.map(({ row }) => row)),
      pressable("glossary", () => openGlossary(), "small"),
      make("label", { class: "named" }, make("span", { "data-text": "ui.course.name" }), name),
      make("div", { class: "buttons" }, ...files, clear, file),
      said,
      lecturer.element,
    ],
    follow: lecturer.refresh,
    update(study) {
      const { done, solved, total, comment } = study;
      const each = Object.keys(BOOT.catalogues).map((code) => [
        code,
        say("ui.course.score", { solved, total }, code),
      ]);
      score.replaceChildren(versions(Object.fromEntries(each)));
      score.dataset.solved = `${solved}`;
      said.replaceChildren(versions(comment));
      name.value ||= study.name;
      for (const { lesson, count } of rows) {
        const items = itemsOf(lesson);
        const finished = items.filter((item) => done.includes(`${lesson.name}/${item}`)).length;
        setText(count, finished === items.length ? "✓" : `${finished} / ${items.length}`);
      }
    },
  };
}
