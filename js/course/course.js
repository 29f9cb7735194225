// The lessons panel. It shows one page at a time: the contents, or a lesson's step, exercise or
// summary. In a step, the student predicts what a change to one setting will do, and then tries it.
// An exercise is marked. Python marks the answers and keeps the score.
//
// The lab is everything beside the panel: the plots, the tabs and the settings. It holds its state
// as a link, such as "n=8&d=0.5". The design is the part of the link that describes the antenna.
// The link's keys `lesson` and `step` say which page is open, so the panel turns a page by editing
// the link.
//
// A task is what the open page asks of the lab, such as which plots to show. The lab hides its
// other plots and controls, unless the student asks to see the "whole lab".
//
// Python sends two kinds of reply. A `reply` goes to the lab whenever it is redrawn, and the panel
// watches these. A `study` answers the panel's own request, such as to mark an answer, and also
// gives the student's progress.
//
// An LMS is a course site, such as Moodle. A lesson is "set" if the lecturer has assigned it.

import { loadAsset } from "../bridge/start/assets.js";
import { openDialog } from "../ui/dialog.js";
import { find, make, show } from "../ui/dom.js";
import { downloadFile } from "../ui/saving/files.js";
import { focus, reveal } from "../ui/scrolling.js";
import { failureLine } from "../ui/shell/status.js";
import { say, translate } from "../ui/words.js";
import { returnControls } from "./borrow.js";
import { contentsPage } from "./contents.js";
import { ExercisePage } from "./exercise.js";
import { bindTerms } from "./glossary.js";
import { PageMode } from "./mode.js";
import { markFinishedDots, pageDots, pageTurnButtons } from "./navigation.js";
import { CONTENTS, INTRODUCTION, Prose, pagesOf, pressable, SUMMARY } from "./prose.js";
import { StudentRecord } from "./record.js";
import { openSheet } from "./sheet.js";
import { StepPage } from "./step.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Lesson, Question, Reply, Task } from "../bridge/python.d.ts" */
/** @import { Page } from "./prose.js" */
/** @import { SheetOptions } from "./sheet.js" */
/**
 * A place in the course: the name of a lesson, and the name of one of its pages.
 * @typedef {[lesson: string, page: string]} Place
 */

/** What Python is given as the place when no lesson is concerned. @type {Place} */
const NO_PLACE = ["", ""];

/** Opens the page that the link names, and passes that page's questions to Python. */
export class Course {
  /** The lessons that are set for this student. @type {Lesson[]} */
  lessons = [];
  /** The student's name, and the seed that chooses the numbers in their exercises. */
  student = { name: "", seed: 0 };

  #panel = find("#course");
  #lessonsButton = find("#lessons");
  #mode = new PageMode(() => this.#changeWholeLab());
  /**
   * The values of the link's keys for the course. The panel is closed if `lesson` is empty. `step`
   * names the open page, even if that is not a step. `lessons` lists the lessons that are set.
   */
  #linked = { lesson: "", step: "", lessons: "" };
  #openPlace = NO_PLACE;
  /** @type {Page | undefined} */
  #openPage;
  /** The open page, once it has given the lab its task. @type {Page | undefined} */
  #pageFollowingLab;
  /** Whether the student asked for the next page with a button, and not by opening a link. */
  #isTurningPage = false;
  /** Whether the lab's next reply is to a link that the student has followed. */
  #isFollowingLink = false;
  /** Whether a link opened this page with a design, which the page's set-up must not replace. */
  #keepsLinkedDesign = false;
  /** Resolves when the last job in the queue has ended. @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    this.record = new StudentRecord(lab, {
      refresh: () => this.ask("refresh"),
      exportProgress: () => this.exportProgress(this.student.name),
      warned: () => this.#openPage?.showWarning?.(),
    });
    this.#lessonsButton.addEventListener("click", () => {
      const isPanelOpen = Boolean(this.#linked.lesson);
      this.go(isPanelOpen ? null : CONTENTS);
    });
    addEventListener("hashchange", () => {
      this.#isFollowingLink = true;
    });
    bindTerms(this.#panel);
    lab.watch((reply) => this.#follow(reply));
    Promise.all([this.record.launched, lab.started]).then(([lms]) => {
      if (lms) this.#resume(lms.place);
    });
  }

  /**
   * Every page of every lesson that is set, in reading order.
   * @returns {Place[]}
   */
  get places() {
    return this.lessons.flatMap((lesson) =>
      pagesOf(lesson).map((pageName) => /** @type {Place} */ ([lesson.name, pageName])),
    );
  }

  /**
   * Turn to a page, by editing the link. The page opens when Python's reply comes back.
   * @param {string | null} lessonName may be `CONTENTS`; null closes the panel
   * @param {string | null} [pageName] null means the lesson's first page
   */
  go(lessonName, pageName = null) {
    this.#isTurningPage = true;
    if (lessonName) this.lab.act({ do: "edit", edits: { lesson: lessonName, step: pageName } });
    else this.lab.act({ do: "leave" });
  }

  /**
   * Ask Python about the open page, and give that page the reply, unless it has been closed since.
   * @param {Question["do"]} question what Python is to do, such as "check" to mark an answer
   * @param {string} [text] the student's answer, or a file in base64
   * @param {Question["variant"]} [variant] says which numbers the open exercise is showing
   */
  ask(question, text = "", variant = this.#openPage?.variant) {
    const place = this.#openPlace;
    const page = this.#openPage;
    this.#enqueue(async () => {
      const study = await this.record.study({ do: question, item: place, text, variant });
      if (page !== this.#openPage) return;
      this.student = study;
      page?.update(study);
      const [lessonName] = place;
      markFinishedDots(this.#panel, lessonName, study.done);
    });
  }

  /**
   * Give the lab the open page's task. From then on, that page is given each of the lab's replies.
   * @param {Task | undefined} task
   * @param {string} [setupLink] the design that the page starts from
   */
  beginTask(task, setupLink) {
    this.setTask(task, this.#keepsLinkedDesign ? undefined : setupLink);
    this.#keepsLinkedDesign = false;
    this.#pageFollowingLab = this.#openPage;
  }

  /**
   * Give the lab a changed version of the open page's task.
   * @param {Task | undefined} task
   * @param {string} [setupLink] a design to load at the same time
   */
  setTask(task, setupLink) {
    // The lab's other plots and its sliders would answer an exercise's question for the student.
    // A step may hide the numbers too, but only a step's task has a goal.
    const isUnansweredExercise = task?.hides === "numbers" && !task.goal;
    this.#mode.withholdWholeLab(isUnansweredExercise);
    this.lab.setTask(task && { ...task, wholeLab: this.#mode.showsWholeLab }, setupLink);
  }

  /** Show the whole lab, or go back to the page's own pictures, as the student has asked. */
  #changeWholeLab() {
    const { task } = this.lab;
    this.setTask(task);
    if (this.#mode.showsWholeLab) return;
    // The tabs are about to be hidden, so close any view that the student opened with them.
    const view = new URLSearchParams(task?.start).get("view");
    this.lab.act({ do: "edit", edits: { view } });
  }

  /** Erase the student's progress, and show the open page afresh. */
  startAgain() {
    this.#enqueue(async () => {
      await this.record.study({ do: "clear", item: NO_PLACE, text: "" });
      await this.#openLinkedPage();
    });
  }

  /**
   * Save the student's progress as a file.
   * @param {string} studentName goes into the file, and into its name
   */
  exportProgress(studentName) {
    this.#enqueue(async () => {
      const study = await this.record.study({ do: "export", item: NO_PLACE, text: studentName });
      this.student = study;
      const file = new Blob([study.file ?? ""], { type: "application/json" });
      const stem = study.name ? `dipolelab-progress ${study.name}` : "dipolelab-progress";
      const messages = await downloadFile(this.lab, file, `${stem}.json`);
      openDialog(say("ui.course.export"), ...messages);
    });
  }

  /**
   * Show a handout, a worksheet, an answer key or a report, ready to print.
   * @param {SheetOptions} options
   */
  print(options) {
    this.#enqueue(() => openSheet(this.lab, options));
  }

  /**
   * Run a job after all earlier ones, so that it sees the progress that they left. If it fails, the
   * panel says why, and offers to run it again.
   * @param {() => Promise<unknown>} job
   */
  #enqueue(job) {
    this.#panel.setAttribute("aria-busy", "true");
    const finished = this.#queue.then(job).catch((error) => {
      const line = failureLine(error, () => {
        line.remove();
        this.#enqueue(job);
      });
      this.#panel.prepend(line);
    });
    this.#queue = finished;
    this.lab.stayBusyUntil(finished);
    finished.then(() => {
      const wasLastJob = finished === this.#queue;
      if (wasLastJob) this.#panel.removeAttribute("aria-busy");
    });
  }

  /**
   * Open another page if the link now names one. Otherwise, pass the lab's reply to the open page.
   * @param {Reply} reply
   */
  #follow(reply) {
    const read = (/** @type {string} */ key) => `${reply.fields[key].value}`.toLowerCase();
    const linked = { lesson: read("lesson"), step: read("step"), lessons: read("lessons") };
    const isSamePage = JSON.stringify(linked) === JSON.stringify(this.#linked);
    // If the student follows a link that names the open page but no design, the lab goes back to
    // the default design. The page must then set up its own design again. `drawn` is the link of
    // the design on screen, and is empty for the default design.
    const needsSetUpAgain = this.#isFollowingLink && linked.lesson && !reply.drawn;
    this.#isFollowingLink = false;
    if (isSamePage && !needsSetUpAgain) {
      this.#pageFollowingLab?.follow?.(reply);
      return;
    }
    this.#linked = linked;
    this.#pageFollowingLab = undefined;
    if (!linked.lesson) this.#mode.show("closed");
    show(this.#panel, linked.lesson);
    this.#enqueue(() => this.#openLinkedPage());
  }

  /** Load the lessons that are set. Return the finished steps and exercises, as "lesson/page". */
  async #loadLessons() {
    const study = await this.record.study({ do: "refresh", item: NO_PLACE, text: "" });
    const allLessons = /** @type {Lesson[]} */ (await loadAsset("lessons"));
    this.lessons = allLessons.filter(({ name }) => study.lessons.includes(name));
    return study.done;
  }

  /**
   * Open the panel after an LMS has launched the lab. A page that the link names comes first.
   * @param {string} savedPlace where the LMS says that the student left off
   */
  #resume(savedPlace) {
    this.#enqueue(async () => {
      const done = await this.#loadLessons();
      if (this.#linked.lesson) return this.#openLinkedPage();
      const [lesson, step] = placeToResumeAt(this.places, savedPlace, done) ?? [CONTENTS, null];
      this.lab.act({ do: "edit", edits: { lesson, step } });
    });
  }

  /** Close the open page, and open the one that the link names, if it names one. */
  async #openLinkedPage() {
    const linked = this.#linked;
    const isTurningPage = this.#isTurningPage;
    this.#isTurningPage = false;
    this.#openPage = undefined;
    this.#keepsLinkedDesign = !isTurningPage && Boolean(this.lab.shown?.drawn);
    if (linked.lesson) await this.#loadLessons();
    returnControls(); // the old page may have moved controls from the settings form into the panel

    if (!linked.lesson) {
      if (isTurningPage) focus(this.#lessonsButton);
      this.beginTask(undefined);
      return;
    }
    const lesson = this.lessons.find(({ name }) => name === linked.lesson);
    if (lesson) this.#openLessonPage(lesson, linked.step, isTurningPage);
    else this.#openContents(linked.lesson, isTurningPage);
    this.ask("show"); // a step or an exercise begins its task when the reply comes
  }

  /**
   * Show the contents page. It also stands in for a lesson that does not exist or is not set.
   * @param {string} linkedName what the link gives as the lesson
   * @param {boolean} takesFocus
   */
  #openContents(linkedName, takesFocus) {
    this.#openPlace = NO_PLACE;
    this.#openPage = contentsPage(this);
    const title = make("h2", { tabindex: "-1", "data-text": "ui.lessons" });
    const isLinkWrong = linkedName !== CONTENTS;
    this.#mode.show("contents");
    const body = this.#pageBody([title, ...this.#openPage.parts], isLinkWrong);
    this.#fillPanel([body], takesFocus);
    this.beginTask(undefined);
    this.record.lms?.rememberPlace(CONTENTS);
  }

  /**
   * Show a page of a lesson, or the lesson's first page if the link names none of its pages.
   * @param {Lesson} lesson
   * @param {string} linkedName what the link gives as the page
   * @param {boolean} takesFocus
   */
  #openLessonPage(lesson, linkedName, takesFocus) {
    const pageNames = pagesOf(lesson);
    const pageName = pageNames.includes(linkedName) ? linkedName : pageNames[0];
    const isFirstPage = pageName === pageNames[0];
    this.#openPlace = [lesson.name, pageName];
    this.#openPage = this.#createPage(lesson, pageName);

    const introduction = new Prose(lesson, INTRODUCTION);
    const title = make("h2", { tabindex: "-1" }, `${lesson.number}. `, introduction.title());
    const contentsButton = pressable("contents", () => this.go(CONTENTS));
    const about = isFirstPage ? [aboutLesson(introduction)] : [];
    const heading = make("h3", {}, new Prose(lesson, pageName).title());
    const isLinkWrong = linkedName !== "" && linkedName !== pageName;
    this.#mode.show("lesson");
    const body = this.#pageBody([...about, heading, ...this.#openPage.parts], isLinkWrong);
    const parts = [
      make("div", { class: "top" }, contentsButton, title),
      pageDots(this, lesson, pageName),
      body,
      pageTurnButtons(this, this.#openPlace),
    ];
    this.#fillPanel(parts, takesFocus);
    if (!this.#mode.showsWholeLab) makeRoomForQuestion(body);
    const example = lesson.examples[pageName];
    if (example) this.beginTask(example, example.start);
    if (pageName === SUMMARY) this.beginTask(undefined);
    this.record.lms?.rememberPlace(this.#openPlace.join("/"));
  }

  /**
   * Create a lesson's step, worked example, exercise or summary.
   * @param {Lesson} lesson
   * @param {string} pageName
   * @returns {Page}
   */
  #createPage(lesson, pageName) {
    if (pageName === SUMMARY || pageName in lesson.examples) {
      return { parts: [new Prose(lesson, pageName).part("text")], update() {} };
    }
    if (pageName in lesson.steps) return new StepPage(this, lesson, pageName);
    return new ExercisePage(this, lesson, pageName);
  }

  /**
   * Create the part of the panel that scrolls: a page's content, and what every page adds to it.
   * @param {Node[]} content
   * @param {boolean} isLinkWrong whether the link names a page that could not be found
   */
  #pageBody(content, isLinkWrong) {
    const attributes = { class: "page", tabindex: "0", role: "group", "data-label": "ui.lessons" };
    const body = make("div", attributes, ...content);
    if (isLinkWrong) body.prepend(make("p", { class: "notice", "data-text": "ui.course.lost" }));
    // The marks line says whether the student's work has been recorded. An exercise puts that line
    // beside its own feedback, where the student will be looking.
    if (!(this.#openPage instanceof ExercisePage)) body.append(this.record.marksLine.element);
    return body;
  }

  /**
   * Replace the panel's content.
   * @param {Node[]} parts
   * @param {boolean} takesFocus whether to move the keyboard's focus to the title
   */
  #fillPanel(parts, takesFocus) {
    this.#panel.replaceChildren(...parts);
    translate(this.#panel);
    if (takesFocus) find("#course h2").focus({ preventScroll: true });
  }
}

/**
 * Choose the page at which a returning student continues: the one that they left, or else the one
 * after the last that they finished. Return undefined for the contents page.
 * @param {Place[]} places every page of the course, in order
 * @param {string} savedPlace the page that they left, as "lesson/page", or `CONTENTS`
 * @param {string[]} done the pages that they have finished, as "lesson/page"
 * @returns {Place | undefined}
 */
function placeToResumeAt(places, savedPlace, done) {
  if (savedPlace === CONTENTS) return undefined;
  const leftAt = places.find((place) => place.join("/") === savedPlace);
  if (leftAt) return leftAt;
  const lastDone = places.findLastIndex((place) => done.includes(place.join("/")));
  return lastDone >= 0 ? places[lastDone + 1] : undefined;
}

/**
 * Create the introduction that heads a lesson's first page. It can be folded away.
 * @param {Prose} introduction
 */
function aboutLesson(introduction) {
  const summary = make("summary", { "data-text": "ui.course.about" });
  return make("details", { id: "about-lesson", open: "" }, summary, introduction.part("text"));
}

/**
 * Make sure that a newly opened step shows its question and its choices. If they do not fit, fold
 * the lesson's introduction away; and if they still do not, scroll past the step's title.
 * @param {HTMLElement} body the part of the panel that scrolls
 */
function makeRoomForQuestion(body) {
  // Only a step has an element with `data-stage`, so any other page is left as it is.
  const inputs = body.querySelector("[data-stage] :is(.choices, form)");
  if (!inputs) return;
  const isCutOff = inputs.getBoundingClientRect().bottom > body.getBoundingClientRect().bottom;
  if (!isCutOff) return;
  body.querySelector("#about-lesson")?.removeAttribute("open");
  reveal(inputs, find("#course [data-stage]"));
}
