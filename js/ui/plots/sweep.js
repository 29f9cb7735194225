// Play a sweep of one quantity, back and forth, until it is stopped or the student takes over.

import { button, find, make, rebuild, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

const ONE_WAY = 7000; // ms

/**
 * Build the menu and the Play button that sweep one quantity back and forth.
 * @param {Lab} lab
 */
export function bindSweep(lab) {
  const menu = make("select", { "data-label": "ui.sweep" });
  const play = button("", () => (frame ? stop() : start()), { "data-text": "ui.sweep.play" });
  find("#sweep").append(play, menu);
  let frame = 0;

  /** @param {string} key */
  function label(key) {
    play.dataset.text = key;
    setText(play, say(key));
  }

  function stop() {
    cancelAnimationFrame(frame);
    frame = 0;
    label("ui.sweep.play");
  }

  function start() {
    const [began, start] = [performance.now(), lab.link];
    const tick = () => {
      const share = 1 - Math.abs((((performance.now() - began) / ONE_WAY) % 2) - 1);
      if (!lab.isUpdating) lab.act({ do: "sweep", key: "sweep", what: menu.value, start, share });
      frame = requestAnimationFrame(tick);
    };
    tick();
    label("ui.sweep.stop");
  }

  menu.addEventListener("change", stop);
  addEventListener("hashchange", stop);
  for (const type of ["input", "pointerdown"]) {
    for (const part of ["#plots", "#controls", "#course", "header"])
      find(part).addEventListener(type, stop);
  }
  lab.watch(({ sweeps, lang }) => {
    if (!sweeps) return;
    show(find("#sweep"), true);
    const option = (/** @type {string} */ value) =>
      new Option(say(`ui.sweep.${value}`), value, false, value === menu.value);
    rebuild(menu, [sweeps, lang], () => sweeps.map(option));
  });
}
