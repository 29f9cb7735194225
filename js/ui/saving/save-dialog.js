// The Save dialog: the plots or the open view, in any format.

import { paintTiles, TILE_HEIGHT, tileOf } from "../../paint/picture.js";
import { openDialog } from "../dialog.js";
import { button, find, make, show } from "../dom.js";
import { say } from "../words.js";
import { MEDIA_TYPES, saveFile, VECTOR_FORMATS } from "./save.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Tile } from "../../paint/picture.js" */
/** @import { SolidView } from "../views/solid.js" */
/** @typedef {{ name: string, title: string, tiles: Tile[], vector: boolean }} Subject */

/**
 * All that can be saved now, by its value in the menu.
 * @param {Lab} lab
 * @param {SolidView} solid
 */
function subjects(lab, { stage }) {
  const { plots = [], view = {} } = lab.shown ?? {};
  /** @type {Record<string, Subject>} */
  const found = {
    all: {
      name: "all",
      title: say("ui.save.plots"),
      tiles: plots.map((plot) => tileOf(plot)),
      vector: true,
    },
  };
  for (const plot of plots) {
    found[plot.plot] = { name: plot.plot, title: plot.title, tiles: [tileOf(plot)], vector: true };
  }
  const [name, tiles] = [view.name || "drawing", (view.panels ?? []).map((panel) => tileOf(panel))];
  const subject = { name, title: say(`view.${name}`), tiles, vector: tiles.length > 0 };
  if (view.solid && stage) {
    const words = {
      title: view.solid.title,
      subtitle: "",
      footer: "",
      width: 1.5 * TILE_HEIGHT,
      height: TILE_HEIGHT,
    };
    tiles.push({ ...words, paint: (pen) => stage.paintInto(pen, words.width, TILE_HEIGHT) });
  }
  if (view.solid || tiles.length || view.tables?.length) found.view = subject;
  return found;
}

/**
 * Make the Save button open a dialog that offers the plots and the open view in each format.
 * @param {Lab} lab
 * @param {SolidView} solid
 */
export function bindSave(lab, solid) {
  find("#save").addEventListener("click", () => {
    if (!lab.shown) return;
    const offered = subjects(lab, solid);
    const options = Object.entries(offered).map(([value, { title }]) => new Option(title, value));
    const menu = make("select", { id: "save-what" }, ...options);
    const first = find("#stage").dataset.enlarged || (lab.shown.view?.name ? "view" : "all");
    menu.value = first in offered ? first : "all";
    const result = make("div", { role: "status" });
    const formats = Object.keys(MEDIA_TYPES).map((format) => {
      const run = () => {
        const { name, tiles } = offered[menu.value];
        saveFile(lab, result, name, format, () => paintTiles(tiles, lab.shown?.caption ?? ""));
      };
      return button(format.toUpperCase(), run, { "data-format": format });
    });
    const offer = () => {
      const { tiles, vector } = offered[menu.value];
      for (const choice of formats) {
        const format = `${choice.dataset.format}`;
        show(choice, VECTOR_FORMATS.includes(format) ? vector : format !== "png" || tiles.length);
      }
      result.replaceChildren();
    };
    menu.addEventListener("change", offer);
    offer();
    const help = make("p", { class: "quiet" }, say("ui.save.formats"));
    const row = make("div", { class: "buttons" }, ...formats);
    openDialog(say("ui.save"), make("label", {}, say("ui.save.what"), menu), row, help, result);
  });
}
