// The tabs under the plots. Pressing the open one closes it.

import { picture, TILE, tileOf } from "../../paint/picture.js";
import { button, find, make, mirror, setText, show } from "../dom.js";
import { openSave, VECTOR } from "../save.js";
import { say, smallButton } from "../words.js";
import { Panels } from "./panels.js";
import { SolidView } from "./solid.js";
import { showButtons, showTables } from "./tables.js";
import { weightFiles } from "./weight-files.js";

/** @import { Lab } from "../../bridge/lab.js" */

/** @param {Lab} lab */
export function bindViews(lab) {
  const [panels, solid] = [new Panels(lab), new SolidView()];
  const [buttons, tables, notes] = ["buttons", "tables", "notes"].map((name) =>
    make("div", { class: name }),
  );
  let reveal = false;

  const tabs = BOOT.views.map((name) => {
    const toggle = () => {
      reveal = lab.shown?.view?.name !== name;
      lab.act({ do: "edit", edits: { view: reveal ? name : null } });
    };
    const words = { "data-text": `view.${name}` };
    return button("", toggle, { "data-view": name, "aria-controls": "view", ...words });
  });
  find("#tabs").append(...tabs);

  function save() {
    const { view, caption = "" } = lab.shown ?? {};
    if (!view) return;
    const tiles = (view.panels ?? []).map(tileOf);
    const vector = tiles.length ? VECTOR : [];
    const { stage } = solid;
    if (view.solid && stage) {
      const words = { title: view.solid.title, subtitle: "", foot: "", width: 1.5 * TILE };
      tiles.push({ ...words, paint: (pen) => stage.print(pen, words.width, TILE) });
    }
    const formats = [...(tiles.length ? ["png"] : []), ...vector, "csv"];
    const title = say(`view.${view.name}`);
    openSave(lab, { what: `${view.name}`, title, formats, picture: () => picture(tiles, caption) });
  }
  const saver = smallButton("ui.save.view", save, { "data-save": "view" });
  const [files, answer] = [weightFiles(lab), make("p", { id: "answer" })];
  find("#tools").append(files, answer, buttons, panels.pause, saver);
  const body = find("#view");
  body.append(solid.element, panels.element, notes, tables);

  lab.watch(({ view }) => {
    if (!view) return;
    show(find("#views"), true);
    if (body.dataset.open !== view.name) {
      // A lesson beside the lab stays in sight, so its view can be brought into sight too.
      const course = find("#course");
      if (view.name && !course.hidden) reveal ||= getComputedStyle(course).position === "sticky";
      body.dataset.open = view.name;
      for (const tab of tabs)
        tab.setAttribute("aria-expanded", `${tab.dataset.view === view.name}`);
      const prose = [notes, tables];
      body.append(...(view.tablesFirst ? [...prose, panels.element] : [panels.element, ...prose]));
    }
    show(saver, view.solid || view.panels?.length || view.tables?.length);
    show(files, view.name === "array");
    setText(answer, view.answer ?? "");
    showButtons(lab, buttons, view.buttons ?? []);
    showTables(lab, tables, view.tables ?? []);
    mirror(notes, view.notes ?? [], () => make("p"), setText);
    solid.show(view.solid);
    panels.show(view.panels ?? []);
    if (reveal && view.name) {
      reveal = false;
      // Show the top of the view, and as much of the plots above it as will fit.
      const hidden = find("#tools").getBoundingClientRect().top + 420 - innerHeight;
      if (hidden > 0) scrollBy(0, hidden);
    }
  });
}
