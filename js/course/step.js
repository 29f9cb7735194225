// The page of a lesson's step. A step sets up the lab, and is about changing one setting to a goal.
// It has three stages, and each adds to the page:
// 1. "predict": the student says what the change will do, as a choice or as a number.
// 2. "try": the student makes the change, with the setting's own control.
// 3. "explain": once the control reaches the goal, the step says why that happened.
//
// The lab holds the plots and the settings, and a `Reply` from Python redraws it. Python's reply
// about the step itself is a `Study`, and its `Task` says what the lab should show. A link is a
// design as text, such as "n=8&d=0.5".
//
// The step's rules give two links: `setup` is the design to start from, and `change` is the goal,
// such as "n=8". The setting in `change` is free, and the design's other settings are fixed: the
// step's text is true only while they keep their values. `Prose` holds that text.
//
// The page's own labels are named by keys, such as "ui.course.change", and `translate` writes them
// in the student's language. `pressable("skip", …)` makes a button labelled by "ui.course.skip".

import { button, make, setText, show } from "../ui/dom.js";
import { translate, versions, worded } from "../ui/words.js";
import { borrowControls } from "./borrow.js";
import { numberForm, Prose, pressable } from "./prose.js";

/** @import { Field, Lesson, Reply, Study, Task } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */
/**
 * @typedef {object} Prediction
 * @property {Node | string} text what the student predicted
 * @property {boolean} isRight
 * @property {Node} feedback what the lesson says to that prediction
 */

/**
 * Write a typed number with its unit, unless the student has typed a unit already.
 * @param {string} text
 * @param {string} unit
 */
function withUnit(text, unit) {
  const endsWithDigit = /\d$/.test(text);
  if (!endsWithDigit) return text;
  return unit === "°" ? `${text}°` : `${text} ${unit}`;
}

/**
 * Convert an angle on a polar plot, from 0° to 360°, to θ. Each θ is on both sides of the plot.
 * @param {number} angle
 */
const thetaOf = (angle) => 180 - Math.abs(180 - angle);

/** Shows a step, and leads the student through its three stages. */
export class StepPage {
  #course;
  #rules;
  #prose;
  #question;

  #element = make("div", { "data-stage": "predict" });
  #predictSection = make("div", { class: "stack" });
  #trySection = make("div", { class: "stack try", hidden: "", tabindex: "-1" });
  #explainSection = make("div", { id: "why", class: "stack", "aria-live": "polite" });
  #numberForm = numberForm("guess", "commit", (text) => this.#course.ask("predict", text));
  /** Says why a predicted number was rejected. */
  #numberError = make("p", { role: "alert" });
  /** Holds the free setting's control, which moves here from the settings form at "try". */
  #control = make("div");
  #goToGoalButton = pressable("change", () => this.#loadGoal(), "small");
  /** Shows if the student changes another setting, so that the text no longer fits the lab. */
  #fixedSettingWarning = make("p", { class: "notice", hidden: "" });
  #fixedSettingText = make("span");

  /** Undefined until Python has replied. @type {Task | undefined} */
  #task;
  /** The verdict on the prediction, held back until the explanation. @type {Node | string} */
  #verdict = "";
  /** The text of the `probe` setting, the direction marked on the plots, in the last reply. */
  #lastDirection = "";

  /**
   * Build the page at its first stage. The lab is set up later, when `update` brings the task.
   * @param {Course} course
   * @param {Lesson} lesson
   * @param {string} name the step's name
   */
  constructor(course, lesson, name) {
    this.#course = course;
    this.#rules = lesson.steps[name];
    this.#prose = new Prose(lesson, name);
    this.#question = this.#prose.part("question");
    this.#goToGoalButton.hidden = true;
    this.parts = [this.#element];

    const asksForNumber = Boolean(this.#rules.predict);
    const inputs = asksForNumber ? this.#numberInputs() : [this.#choiceButtons()];
    const skipButton = pressable("skip", () => this.#commitPrediction(undefined), "small");
    this.#predictSection.append(...inputs, skipButton);
    const restoreButton = pressable("setup", () => this.#restoreLab());
    this.#fixedSettingWarning.append(this.#fixedSettingText, restoreButton);
    this.#element.append(
      this.#question,
      this.#predictSection,
      this.#trySection,
      this.#fixedSettingWarning,
      this.#explainSection,
      this.#goToGoalButton, // last, so that nothing moves when it comes or goes
    );
  }

  /**
   * Act on Python's reply to a request about this step. The request was either to "show" the step,
   * which brings its task, or to judge the number that the student typed to "predict" the result.
   * @param {Study} study
   */
  update(study) {
    const { asked, task, unit = "" } = study;
    if (asked === "show" && task) this.#begin(task, unit);
    else if (asked === "predict" && this.#stage === "predict") this.#acceptOrRejectNumber(study);
  }

  /**
   * Follow a change in the lab. The explanation opens when the control reaches or passes its goal.
   *
   * The reply's `guidance` compares the lab with the task. Its `reach` says where the control is:
   * at the "start", "moving", "near" the goal, "there" or "past" it. Its `changedFixedSetting` is a
   * warning to show, or "" if no fixed setting has changed. `ok` is false if an input was rejected.
   * @param {Reply} reply
   */
  follow({ guidance, fields, ok }) {
    if (!guidance) return;
    const { changedFixedSetting, reach } = guidance;
    const focused = document.activeElement;
    const labFitsText = ok && !changedFixedSetting;
    const hasReachedGoal = reach === "there" || reach === "past";
    if (this.#stage === "try" && labFitsText && hasReachedGoal) this.#beginExplaining();
    this.#copyPickedDirection(fields.probe);

    setText(this.#fixedSettingText, changedFixedSetting);
    show(this.#fixedSettingWarning, changedFixedSetting);
    const isExplained = this.#stage === "explain";
    // The same button makes the change for the student or, after the explanation, returns to it.
    this.#goToGoalButton.dataset.text = isExplained ? "ui.course.return" : "ui.course.change";
    const isAwayFromGoal = this.#stage !== "predict" && reach !== "there";
    show(this.#goToGoalButton, isAwayFromGoal && !changedFixedSetting);
    translate(this.#element);
    // A keyboard user would lose their place if the focus stayed on a hidden button.
    if (focused?.closest("#course [hidden]")) this.#trySection.focus({ preventScroll: true });
  }

  /** The present stage. It is kept in an attribute, where the style sheet can see it. */
  get #stage() {
    return this.#element.dataset.stage;
  }

  /** Create a button for each choice. Pressing one makes that choice the prediction. */
  #choiceButtons() {
    const buttons = this.#rules.choices.map((isRight, index) => {
      const choose = () => {
        const text = this.#prose.choice(index);
        this.#commitPrediction({ text, isRight, feedback: this.#prose.feedback(index) });
      };
      const choiceButton = button("", choose, { "data-predict": `${index}` });
      choiceButton.append(this.#prose.choice(index));
      return choiceButton;
    });
    return make("div", { class: "choices" }, ...buttons);
  }

  /** Return the elements with which the student predicts a number. */
  #numberInputs() {
    this.#numberForm.input.dataset.predict = "";
    /** @type {Node[]} */
    const inputs = [this.#numberForm.form, this.#numberError];
    if (this.#rules.unit === "direction") {
      inputs.push(worded("p", "ui.course.pick", { class: "quiet" }));
    }
    return inputs;
  }

  /**
   * Set up the lab for the step. If the link turns predictions off, go straight to the "try" stage.
   * @param {Task} task
   * @param {string} unit of the number to predict
   */
  #begin(task, unit) {
    this.#task = task;
    setText(this.#numberForm.unit, unit);
    this.#course.beginTask(task, task.start);
    const asksForPredictions = this.#course.lab.shown?.fields.predict.value === "on";
    if (asksForPredictions) return;
    this.#predictSection.replaceChildren();
    this.#beginTrying(task);
  }

  /**
   * If the step asks for a direction, copy one that the student picks on a plot into the box.
   * @param {Field} direction the setting that holds the marked direction
   */
  #copyPickedDirection({ text, value }) {
    // The direction in the first reply is part of the step's set-up, and was not picked.
    const wasPicked = this.#lastDirection !== "" && text !== this.#lastDirection;
    if (wasPicked && this.#rules.unit === "direction") {
      this.#numberForm.input.value = `${thetaOf(Number(value))}`;
    }
    this.#lastDirection = text;
  }

  /**
   * Make the typed number the prediction, or say why Python could not read it.
   * @param {Study} study its `side` is "<" if the number is too low, "=" if it is close enough, and
   *   ">" if it is too high. If it could not be read, there is no `side`, and `comment` says why.
   */
  #acceptOrRejectNumber({ side, comment, unit = "" }) {
    const { input } = this.#numberForm;
    this.#numberError.replaceChildren(versions(comment));
    this.#numberError.className = comment ? "notice" : "";
    input.setAttribute("aria-invalid", `${!side}`);
    if (!side) return;
    this.#commitPrediction({
      text: withUnit(input.value, unit),
      isRight: side === "=",
      feedback: this.#prose.feedbackOnNumber(side),
    });
  }

  /**
   * Show the prediction in place of its inputs, and move on to the "try" stage.
   * @param {Prediction | undefined} prediction undefined if the student skips it
   */
  #commitPrediction(prediction) {
    if (!this.#task) return;
    const summary = make("summary", {}, worded("span", "ui.course.question"));
    if (prediction) {
      const { text, isRight, feedback } = prediction;
      const judgement = worded("strong", isRight ? "ui.course.held" : "ui.course.missed");
      this.#verdict = make("p", { class: "reply" }, judgement, " ", feedback);
      summary.replaceChildren(worded("span", "ui.course.predicted"), " ", text);
    }
    // Folding the question away puts the control near the top, with room for the explanation
    // under it. So nothing has to scroll later, while the student's finger is on the slider.
    this.#predictSection.replaceChildren(
      make("details", { class: "guess" }, summary, this.#question),
    );
    document.querySelector("#about-lesson")?.removeAttribute("open");
    // The set-up is loaded again, in case the student changed the lab while predicting.
    this.#beginTrying(this.#task, this.#rules.setup);
    this.#trySection.focus({ preventScroll: true });
    this.#element.closest(".page")?.scrollTo(0, 0);
  }

  /**
   * Show the instructions and the control, and stop hiding what would have given the answer away.
   * @param {Task} task
   * @param {string} [setupLink] the design to start from; by default, the lab stays as it is
   */
  #beginTrying(task, setupLink) {
    this.#control = borrowControls(task.free);
    this.#control.addEventListener("pointerdown", ({ target }) => {
      const isSlider = target instanceof HTMLInputElement && target.type === "range";
      if (isSlider) this.#watchDrag();
    });
    const instructions = this.#prose.part("instructions");
    this.#trySection.append(instructions, this.#control);
    this.#element.dataset.stage = "try";
    show(this.#trySection, true);
    translate(this.#element);
    this.#course.setTask({ ...task, hides: "" }, setupLink);
  }

  /** Wait for the student, who has taken hold of the slider, to let go. */
  #watchDrag() {
    const beganWhileTrying = this.#stage === "try";
    const listeners = new AbortController();
    const release = () => {
      listeners.abort(); // a touch can fire both events, but only the first is wanted
      this.#endDrag(beganWhileTrying);
    };
    addEventListener("pointerup", release, { signal: listeners.signal });
    addEventListener("touchend", release, { signal: listeners.signal });
  }

  /**
   * Snap a slider that was let go near the goal to the goal, since a finger cannot hit one value.
   * @param {boolean} beganWhileTrying false if the student is exploring after the explanation
   */
  async #endDrag(beganWhileTrying) {
    const { lab } = this.#course;
    await new Promise((resume) => setTimeout(resume)); // a tap's input event follows its release
    await lab.whenSettled();
    const { reach, changedFixedSetting } = lab.shown?.guidance ?? {};
    const isPageOpen = this.#element.isConnected;
    if (!beganWhileTrying || changedFixedSetting || !isPageOpen) return;
    if (reach === "near") this.#loadGoal();
  }

  /** Show the verdict and the explanation, and record the step as finished. */
  #beginExplaining() {
    this.#element.dataset.stage = "explain";
    this.#explainSection.append(this.#verdict, this.#prose.part("explanation"));
    if (this.#prose.hasDerivation) {
      const summary = worded("summary", "ui.course.derivation");
      this.#explainSection.append(make("details", {}, summary, this.#prose.part("derivation")));
    }
    translate(this.#explainSection);
    this.#course.ask("read"); // this tells Python that the student has read the step to its end
  }

  /** Load the step's design with its change made. */
  #loadGoal() {
    const { setup, change } = this.#rules;
    this.#course.lab.act({ do: "setup", link: `${setup}&${change}` });
  }

  /** Load the design that the text describes at the present stage. */
  #restoreLab() {
    if (this.#stage === "explain") this.#loadGoal();
    else this.#course.lab.act({ do: "setup", link: this.#rules.setup });
  }
}
