// In the drawing of the array: click an element to switch it, or point at a direction on the cut.

/** @import { Board } from "../../paint/board.js" */
/** @import { Direction } from "../plots/direction.js" */

const GRIP = 12; // pixels

/**
 * Divide a list of x, y, x, y… into points.
 * @param {Float32Array | number[]} numbers
 */
function pointsIn(numbers = []) {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

/**
 * Let the student switch an element off or on, or point at a direction, in the drawing on a board.
 * @param {Direction} direction
 * @param {Board} board
 */
export function bindSwitches(direction, board) {
  const { canvas } = board;
  /** @type {(event: MouseEvent) => number} */
  const element = (event) =>
    board.indexOfNearest(event, pointsIn(board.panel?.switches?.places), GRIP);

  canvas.addEventListener("click", (event) => {
    const number = board.panel?.switches?.numbers[element(event)];
    if (number) direction.lab.act({ do: "switch", number });
    else if (board.panel?.switches && direction.pointerAngle !== null) {
      direction.lab.act({ do: "pick", angle: direction.pointerAngle });
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!board.panel?.switches) return;
    const rim = pointsIn(board.panel.switches.rim);
    const isOverElement = element(event) >= 0;
    const index = isOverElement ? -1 : board.indexOfNearest(event, rim, 2 * GRIP);
    canvas.style.cursor = isOverElement ? "pointer" : "";
    direction.pointAt(index < 0 ? null : (360 * index) / rim.length);
  });
  canvas.addEventListener("pointerleave", () => direction.pointAt(null));
}
