// The Help button, which explains how to read and use the pictures on screen.
//
// A view is the content of one tab. Python sends the open view's help with each reply, and
// `lab.shown` is the reply that is on screen.

import { openDialog } from "../dialog.js";
import { find, make } from "../dom.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

/** The catalogue keys of the help for the polar plots, which is the same in every view. */
const PLOT_HELP_KEYS = ["ui.help.point", "ui.help.steer", "ui.help.readings", "ui.plot-keys"];

/**
 * Make the Help button open a dialog about the open view, and about the polar plots.
 * @param {Lab} lab
 */
export function bindHelp(lab) {
  find("#help").addEventListener("click", () => {
    const { name = "", help = [] } = lab.shown?.view ?? {};
    const viewTitle = say(`view.${name || "drawing"}`); // the first tab's view has no name
    const viewHelp = help.map((text) => make("p", {}, text));
    const plotHeading = make("h3", {}, say("ui.help.plots"));
    const plotHelp = make("ul", {}, ...PLOT_HELP_KEYS.map((key) => make("li", {}, say(key))));
    openDialog(`${say("ui.help")}: ${viewTitle}`, ...viewHelp, plotHeading, plotHelp);
  });
}
