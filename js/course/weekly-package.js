// The form with which a lecturer makes a SCORM package of chosen lessons, such as one week's work.
// A package is a zip that a learning management system can run and grade. It holds a whole copy of
// the lab, so the form needs the lab's own files: from the server, or from a zip of the lab.

import { MissingAsset } from "../bridge/start/assets.js";
import { make, show } from "../ui/dom.js";
import { downloadFile, readAsBase64 } from "../ui/saving/files.js";
import { reveal } from "../ui/scrolling.js";
import { pageAddress } from "../ui/shell/address.js";
import { describeFailure } from "../ui/shell/status.js";
import { say, sayInEveryLanguage, worded } from "../ui/words.js";
import { INTRODUCTION, Prose } from "./prose.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Lesson } from "../bridge/python.d.ts" */

// The build lists the lab's files in the global `BOOT`. The main script is not listed: it contains
// `BOOT`, and is named by a hash of its contents. Its path is on the <html> element instead.
const APP_SCRIPT = document.documentElement.dataset.script ?? "";
const SITE_FILES = ["index.html", "licences.html", APP_SCRIPT, ...Object.values(BOOT.assets)];

/** A page opened from a disk cannot read other files, and the single-file build has none. */
const canReadOwnFiles =
  /^https?:/.test(location.href) && !document.documentElement.hasAttribute("data-single");

/** Download the lab's own files, and give their texts by path. */
async function fetchSite() {
  /** @type {Record<string, string>} */
  const site = {};
  for (const path of SITE_FILES) {
    const response = await fetch(new URL(path, pageAddress())).catch(() => undefined);
    if (!response?.ok) throw new MissingAsset(path);
    site[path] = await response.text();
  }
  // If a new version was published after this page loaded, its page would not fit these scripts.
  if (!site["index.html"].includes(APP_SCRIPT)) throw new MissingAsset("index.html");
  return site;
}

/**
 * Create the form, which has a tick box for each lesson, a title, and a button to download.
 * @param {Lab} lab
 * @param {Lesson[]} lessons those to choose from
 */
export function weeklyPackageForm(lab, lessons) {
  const checkboxes = lessons.map(({ name }) =>
    make("input", { type: "checkbox", name: "package-lesson", value: name }),
  );
  const choices = lessons.map((lesson, index) => {
    const lessonTitle = new Prose(lesson, INTRODUCTION).title();
    const caption = make("span", {}, `${lesson.number}. `, lessonTitle);
    const count = Object.keys(lesson.exercises).length;
    caption.append(" ", sayInEveryLanguage("ui.package.exercises", { count }));
    return make("label", { class: "tick" }, checkboxes[index], caption);
  });
  const title = make("input", { type: "text", id: "package-title", maxlength: "200" });
  // The key of its placeholder, which is looked up again whenever the language changes.
  title.dataset.hint = "ui.package.title.example";
  // Where the page cannot fetch its own files, the lecturer supplies the lab's zip.
  const zipChooser = make("input", { type: "file", id: "package-source", accept: ".zip" });
  const zipField = make("label", { class: "named" }, worded("span", "ui.package.zip"), zipChooser);
  show(zipField, !canReadOwnFiles);
  const submit = worded("button", "ui.package.download", { id: "package-make", class: "primary" });
  const result = make("div", { id: "package-result", role: "status" });

  /**
   * Show an error under the form, in place of any earlier result.
   * @param {string} text
   */
  const showError = (text) => result.replaceChildren(make("p", { class: "notice error" }, text));

  /** Check the form, have Python make the package, and save it as a file. */
  async function makePackage() {
    const chosen = checkboxes.filter((box) => box.checked).map((box) => box.value);
    const zip = zipChooser.files?.[0];
    if (!chosen.length) return showError(say("ui.package.no-lessons"));
    if (!canReadOwnFiles && !zip) return showError(say("ui.package.no-zip"));

    result.replaceChildren(make("p", {}, say("ui.save.working"), make("progress")));
    const englishTitles = lessons.map(({ name, text }) => [name, text.en[INTRODUCTION].title]);
    const reply = await lab.engine.call({
      op: "package",
      lessons: chosen,
      titles: Object.fromEntries(englishTitles),
      title: title.value,
      // Python takes the files named in `paths` from `site` or from `zip`, whichever is given.
      site: zip ? {} : await fetchSite(),
      zip: zip ? await readAsBase64(zip, BOOT.largestZip) : "",
      paths: SITE_FILES,
      lang: document.documentElement.lang,
    });
    const { file, name = "", error = "" } = reply;
    if (!file) return showError(error);
    const messages = await downloadFile(lab, new Blob([file], { type: "application/zip" }), name);
    result.replaceChildren(...messages, make("p", {}, say("ui.package.next")));
  }

  const form = make(
    "form",
    { id: "package", class: "stack" },
    worded("h3", "ui.package"),
    worded("p", "ui.package.about", { class: "quiet" }),
    make("fieldset", {}, worded("legend", "ui.package.lessons"), ...choices),
    make("label", { class: "named" }, worded("span", "ui.package.title"), title),
    zipField,
    submit,
    result,
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await makePackage();
    } catch (error) {
      showError(say("ui.save.failed", { cause: describeFailure(error) }));
    }
    submit.disabled = false;
    reveal(result);
  });
  return form;
}
