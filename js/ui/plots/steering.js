// Drag the beam on a polar plot, or click a direction.

import { setOrRemoveAttribute } from "../dom.js";
import { say } from "../words.js";
import { DEGREES_PER_KEY } from "./pointer.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Board } from "../../paint/board.js" */
/** @import { Plot } from "../../bridge/python.d.ts" */

const GRIP = 26; // pixels around the marker within which a finger takes hold of it
const TOLERANCE = 5; // pixels that a click may move

/**
 * Let the student steer the beam on a polar plot by drag or by keys, and click to pick a direction.
 * @param {Lab} lab
 * @param {Board} board
 */
export function bindSteering(lab, board) {
  const { canvas } = board;
  const beam = () => /** @type {Plot | undefined} */ (board.panel)?.beam ?? null;
  const marker = () => {
    const angle = beam();
    return angle === null ? undefined : board.frame?.toPixel(angle, board.panel?.y.high ?? 0);
  };
  /** @param {PointerEvent} event */
  const isOnMarker = (event) => {
    const angle = beam();
    return (
      angle !== null && board.indexOfNearest(event, [[angle, board.panel?.y.high ?? 0]], GRIP) === 0
    );
  };
  /** @param {number} angle */
  const steer = (angle) => lab.act({ do: "steer", key: "beam", angle });

  board.overlays.push(({ context, colour }) => {
    const at = marker();
    if (!at || context.canvas.width < 120 * devicePixelRatio) return;
    context.beginPath();
    context.arc(...at, 5.5, 0, 2 * Math.PI);
    context.fillStyle = colour("card");
    context.strokeStyle = colour("ink");
    context.lineWidth = 2;
    context.fill();
    context.stroke();
  });

  /** @type {{ x: number, y: number, holds: boolean, moved: boolean } | undefined} */
  let press;
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    // A finger anywhere else reads the plot, or scrolls the page.
    const holds = beam() !== null && (isOnMarker(event) || event.pointerType === "mouse");
    press = { x: event.x, y: event.y, holds, moved: false };
    if (holds) canvas.setPointerCapture(event.pointerId);
  });
  const hold = (/** @type {Event} */ event) => press?.holds && event.preventDefault();
  canvas.addEventListener("touchmove", hold, { passive: false });
  canvas.addEventListener("pointermove", (event) => {
    // The marker could be taken for the peak, so it says that it is a handle.
    const isOver = isOnMarker(event);
    setOrRemoveAttribute(canvas, "title", isOver ? say("ui.steer") : undefined);
    canvas.style.cursor = isOver ? "grab" : "";
    if (!press) return;
    press.moved ||= Math.hypot(event.x - press.x, event.y - press.y) > TOLERANCE;
    if (press.moved && press.holds) steer(Math.round(2 * (board.pointUnder(event)?.[0] ?? 0)) / 2);
  });
  canvas.addEventListener("pointerup", (event) => {
    const angle = board.pointUnder(event)?.[0];
    if (press && !press.moved && angle !== undefined) {
      lab.act({ do: "pick", angle: Math.round(angle) });
    }
  });
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, () => {
      press = undefined;
    });
  }

  let target = 0; // a held key runs ahead of the plots
  canvas.addEventListener("keydown", (event) => {
    const angle = beam();
    if (!event.shiftKey || !(event.key in DEGREES_PER_KEY) || angle === null) return;
    event.preventDefault();
    target = (lab.pending("beam") ? target : Math.round(angle)) + DEGREES_PER_KEY[event.key];
    steer(target);
  });
}
