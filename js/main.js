// Puts the page together and starts Python.

import { Course } from "./course/course.js";
import { bindLicences, bindShare } from "./dialog.js";
import { find } from "./dom.js";
import { bindExamples } from "./examples.js";
import { bindForm } from "./form.js";
import { Lab } from "./lab.js";
import { bindLanguage } from "./language.js";
import { bindNotices } from "./notices.js";
import { bindPlots } from "./plots.js";
import { decode, fromBase64 } from "./runtime/bytes.js";
import { bindSweep } from "./sweep.js";
import { bindViews } from "./views/tabs.js";
import { browserLanguage } from "./words.js";

/** @import { Reply } from "./types.d.ts" */

const lab = new Lab();
lab.open(location.href); // first, so that Python loads while the page is put together
const useLanguage = bindLanguage(lab);
bindForm(lab);
bindPlots(lab);
bindNotices(lab);
bindExamples(lab);
bindViews(lab);
bindSweep(lab);
bindShare(lab);
bindLicences();
new Course(lab);

// Python reads the link. Until it runs, the language is all that the page needs from it.
const link = location.search + location.hash;
const asked = /[#?&;]lang=(\w+)/i.exec(link)?.[1].toLowerCase() ?? "";
const language = Object.hasOwn(BOOT.catalogues, asked) ? asked : browserLanguage;
useLanguage(language);
find("#messages").remove();
find("#app").hidden = false;

// The build computed the default design, so that one is on screen at once.
if (link === "") lab.draw(/** @type {Reply} */ (decode(fromBase64(BOOT.previews[language]))));
