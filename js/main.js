// Puts the page together and starts Python.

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

prefetchPython(); // so that the download goes on while the page is put together
const address = new Address((link) => lab.open(link));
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
const useLanguage = bindLanguage(lab);
bindArrangement(lab); // first, so that each picture is painted at its final size
bindForm(lab);
const direction = new Direction(lab);
bindPlots(lab, direction);
bindNotices(lab);
bindExamples(lab);
bindSave(lab, bindViews(lab, direction));
bindEnlarging();
bindHelp(lab);
bindSweep(lab);
bindShare(lab);
bindLicences();
const { record } = new Course(lab);
Promise.all([record.launched, lab.started]).then(([lms]) => (lms ? undefined : keepOffline()));

// Python reads the link. Until it runs, the language is all that the page needs from it.
const link = location.search + location.hash;
const asked = /[#?&;]lang=(\w+)/i.exec(link)?.[1].toLowerCase() ?? "";
const language = Object.hasOwn(BOOT.catalogues, asked) ? asked : browserLanguage;
useLanguage(language);
find("#messages").remove();
find("#app").hidden = false;

// The build computed the default design, so that one is on screen at once.
if (link === "") lab.draw(/** @type {Reply} */ (decodeReply(fromBase64(BOOT.previews[language]))));
