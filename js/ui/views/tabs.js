// The tabs, and the view that they open. The first tab has the drawings under the three plots.

import { button, find, make, setText, show, syncChildren } from "../dom.js";
import { enlargeButton } from "../shell/enlarge.js";
import { say, smallButton } from "../words.js";
import { ImportDialog } from "./import-dialog.js";
import { Pager } from "./pager.js";
import { Panels } from "./panels.js";
import { SolidView } from "./solid.js";
import { showButtons, showTables } from "./tables.js";
import { VaryRunner } from "./vary.js";
import { weightFileButtons } from "./weight-files.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Placement, Scene } from "../../bridge/python.d.ts" */
/** @import { Direction } from "../plots/direction.js" */
/** @import { Part } from "./pager.js" */

/**
 * Build the tabs, and show the open view with each reply. Return the 3-D view, for the Save dialog.
 * @param {Lab} lab
 * @param {Direction} direction
 */
export function bindViews(lab, direction) {
  const [panels, solid, pager] = [new Panels(direction), new SolidView(direction), new Pager()];
  const tables = make("div", { class: "tables" });
  const sceneButtons = make("div", { class: "buttons" });
  const fileButtons = weightFileButtons(lab);
  const patternDialog = new ImportDialog(lab, "pattern");
  const patternButton = smallButton("ui.compare.import", () => patternDialog.open(), {
    id: "import-pattern",
  });
  const tabs = ["", ...BOOT.views].map((name) => tabButton(lab, name));
  find("#tabs").append(...tabs);
  new ResizeObserver(centreOpenTab).observe(find("#tabs"));
  find("#help").before(enlargeButton("view", "ui.views.open"));
  find("#view").append(solid.element, panels.element, tables);
  find("#actions").append(
    new VaryRunner(lab).element,
    sceneButtons,
    fileButtons,
    patternButton,
    panels.pauseButton,
  );
  find("#foot").append(pager.element);

  /** @type {string | undefined} */
  let openSubject;
  lab.watch(({ view }) => {
    if (!view) return;
    // A chart against a setting takes the first page, so its coming or going is a new view too.
    const subject = `${view.name} ${view.job?.key}`;
    const isNewView = subject !== openSubject;
    openSubject = subject;
    if (isNewView) {
      show(find("#views"), true);
      for (const tab of tabs) tab.setAttribute("aria-expanded", `${tab.dataset.tab === view.name}`);
      centreOpenTab();
    }
    showTexts(view);
    show(fileButtons, view.name === "array");
    show(patternButton, view.name === "compare");
    // A button that acts on a finding stays with that finding.
    const buttonsHome = find(view.finding ? "#tools" : "#actions");
    if (sceneButtons.parentElement !== buttonsHome) {
      buttonsHome.insertBefore(sceneButtons, view.finding ? null : fileButtons);
    }
    showButtons(lab, sceneButtons, view.buttons ?? []);
    showTables(lab, tables, view.tables ?? []);
    solid.show(view.solid);
    panels.show(view.panels ?? []);

    const parts = [
      ...(view.solid ? [{ element: solid.element, title: view.solid.title }] : []),
      ...partsOf(panels.element, view.panels ?? []),
      ...partsOf(tables, view.tables ?? []),
    ];
    parts.sort((a, b) => Number("leads" in b) - Number("leads" in a));
    pager.show(parts, isNewView);
  });
  return solid;
}

/**
 * Create the tab that opens a view. Pressing it again goes back to the first tab.
 * @param {Lab} lab
 * @param {string} name of the view, or "" for the first tab
 */
function tabButton(lab, name) {
  const toggle = () => {
    const isOpen = lab.shown?.view?.name === name;
    lab.act({ do: "edit", edits: { view: isOpen || !name ? null : name } });
  };
  const label = `view.${name || "drawing"}`;
  return button("", toggle, { "data-tab": name, "aria-controls": "view", "data-text": label });
}

/** Where the tabs do not all fit, scroll the open one into sight. */
function centreOpenTab() {
  const [row, open] = [find("#tabs"), find("#tabs [aria-expanded=true]")];
  if (open) row.scrollLeft = open.offsetLeft - (row.clientWidth - open.offsetWidth) / 2;
}

/**
 * Show the sentences that come with a view.
 * @param {Scene} view
 */
function showTexts({ name, answer, finding, notes = [] }) {
  setText(find("#tools h2"), say(`view.${name || "drawing"}`));
  setText(find("#finding"), finding ?? "");
  setText(find("#answer"), answer ?? "");
  syncChildren(find("#notes"), notes, () => make("p"), setText);
}

/**
 * Pair each child of `parent` with the picture or the table that it shows.
 * @param {Element} parent
 * @param {(Placement & { title: string })[]} shown
 * @returns {Part[]}
 */
function partsOf(parent, shown) {
  const elements = /** @type {HTMLElement[]} */ ([...parent.children]);
  return shown.map((each, index) => ({ ...each, element: elements[index] }));
}
