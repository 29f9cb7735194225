// The contents page of the lessons panel, with the score and the student's file.

import { closeDialog, openDialog } from "../ui/dialog.js";
import { button, make, setText, show } from "../ui/dom.js";
import { chooser, deliver } from "../ui/files.js";
import { say, versions } from "../ui/words.js";
import { itemsOf, pressable, prose } from "./pages.js";

/** @import { Course } from "./course.js" */
/** @import { Page } from "./pages.js" */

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
    open.append(prose(lesson, "", 0), count);
    return { lesson, count, row: make("li", { value: `${lesson.number}` }, open) };
  });
  const name = make("input", { type: "text", id: "course-name", autocomplete: "name" });
  const file = chooser(".json,application/json", (file) => course.ask("import", file));
  file.hidden = true;
  const clear = pressable("clear", () => confirmClear(course), "small");
  show(clear, !course.record.lms);
  const files = [
    pressable("export", () => course.ask("export", name.value), "small"),
    pressable("import", () => file.click(), "small"),
  ];
  return {
    parts: [
      score,
      make("ol", { class: "contents" }, ...rows.map(({ row }) => row)),
      make("label", { class: "named" }, make("span", { "data-text": "ui.course.name" }), name),
      make("div", { class: "buttons" }, ...files, clear, file),
      said,
    ],
    update(study) {
      const { done, solved, total, comment } = study;
      setText(score, say("ui.course.score", { solved, total }));
      score.dataset.solved = `${solved}`;
      if (study.asked !== "words") said.replaceChildren(versions(comment));
      name.value ||= study.name;
      for (const { lesson, count } of rows) {
        const items = itemsOf(lesson);
        const finished = items.filter((item) => done.includes(`${lesson.name}/${item}`)).length;
        setText(count, finished === items.length ? "✓" : `${finished} / ${items.length}`);
      }
      if (!study.file) return;
      const blob = new Blob([study.file], { type: "application/json" });
      const saved = ["dipolelab-progress", study.name].filter(Boolean).join(" ");
      deliver(course.lab, blob, `${saved}.json`).then((told) =>
        openDialog(say("ui.course.export"), ...told),
      );
    },
  };
}
