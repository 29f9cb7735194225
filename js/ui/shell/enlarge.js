// Let one plot, or the open view, fill the stage; and the lab, the screen.

import { button, find, show } from "../dom.js";
import { arrange } from "./arrangement.js";

const stage = find("#stage");

/**
 * Let one thing fill the stage.
 * @param {string} what a plot, "view", or "" to go back to the usual arrangement
 */
function enlarge(what) {
  stage.dataset.enlarged = what;
  arrange();
  for (const toggle of stage.querySelectorAll("[data-enlarge]")) {
    toggle.setAttribute("aria-pressed", `${toggle.getAttribute("data-enlarge") === what}`);
  }
  show(find("#full-screen"), document.fullscreenElement || (what && document.fullscreenEnabled));
}

/**
 * Create the button that lets one plot, or the open view, fill the stage.
 * @param {string} what
 * @param {string} name its key in the catalogues
 */
export function enlarger(what, name) {
  const toggle = () => enlarge(stage.dataset.enlarged === what ? "" : what);
  const words = { "data-label": "ui.enlarge", "data-name": name };
  return button("", toggle, { "data-enlarge": what, "aria-pressed": "false", ...words });
}

/** Make the full-screen button work, and let Escape shrink whatever is enlarged. */
export function bindEnlarging() {
  find("#full-screen").addEventListener("click", () => {
    if (document.fullscreenElement) document.exitFullscreen();
    else document.documentElement.requestFullscreen();
  });
  document.addEventListener("fullscreenchange", () => enlarge(stage.dataset.enlarged ?? ""));
  addEventListener(
    "keydown",
    ({ key }) => key === "Escape" && !find("dialog[open]") && enlarge(""),
  );
}
