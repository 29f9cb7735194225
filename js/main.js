// Puts the page together and starts Python.

import { decode, fromBase64 } from "./bridge/bytes.js";
import { Lab } from "./bridge/lab.js";
import { preload } from "./bridge/start/unpack.js";
import { Course } from "./course/course.js";
import { Address } from "./ui/address.js";
import { bindLicences, bindShare } from "./ui/dialog.js";
import { Direction } from "./ui/direction.js";
import { find } from "./ui/dom.js";
import { bindEnlarging } from "./ui/enlarge.js";
import { bindExamples } from "./ui/examples.js";
import { bindForm } from "./ui/form.js";
import { keepOffline } from "./ui/install.js";
import { bindLanguage } from "./ui/language.js";
import { bindNotices } from "./ui/notices.js";
import { bindPlots } from "./ui/plots.js";
import { bindSave } from "./ui/save-dialog.js";
import { setState, showFault, showOutcome, showProgress } from "./ui/status.js";
import { bindSweep } from "./ui/sweep.js";
import { bindViews } from "./ui/views/tabs.js";
import { browserLanguage } from "./ui/words.js";

/** @import { Reply } from "./bridge/python.d.ts" */

preload(); // so that the download goes on while the page is put together
const address = new Address((link) => lab.open(link));
const lab = new Lab({
  language: browserLanguage,
  touched: (control) => address.touch(control),
  moved: (link, spare) => address.write(link, spare),
  progress: showProgress,
  working: setState,
  finished: showOutcome,
  failed: showFault,
});
lab.open(location.href);
const useLanguage = bindLanguage(lab);
bindForm(lab);
const direction = new Direction(lab);
bindPlots(lab, direction);
bindNotices(lab);
bindExamples(lab);
bindSave(lab, bindViews(lab, direction));
bindEnlarging();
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
if (link === "") lab.draw(/** @type {Reply} */ (decode(fromBase64(BOOT.previews[language]))));
