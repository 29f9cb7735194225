// Plays a sweep: an animation that moves one quantity back and forth through its range.
//
// The lab holds the page's state as a link, such as "n=8&d=0.5". It sends each frame of the sweep
// to Python as an action. Python's replies list the quantities that can be swept.

import { button, find, make, rebuild, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

const ONE_WAY_DURATION = 7000; // ms from one end of the range to the other

/** A press or an input in any of these parts of the page means that the student is taking over. */
const PARTS_THAT_STOP_A_SWEEP = ["#plots", "#controls", "#course", "header"];

/**
 * Return a sweep's position in its range, which rises from 0 to 1, falls back to 0, and repeats.
 * @param {number} elapsed milliseconds since the sweep began
 */
function positionAfter(elapsed) {
  const phase = (elapsed / ONE_WAY_DURATION) % 2; // below 1 on the way up, above 1 on the way down
  return 1 - Math.abs(phase - 1);
}

/**
 * Build the menu and the Play button that sweep one quantity, such as the spacing, back and forth.
 * @param {Lab} lab
 */
export function bindSweep(lab) {
  /** The id of the animation frame that has been requested, or 0 if no sweep is playing. */
  let frameRequest = 0;
  const menu = make("select", { "data-label": "ui.sweep" });
  const togglePlaying = () => (frameRequest ? stopSweep() : startSweep());
  const playButton = button("", togglePlaying, { "data-text": "ui.sweep.play" });
  find("#sweep").append(playButton, menu);

  /**
   * Label the button with a text from the catalogue, which follows any change of language.
   * @param {string} key
   */
  function setButtonLabel(key) {
    playButton.dataset.text = key;
    setText(playButton, say(key));
  }

  /** Stop the sweep, if one is playing, and leave the quantity where it is. */
  function stopSweep() {
    cancelAnimationFrame(frameRequest);
    frameRequest = 0;
    setButtonLabel("ui.sweep.play");
  }

  /** Start to sweep the quantity that is chosen in the menu. */
  function startSweep() {
    const startTime = performance.now();
    const startLink = lab.link;
    /** Send the present position, unless Python is still busy, and ask for another frame. */
    function playFrame() {
      if (!lab.isUpdating) {
        const share = positionAfter(performance.now() - startTime);
        // The shared `key` makes all the frames one entry in the browser's history. Python needs
        // `start` for a sweep of the frequency, which keeps the starting design's size in metres.
        lab.act({ do: "sweep", key: "sweep", what: menu.value, start: startLink, share });
      }
      frameRequest = requestAnimationFrame(playFrame);
    }
    playFrame();
    setButtonLabel("ui.sweep.stop");
  }

  /**
   * Create the menu's option for a quantity. The quantity that was chosen before stays chosen.
   * @param {string} quantity
   */
  function createOption(quantity) {
    const isSelected = quantity === menu.value;
    return new Option(say(`ui.sweep.${quantity}`), quantity, false, isSelected);
  }

  menu.addEventListener("change", stopSweep);
  addEventListener("hashchange", stopSweep);
  for (const selector of PARTS_THAT_STOP_A_SWEEP) {
    find(selector).addEventListener("input", stopSweep);
    find(selector).addEventListener("pointerdown", stopSweep);
  }
  lab.watch(({ sweeps: quantities, lang }) => {
    if (!quantities) return;
    show(find("#sweep"), true);
    rebuild(menu, [quantities, lang], () => quantities.map(createOption));
  });
}
