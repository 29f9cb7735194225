// The Save dialog, in which the student chooses what to save and in which format.
//
// `lab.shown` is the reply from Python that is on screen. It has the three polar plots, and the
// open view, which is the content of the chosen tab. A view may have panels (2-D pictures), tables
// and a solid (a 3-D pattern).
//
// The page paints a PNG itself, as a row of tiles with one picture in each. Python makes the other
// formats: SVG and PDF of the plots or panels, and CSV of the numbers.

import { paintTiles, TILE_HEIGHT, tileOf } from "../../paint/picture.js";
import { openDialog } from "../dialog.js";
import { button, find, make, show } from "../dom.js";
import { say } from "../words.js";
import { MEDIA_TYPES, saveFile, VECTOR_FORMATS } from "./save.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Scene } from "../../bridge/python.d.ts" */
/** @import { Tile } from "../../paint/picture.js" */
/** @import { Stage } from "../../paint/solid/stage.js" */
/** @import { SolidView } from "../views/solid.js" */
/**
 * Something that can be saved.
 * @typedef {object} Subject
 * @property {string} name identifies it to Python, and is part of the file's name
 * @property {string} title its label in the menu
 * @property {Tile[]} tiles its pictures, for a PNG
 * @property {boolean} hasVectorForm whether it can be saved as SVG or PDF
 */

/**
 * Create the tile that shows the 3-D pattern from the student's present viewpoint.
 * @param {Stage} stage the object that renders the 3-D pattern
 * @param {string} title
 * @returns {Tile}
 */
function solidTile(stage, title) {
  const width = 1.5 * TILE_HEIGHT;
  const height = TILE_HEIGHT;
  return {
    title,
    subtitle: "",
    footer: "",
    width,
    height,
    paint: (pen) => stage.paintInto(pen, width, height),
  };
}

/**
 * Describe the open view as a subject. Return undefined if the view has nothing to save.
 * @param {Scene} view
 * @param {SolidView} solidView
 * @returns {Subject | undefined}
 */
function viewSubject({ name: viewName, panels = [], tables = [], solid }, solidView) {
  if (!solid && !panels.length && !tables.length) return undefined;
  const name = viewName || "drawing"; // the first tab's view has no name
  const tiles = panels.map((panel) => tileOf(panel));
  if (solid && solidView.stage) tiles.push(solidTile(solidView.stage, solid.title));
  return { name, title: say(`view.${name}`), tiles, hasVectorForm: panels.length > 0 };
}

/**
 * Return all that can be saved at present, by its value in the menu: "all" for the three plots
 * together, a plot's name for that plot, and "view" for the open view.
 * @param {Lab} lab
 * @param {SolidView} solidView
 */
function availableSubjects(lab, solidView) {
  const { plots = [], view = {} } = lab.shown ?? {};
  const plotTiles = plots.map((plot) => tileOf(plot));
  /** @type {Record<string, Subject>} */
  const subjects = {
    all: { name: "all", title: say("ui.save.plots"), tiles: plotTiles, hasVectorForm: true },
  };
  for (const [index, { plot: name, title }] of plots.entries()) {
    subjects[name] = { name, title, tiles: [plotTiles[index]], hasVectorForm: true };
  }
  const openView = viewSubject(view, solidView);
  if (openView) subjects.view = openView;
  return subjects;
}

/**
 * Create the menu of subjects. It starts at whatever is largest on screen.
 * @param {Lab} lab
 * @param {Record<string, Subject>} subjects
 */
function subjectMenu(lab, subjects) {
  const options = Object.entries(subjects).map(([value, { title }]) => new Option(title, value));
  const menu = make("select", { id: "save-what" }, ...options);
  // The student may have enlarged one picture. `enlarged` is then a plot's name or "view".
  // If not, a view is the largest thing, unless it is the first tab's, which has no name.
  const { enlarged } = find("#stage").dataset;
  const largest = enlarged || (lab.shown?.view?.name ? "view" : "all");
  menu.value = largest in subjects ? largest : "all";
  return menu;
}

/**
 * Say whether a subject can be saved in a format.
 * @param {Subject} subject
 * @param {string} format
 */
function canSaveAs(subject, format) {
  if (VECTOR_FORMATS.includes(format)) return subject.hasVectorForm;
  if (format === "png") return subject.tiles.length > 0;
  return true; // CSV is offered for every subject
}

/**
 * Open the dialog, with a menu of subjects and a button for each format.
 * @param {Lab} lab
 * @param {Record<string, Subject>} subjects
 */
function openSaveDialog(lab, subjects) {
  const menu = subjectMenu(lab, subjects);
  const status = make("div", { role: "status" });
  const formats = Object.keys(MEDIA_TYPES);
  const formatButtons = formats.map((format) =>
    button(format.toUpperCase(), () => saveChosenSubject(format), { "data-format": format }),
  );

  /**
   * Save the subject that is chosen in the menu.
   * @param {string} format
   */
  function saveChosenSubject(format) {
    const { name, tiles } = subjects[menu.value];
    saveFile(lab, status, name, format, () => paintTiles(tiles, lab.shown?.caption ?? ""));
  }

  /** Show only the formats that suit the chosen subject, and clear the last file's status. */
  function showSuitableFormats() {
    for (const [index, format] of formats.entries()) {
      show(formatButtons[index], canSaveAs(subjects[menu.value], format));
    }
    status.replaceChildren();
  }

  menu.addEventListener("change", showSuitableFormats);
  showSuitableFormats();
  openDialog(
    say("ui.save"),
    make("label", {}, say("ui.save.what"), menu),
    make("div", { class: "buttons" }, ...formatButtons),
    make("p", { class: "quiet" }, say("ui.save.formats")),
    status,
  );
}

/**
 * Make the Save button open a dialog that offers the plots and the open view in each format.
 * @param {Lab} lab
 * @param {SolidView} solidView
 */
export function bindSave(lab, solidView) {
  find("#save").addEventListener("click", () => {
    if (lab.shown) openSaveDialog(lab, availableSubjects(lab, solidView));
  });
}
