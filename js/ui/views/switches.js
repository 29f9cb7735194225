// Makes the drawing of the array respond to the pointer. A click on an element switches it off or
// on. The drawing also shows the cut, which is the circle of directions that the polar plots cover,
// and the student can point at a direction on it. A click there picks that direction, which then
// stays marked.
//
// A board is a canvas that paints a panel, which is Python's description of one picture. This
// drawing's panel has `switches`: the elements' `numbers` and positions (`places`), and equally
// spaced points around the cut, from 0° (`rim`). `Direction` tracks the direction that all the
// pictures mark.

/** @import { Board } from "../../paint/board.js" */
/** @import { Direction } from "../plots/direction.js" */

// The pointer counts as being on an element, or on the cut, within this many pixels of it.
const ELEMENT_REACH = 12;
const CUT_REACH = 24;

/**
 * Divide a flat list of coordinates (x, y, x, y…) into points.
 * @param {Float32Array} coordinates
 */
function toPoints(coordinates) {
  const count = coordinates.length / 2;
  return Array.from({ length: count }, (_, i) => [coordinates[2 * i], coordinates[2 * i + 1]]);
}

/**
 * Return the index of the element under the pointer, or −1 if there is none.
 * @param {Board} board
 * @param {MouseEvent} event
 * @param {Float32Array} elementPositions
 */
function elementUnder(board, event, elementPositions) {
  return board.indexOfNearest(event, toPoints(elementPositions), ELEMENT_REACH);
}

/**
 * Return the angle on the cut under the pointer in degrees, or null if the pointer is off the cut.
 * @param {Board} board
 * @param {MouseEvent} event
 * @param {Float32Array} rim
 */
function cutAngleUnder(board, event, rim) {
  const points = toPoints(rim);
  const index = board.indexOfNearest(event, points, CUT_REACH);
  return index < 0 ? null : (360 * index) / points.length;
}

/**
 * Let the student switch an element off or on, or point at a direction, in the drawing on a board.
 * @param {Direction} direction
 * @param {Board} board
 */
export function bindSwitches(direction, board) {
  const { canvas } = board;
  const { lab } = direction; // the lab sends the student's actions to Python

  canvas.addEventListener("click", (event) => {
    const switches = board.panel?.switches;
    if (!switches) return;
    const index = elementUnder(board, event, switches.places);
    // A finger's tap does not move the pointer first, so the angle comes from the click itself.
    const angle = cutAngleUnder(board, event, switches.rim);
    if (index >= 0) lab.act({ do: "switch", number: switches.numbers[index] });
    else if (angle !== null) lab.act({ do: "pick", angle });
  });
  canvas.addEventListener("pointermove", (event) => {
    const switches = board.panel?.switches;
    if (!switches) return;
    const isOverElement = elementUnder(board, event, switches.places) >= 0;
    const angle = isOverElement ? null : cutAngleUnder(board, event, switches.rim);
    canvas.style.cursor = isOverElement ? "pointer" : "";
    direction.pointAt(angle);
  });
  canvas.addEventListener("pointerleave", () => direction.pointAt(null));
}
