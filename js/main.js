// Puts the page together and starts Python.
//
// The lab holds the page's state as a link, such as "n=8&d=0.5". It sends the student's actions to
// Python, and hands each of Python's replies to its watchers. Each `bind…` function sets up one
// part of the page, and most add a watcher. `BOOT` is a global that the build writes into this
// script. Its `catalogues` has the page's words in each language.

import { decodeReply, fromBase64 } from "./bridge/bytes.js";
import { Lab } from "./bridge/lab.js";
import { prefetchPython } from "./bridge/start/unpack.js";
import { Course } from "./course/course.js";
import { bindLicences, bindShare } from "./ui/dialog.js";
import { find } from "./ui/dom.js";
import { bindExamples } from "./ui/form/examples.js";
import { bindForm } from "./ui/form/form.js";
import { Direction } from "./ui/plots/direction.js";
import { bindPlots } from "./ui/plots/plots.js";
import { bindSweep } from "./ui/plots/sweep.js";
import { bindSave } from "./ui/saving/save-dialog.js";
import { Address } from "./ui/shell/address.js";
import { bindArrangement } from "./ui/shell/arrangement.js";
import { bindEnlarging } from "./ui/shell/enlarge.js";
import { bindHelp } from "./ui/shell/help.js";
import { keepOffline } from "./ui/shell/install.js";
import { bindLanguage } from "./ui/shell/language.js";
import { bindNotices } from "./ui/shell/notices.js";
import { setState, showFailure, showOutcome, showProgress } from "./ui/shell/status.js";
import { bindViews } from "./ui/views/tabs.js";
import { browserLanguage } from "./ui/words.js";

/** @import { Reply } from "./bridge/python.d.ts" */

/**
 * Choose the language to show until Python runs: the one that the link names, or the browser's.
 * Python reads the whole link later. Before that, the page needs only the language from it.
 * @param {string} link
 */
function startingLanguage(link) {
  const requested = /[#?&;]lang=(\w+)/i.exec(link)?.[1].toLowerCase() ?? "";
  return Object.hasOwn(BOOT.catalogues, requested) ? requested : browserLanguage;
}

/**
 * Draw the default design without waiting for Python to start, from a reply that the build has
 * computed in advance.
 * @param {Lab} lab
 * @param {string} language
 */
function drawDefaultDesign(lab, language) {
  const reply = decodeReply(fromBase64(BOOT.previews[language]));
  lab.draw(/** @type {Reply} */ (reply));
}

/**
 * Store the site for offline use once Python has started, unless a course site (an LMS) opened it.
 * @param {Lab} lab
 * @param {Course} course
 */
async function keepOfflineOutsideLms(lab, course) {
  const [lmsSession] = await Promise.all([course.record.launched, lab.started]);
  if (!lmsSession) await keepOffline();
}

prefetchPython(); // so that the download goes on while the page is put together
// `address` keeps the address bar and the browser's history up to date with the link. The values of
// `inactive` settings, which have no effect at present, are kept in the history and not the link.
const address = new Address((newAddress) => lab.open(newAddress));
const lab = new Lab({
  language: browserLanguage,
  onAction: (key) => address.noteAction(key),
  onNewLink: (link, inactive) => address.write(link, inactive),
  onProgress: showProgress,
  onWorking: setState,
  onFinished: showOutcome,
  onFailed: showFailure,
});
lab.open(location.href);

const switchToLanguage = bindLanguage(lab);
bindArrangement(lab); // before the pictures' watchers, so that each is painted at its final size
bindForm(lab);
const direction = new Direction(lab); // the direction that every picture marks
bindPlots(lab, direction);
bindNotices(lab);
bindExamples(lab);
const solidView = bindViews(lab, direction); // builds the tabs, and returns the 3-D view
bindSave(lab, solidView);
bindEnlarging();
bindHelp(lab);
bindSweep(lab);
bindShare(lab);
bindLicences();
const course = new Course(lab);
keepOfflineOutsideLms(lab, course);

const link = location.search + location.hash;
const language = startingLanguage(link);
switchToLanguage(language);
find("#messages").remove(); // these messages explain what to do if this script cannot run
find("#app").hidden = false;
if (link === "") drawDefaultDesign(lab, language);
