// The buttons that enlarge one picture to fill the stage, and the page to fill the screen.
//
// The stage is the part of the page that holds the three polar plots and the open view, which is
// the content of the chosen tab. The stage's `data-enlarged` names what fills it: a plot's name,
// "view", or "" if nothing is enlarged.

import { button, find, show } from "../dom.js";
import { arrange } from "./arrangement.js";

const stage = find("#stage");

/**
 * Let a plot or the open view fill the stage, and update the buttons to match.
 * @param {string} target a plot's name, "view", or "" to go back to the usual layout
 */
function setEnlarged(target) {
  stage.dataset.enlarged = target;
  arrange();
  for (const toggle of stage.querySelectorAll("[data-enlarge]")) {
    toggle.setAttribute("aria-pressed", `${toggle.getAttribute("data-enlarge") === target}`);
  }
  // Full screen is offered only while something is enlarged.
  const canEnterFullScreen = target && document.fullscreenEnabled;
  const canLeaveFullScreen = document.fullscreenElement;
  show(find("#full-screen"), canEnterFullScreen || canLeaveFullScreen);
}

/**
 * Create the button that enlarges a plot or the open view, and shrinks it when pressed again.
 * @param {string} target a plot's name, or "view"
 * @param {string} nameKey the key of the target's name among the translated words
 */
export function enlargeButton(target, nameKey) {
  const toggle = () => setEnlarged(stage.dataset.enlarged === target ? "" : target);
  // The button shows only an icon. These attributes give it a label in the page's language.
  const label = { "data-label": "ui.enlarge", "data-name": nameKey };
  return button("", toggle, { "data-enlarge": target, "aria-pressed": "false", ...label });
}

/** Make the full-screen button work, and let Escape shrink whatever is enlarged. */
export function bindEnlarging() {
  find("#full-screen").addEventListener("click", () => {
    if (document.fullscreenElement) document.exitFullscreen();
    else document.documentElement.requestFullscreen();
  });
  // The same thing stays enlarged, but the full-screen button may have to appear or disappear.
  document.addEventListener("fullscreenchange", () => setEnlarged(stage.dataset.enlarged ?? ""));
  addEventListener("keydown", ({ key }) => {
    // While a dialog is open, Escape closes only the dialog.
    if (key === "Escape" && !find("dialog[open]")) setEnlarged("");
  });
}
