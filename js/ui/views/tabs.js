// The tabs under the plots, and the view that they open. With none open, the array is drawn.

import { button, find, make, mirror, setText, show } from "../dom.js";
import { enlarger } from "../shell/enlarge.js";
import { say } from "../words.js";
import { Pager } from "./pager.js";
import { Panels } from "./panels.js";
import { SolidView } from "./solid.js";
import { showButtons, showTables } from "./tables.js";
import { weightFiles } from "./weight-files.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Direction } from "../plots/direction.js" */

/**
 * @param {Element} parent
 * @param {{ title: string, wide?: boolean }[]} shown what its children show
 */
function partsOf(parent, shown) {
  const elements = /** @type {HTMLElement[]} */ ([...parent.children]);
  return shown.map(({ title, wide = false }, i) => ({ element: elements[i], title, wide }));
}

/** Where the tabs do not all fit, the open one is kept in sight. */
function centreOpenTab() {
  const [row, open] = [find("#tabs"), find("#tabs [aria-expanded=true]")];
  if (open) row.scrollLeft = open.offsetLeft - (row.clientWidth - open.offsetWidth) / 2;
}

/**
 * Build the tabs, and show the open view with each reply. Return the 3-D view, for the Save dialog.
 * @param {Lab} lab
 * @param {Direction} direction
 */
export function bindViews(lab, direction) {
  const [panels, solid, pager] = [new Panels(direction), new SolidView(direction), new Pager()];
  const [buttons, tables] = ["buttons", "tables"].map((name) => make("div", { class: name }));
  const notes = make("div", { class: "notes", role: "note", tabindex: "0" });
  const files = weightFiles(lab);

  const tabs = ["", ...BOOT.views].map((name) => {
    const toggle = () => {
      lab.act({
        do: "edit",
        edits: { view: lab.shown?.view?.name === name ? null : name || null },
      });
    };
    const words = { "data-text": `view.${name || "drawing"}` };
    return button("", toggle, { "data-tab": name, "aria-controls": "view", ...words });
  });
  find("#tabs").append(...tabs);
  new ResizeObserver(centreOpenTab).observe(find("#tabs"));
  find("#bar").append(enlarger("view", "ui.views.open"));
  find("#foot").append(pager.element);
  find("#tools").append(files, buttons, panels.pause);
  const body = find("#view");
  body.append(solid.element, panels.element, tables, notes);

  lab.watch(({ view }) => {
    if (!view) return;
    const fresh = find("#stage").dataset.open !== view.name;
    if (fresh) {
      show(find("#views"), true);
      find("#stage").dataset.open = view.name;
      for (const tab of tabs) tab.setAttribute("aria-expanded", `${tab.dataset.tab === view.name}`);
      centreOpenTab();
    }
    setText(find("#tools h2"), say(`view.${view.name || "drawing"}`));
    show(files, view.name === "array");
    // Each part of a formula stays on one line if it can.
    mirror(find("#answer"), view.answer?.split(/(?=\u2003)/) ?? [], () => make("span"), setText);
    setText(find("#finding"), view.finding ?? "");
    showButtons(lab, buttons, view.buttons ?? []);
    showTables(lab, tables, view.tables ?? []);
    mirror(notes, view.notes ?? [], () => make("p"), setText);
    solid.show(view.solid);
    panels.show(view.panels ?? []);

    const pictures = partsOf(panels.element, view.panels ?? []);
    if (view.solid) pictures.push({ element: solid.element, title: view.solid.title, wide: true });
    const widths = view.tables?.map(({ title, narrow }) => ({ title, wide: !narrow }));
    const grids = partsOf(tables, widths ?? []);
    const parts = [...pictures];
    parts.splice(view.tablesAt ?? parts.length, 0, ...grids);
    const about = { element: notes, title: say("ui.part.notes"), wide: true };
    if (!view.notes?.length) show(notes, false);
    pager.show(parts, view.notes?.length ? about : undefined, fresh);
  });
  return solid;
}
