// The Help button, which says how to read and use whatever is on the stage.

import { openDialog } from "../dialog.js";
import { find, make } from "../dom.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

const ABOUT_THE_PLOTS = ["ui.help.point", "ui.help.steer", "ui.help.readings", "ui.plot-keys"];

/**
 * Make the Help button open a dialog about the open view, and about the polar plots.
 * @param {Lab} lab
 */
export function bindHelp(lab) {
  find("#help").addEventListener("click", () => {
    const { name = "", help = [] } = lab.shown?.view ?? {};
    const aboutView = help.map((text) => make("p", {}, text));
    const aboutPlots = ABOUT_THE_PLOTS.map((key) => make("li", {}, say(key)));
    const title = `${say("ui.help")}: ${say(`view.${name || "drawing"}`)}`;
    const heading = make("h3", {}, say("ui.help.plots"));
    openDialog(title, ...aboutView, heading, make("ul", {}, ...aboutPlots));
  });
}
