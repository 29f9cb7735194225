// Lets the student steer the beam on a polar plot, or pick a direction there with a click.
//
// Steering changes the elements' phases. Picking only chooses a direction, which every plot then
// marks. The beam's marker is a small circle on the plot's outer ring. It shows the direction to
// which the array is steered, and the pattern's peak may be elsewhere.
//
// A board is a canvas that paints a panel, which is Python's description of one picture. The lab
// sends the student's actions to Python. Angles are in degrees.

import { setOrRemoveAttribute } from "../dom.js";
import { say } from "../words.js";
import { DEGREES_PER_KEY } from "./pointer.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Board } from "../../paint/board.js" */
/** @import { Frame, Pen } from "../../paint/pen.js" */
/** @import { Plot } from "../../bridge/python.d.ts" */
/**
 * A press of the mouse button or of a finger, which may become a click or a drag.
 * @typedef {object} Press
 * @property {number} x where it began, in pixels
 * @property {number} y
 * @property {boolean} holdsBeam whether dragging will steer the beam
 * @property {boolean} isDrag whether it has moved too far to be a click
 */

// All of these are in pixels.
const MARKER_RADIUS = 5.5;
const GRAB_RADIUS = 26; // a finger within this distance of the marker takes hold of it
const CLICK_TOLERANCE = 5; // a press that moves further than this is a drag
const MIN_WIDTH_FOR_MARKER = 120; // a narrower plot shows no marker

/**
 * Return the angle to which the beam is steered, or null if this plot does not allow steering. For
 * example, the plot of one element's pattern does not.
 * @param {Board} board
 */
function beamAngle(board) {
  const plot = /** @type {Plot | undefined} */ (board.panel);
  return plot?.beam ?? null;
}

/**
 * Return the marker's position in the plot's coordinates, which are an angle and a level (the value
 * on the radial axis). Return null if the plot has no marker.
 * @param {Board} board
 * @returns {[number, number] | null}
 */
function markerPoint(board) {
  const angle = beamAngle(board);
  if (angle === null || !board.panel) return null;
  const outerRingLevel = board.panel.y.high;
  return [angle, outerRingLevel];
}

/**
 * Say whether the pointer is near enough to the marker to take hold of it.
 * @param {Board} board
 * @param {PointerEvent} event
 */
function isOnMarker(board, event) {
  const marker = markerPoint(board);
  return marker !== null && board.indexOfNearest(event, [marker], GRAB_RADIUS) >= 0;
}

/**
 * Paint the marker, if the plot has one and is large enough to show it. A smaller plot can still be
 * steered, by dragging from the place where its marker would be.
 * @param {Board} board
 * @param {Pen} pen
 * @param {Frame} frame
 */
function paintMarker(board, { context, colour }, frame) {
  const marker = markerPoint(board);
  if (!marker || context.canvas.width < MIN_WIDTH_FOR_MARKER * devicePixelRatio) return;
  context.beginPath();
  context.arc(...frame.toPixel(...marker), MARKER_RADIUS, 0, 2 * Math.PI);
  context.fillStyle = colour("card");
  context.strokeStyle = colour("ink");
  context.lineWidth = 2;
  context.fill();
  context.stroke();
}

/**
 * Show a tooltip and a hand cursor over the marker. Without them, the student could take the marker
 * for the pattern's peak, and not see that it can be dragged.
 * @param {Board} board
 * @param {PointerEvent} event
 */
function showHoverHint(board, event) {
  const isHovering = isOnMarker(board, event);
  setOrRemoveAttribute(board.canvas, "title", isHovering ? say("ui.steer") : undefined);
  board.canvas.style.cursor = isHovering ? "grab" : "";
}

/**
 * Ask Python to steer the beam to an angle.
 * @param {Lab} lab
 * @param {number} angle
 */
function steerTo(lab, angle) {
  // While an action waits to be sent, a newer action with the same `key` replaces it.
  lab.act({ do: "steer", key: "beam", angle });
}

/**
 * Let a drag steer the beam, and let a click pick a direction.
 * @param {Lab} lab
 * @param {Board} board
 */
function bindDragAndClick(lab, board) {
  const { canvas } = board;
  /** @type {Press | undefined} */
  let press;

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return; // only the main button steers
    // A mouse can drag from anywhere. A finger must start on the marker, because elsewhere it
    // points at a direction or scrolls the page.
    const canGrab = event.pointerType === "mouse" || isOnMarker(board, event);
    const holdsBeam = beamAngle(board) !== null && canGrab;
    press = { x: event.x, y: event.y, holdsBeam, isDrag: false };
    if (holdsBeam) canvas.setPointerCapture(event.pointerId);
  });

  /**
   * Stop the page from scrolling under a finger that holds the beam.
   * @param {TouchEvent} event
   */
  function preventScrolling(event) {
    if (press?.holdsBeam) event.preventDefault();
  }
  canvas.addEventListener("touchmove", preventScrolling, { passive: false });

  canvas.addEventListener("pointermove", (event) => {
    showHoverHint(board, event);
    if (!press) return;
    press.isDrag ||= Math.hypot(event.x - press.x, event.y - press.y) > CLICK_TOLERANCE;
    if (!press.isDrag || !press.holdsBeam) return;
    const [angle = 0] = board.pointUnder(event) ?? [];
    steerTo(lab, Math.round(2 * angle) / 2); // to the nearest half degree
  });

  canvas.addEventListener("pointerup", (event) => {
    const [angle] = board.pointUnder(event) ?? [];
    const isClick = press && !press.isDrag;
    if (isClick && angle !== undefined) lab.act({ do: "pick", angle: Math.round(angle) });
  });

  // A press can end outside the canvas, so these listeners are on the window.
  for (const eventType of ["pointerup", "pointercancel"]) {
    addEventListener(eventType, () => {
      press = undefined;
    });
  }
}

/**
 * Let Shift with the arrow keys, Page Up or Page Down steer the beam.
 * @param {Lab} lab
 * @param {Board} board
 */
function bindKeys(lab, board) {
  let requestedAngle = 0;
  board.canvas.addEventListener("keydown", (event) => {
    const shownAngle = beamAngle(board);
    if (!event.shiftKey || !(event.key in DEGREES_PER_KEY) || shownAngle === null) return;
    event.preventDefault();
    // A held key can repeat faster than Python replies. The angle on the plot is then out of date.
    const startAngle = lab.isPending("beam") ? requestedAngle : Math.round(shownAngle);
    requestedAngle = startAngle + DEGREES_PER_KEY[event.key];
    steerTo(lab, requestedAngle);
  });
}

/**
 * Show the beam's marker on a polar plot, and make the plot respond to drags, clicks and keys.
 * @param {Lab} lab
 * @param {Board} board
 */
export function bindSteering(lab, board) {
  board.overlays.push((pen, frame) => paintMarker(board, pen, frame));
  bindDragAndClick(lab, board);
  bindKeys(lab, board);
}
