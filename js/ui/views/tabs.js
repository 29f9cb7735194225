// Builds the row of tabs, and shows the open view, which is the content of the chosen tab.
// The first tab's view has the name "", and holds the drawings under the three polar plots.
//
// The lab sends the student's actions to Python, and hands each of Python's replies to its
// watchers. A reply describes the open view as a `Scene`, which may have panels (2-D pictures),
// a solid (a 3-D pattern), tables, buttons and texts. `BOOT` is a global that the build writes into
// the page's script.
//
// Each picture or table of a view is a part. If the parts do not all fit on screen, the pager
// divides them into pages, and shows one page at a time.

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
 * Return the key under which a view's title is found in the catalogue of translations.
 * @param {string | undefined} viewName
 */
function titleKeyOf(viewName) {
  return `view.${viewName || "drawing"}`;
}

/**
 * Create the tab that opens a view. Pressing it again goes back to the first tab.
 * @param {Lab} lab
 * @param {string} viewName
 */
function createTab(lab, viewName) {
  const toggleView = () => {
    const isOpen = lab.shown?.view?.name === viewName;
    const goesToFirstTab = isOpen || viewName === "";
    lab.act({ do: "edit", edits: { view: goesToFirstTab ? null : viewName } });
  };
  const attributes = { "data-tab": viewName, "aria-controls": "view" };
  return button("", toggleView, { ...attributes, "data-text": titleKeyOf(viewName) });
}

/** Where the tabs do not all fit, scroll the open tab to the middle of their row. */
function centreOpenTab() {
  const row = find("#tabs");
  const openTab = find("#tabs [aria-expanded=true]");
  if (!openTab) return;
  const spaceOnEachSide = (row.clientWidth - openTab.offsetWidth) / 2;
  row.scrollLeft = openTab.offsetLeft - spaceOnEachSide;
}

/**
 * Show a view's title and texts. Its `finding` is a result that goes beside the view's controls,
 * and its `answer` is a result that goes under the pictures.
 * @param {Scene} view
 */
function showTexts({ name, answer, finding, notes = [] }) {
  setText(find("#tools h2"), say(titleKeyOf(name)));
  setText(find("#finding"), finding ?? "");
  setText(find("#answer"), answer ?? "");
  syncChildren(find("#notes"), notes, () => make("p"), setText);
}

/**
 * Pair each child of `parent` with the picture or the table that it shows, for the pager.
 * @param {Element} parent
 * @param {(Placement & { title: string })[]} contents
 * @returns {Part[]}
 */
function partsOf(parent, contents) {
  const elements = /** @type {HTMLElement[]} */ ([...parent.children]);
  return contents.map((content, index) => ({ ...content, element: elements[index] }));
}

/** The tabs, and the elements that show whichever view is open. */
class Views {
  #lab;
  #tabs;
  #panels;
  #pager;
  #tables = make("div", { class: "tables" });
  /** The buttons that Python describes in a scene. */
  #sceneButtons = make("div", { class: "buttons" });
  /** The Array view's buttons for files of the elements' weights. */
  #weightFileButtons;
  /** The Compare view's button that imports a pattern, such as a measured one. */
  #importPatternButton;
  /** Identifies the view on screen, so that a change of view is noticed. */
  #shownViewId = "";

  /**
   * @param {Lab} lab
   * @param {Direction} direction the direction that the pictures mark
   */
  constructor(lab, direction) {
    this.#lab = lab;
    this.#panels = new Panels(direction);
    this.solidView = new SolidView(direction);
    this.#pager = new Pager();
    this.#weightFileButtons = weightFileButtons(lab);
    const patternDialog = new ImportDialog(lab, "pattern");
    this.#importPatternButton = smallButton("ui.compare.import", () => patternDialog.open(), {
      id: "import-pattern",
    });
    this.#tabs = ["", ...BOOT.views].map((viewName) => createTab(lab, viewName));
  }

  /** Put the tabs and the views' elements into the page. */
  addToPage() {
    find("#tabs").append(...this.#tabs);
    new ResizeObserver(centreOpenTab).observe(find("#tabs"));
    find("#help").before(enlargeButton("view", "ui.views.open"));
    find("#view").append(this.solidView.element, this.#panels.element, this.#tables);
    find("#actions").append(
      new VaryRunner(this.#lab).element,
      this.#sceneButtons,
      this.#weightFileButtons,
      this.#importPatternButton,
      this.#panels.pauseButton,
    );
    find("#foot").append(this.#pager.element);
  }

  /**
   * Put a view on screen, in place of the previous one.
   * @param {Scene} view
   */
  show(view) {
    // A new view opens at its first page. A view has a `job` if it begins with a chart of a result
    // against one setting, such as directivity against spacing. `job.key` names that setting.
    // Choosing another setting counts as a new view, so that the student sees the new chart.
    const viewId = `${view.name} ${view.job?.key}`;
    const isNewView = viewId !== this.#shownViewId;
    this.#shownViewId = viewId;
    if (isNewView) this.#selectTab(view.name);
    showTexts(view);
    this.#showButtons(view);
    showTables(this.#lab, this.#tables, view.tables ?? []);
    this.solidView.show(view.solid);
    this.#panels.show(view.panels ?? []);
    this.#pager.show(this.#partsInOrder(view), isNewView);
  }

  /**
   * Mark a view's tab as the open one, and scroll it into sight.
   * @param {string | undefined} viewName
   */
  #selectTab(viewName) {
    show(find("#views"), true); // it is hidden until the first reply
    for (const tab of this.#tabs) {
      tab.setAttribute("aria-expanded", `${tab.dataset.tab === viewName}`);
    }
    centreOpenTab();
  }

  /**
   * Show the buttons that belong to a view, and hide the others.
   * @param {Scene} view
   */
  #showButtons({ name, finding, buttons = [] }) {
    show(this.#weightFileButtons, name === "array");
    show(this.#importPatternButton, name === "compare");
    // If the view has a finding, its buttons act on that result, and so they go beside it.
    const parent = find(finding ? "#tools" : "#actions");
    if (this.#sceneButtons.parentElement !== parent) {
      if (finding) parent.append(this.#sceneButtons);
      else this.#weightFileButtons.before(this.#sceneButtons);
    }
    showButtons(this.#lab, this.#sceneButtons, buttons);
  }

  /**
   * List a view's parts in the order in which the pager is to show them: the pictures, and then the
   * tables. Python can move a part to the front by giving it the field `leads`.
   * @param {Scene} view
   */
  #partsInOrder({ solid, panels = [], tables = [] }) {
    const parts = [
      ...(solid ? [{ element: this.solidView.element, title: solid.title }] : []),
      ...partsOf(this.#panels.element, panels),
      ...partsOf(this.#tables, tables),
    ];
    return parts.sort((a, b) => Number("leads" in b) - Number("leads" in a));
  }
}

/**
 * Build the tabs, and show the open view with each reply. Return the 3-D view, for the Save dialog.
 * @param {Lab} lab
 * @param {Direction} direction the direction that the pictures mark
 */
export function bindViews(lab, direction) {
  const views = new Views(lab, direction);
  views.addToPage();
  lab.watch(({ view }) => {
    if (view) views.show(view);
  });
  return views.solidView;
}
