// Lets the student move, add and remove a custom array's elements in a picture of the array.
//
// A custom array is one in which the student chooses the position of every element. Nothing is
// moved here directly: each change is sent to Python, which replies with a new picture.
//
// A board is a canvas that paints a panel, which is Python's description of one picture. A panel
// whose elements can be moved has `handles`: the elements' positions (`places`), the grid `step` to
// which a move is rounded, and which two of the x, y and z `axes` run across and up. A frame
// converts between the panel's coordinates and pixels. The lab sends actions to Python.

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Handles } from "../../bridge/python.d.ts" */
/** @import { Board } from "../../paint/board.js" */
/** @import { Frame, Pen } from "../../paint/pen.js" */
/**
 * How things stood when a drag began. The picture may be redrawn to a new scale during the drag,
 * so the drag keeps using the frame and the handles that it began with.
 * @typedef {object} Drag
 * @property {Frame} frame
 * @property {Handles} handles
 * @property {MouseEvent} press the event that began the drag
 * @property {number[]} startPosition the element's position, in the panel's coordinates
 */

// All of these are in pixels.
const GRAB_RADIUS = 20; // a pointer within this distance of an element is on that element
const AXIS_TOLERANCE = 6; // a drag that is this nearly horizontal or vertical is made exactly so
const SELECTION_RADIUS = 12; // of the ring around the selected element

const STEPS_WITH_SHIFT = 10; // grid steps for each press of an arrow key while Shift is held

/**
 * The direction, across and up, in which each arrow key moves the selected element.
 * @type {Record<string, number[]>}
 */
const MOVE_KEYS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/**
 * The keys that select the next element or the previous one.
 * @type {Record<string, number>}
 */
const SELECT_KEYS = { PageDown: 1, PageUp: -1 };

/**
 * Round a position to the nearest point of a square grid.
 * @param {number[]} position
 * @param {number} step the grid's spacing
 * @returns {[number, number]}
 */
function snapToGrid([x, y], step) {
  return [Math.round(x / step) * step, Math.round(y / step) * step];
}

/** Edits the elements on one board, whenever that board's panel has handles. */
class ElementEditor {
  #lab;
  #board;
  /** The index of the selected element, on which a drag or a key acts. */
  #selected = 0;
  /** @type {Drag | undefined} */
  #drag;
  /** Where the last arrow key sent the element. @type {[number, number]} */
  #requestedPosition = [0, 0];

  /**
   * @param {Lab} lab
   * @param {Board} board
   */
  constructor(lab, board) {
    this.#lab = lab;
    this.#board = board;
  }

  /** Start to show the selection on the board, and to listen to the pointer and the keys. */
  attach() {
    const { canvas, overlays } = this.#board;
    overlays.push((pen, frame) => this.#paintSelection(pen, frame));
    canvas.onfocus = canvas.onblur = () => this.#board.paint();
    canvas.addEventListener("pointerdown", (event) => this.#startDrag(event));
    canvas.addEventListener("touchmove", (event) => this.#preventScrolling(event), {
      passive: false,
    });
    canvas.addEventListener("pointermove", (event) => this.#followPointer(event));
    canvas.addEventListener("lostpointercapture", () => {
      this.#drag = undefined;
    });
    canvas.addEventListener("dblclick", (event) => this.#addOrRemove(event));
    canvas.addEventListener("keydown", (event) => this.#handleKey(event));
  }

  /** The handles of the panel on the board, or undefined if its elements cannot be moved. */
  get #handles() {
    return this.#board.panel?.handles;
  }

  /**
   * Return the index of the element under the pointer, or −1 if there is none.
   * @param {MouseEvent} event
   */
  #elementUnder(event) {
    const positions = this.#handles?.places ?? [];
    const nearest = this.#board.indexOfNearest(event, positions, GRAB_RADIUS);
    if (nearest < 0) return -1;
    // Several elements may lie on one point of the picture. The selected one then stays selected.
    const coincidesWithSelected = `${positions[nearest]}` === `${positions[this.#selected]}`;
    return coincidesWithSelected ? this.#selected : nearest;
  }

  /**
   * Paint a ring around the selected element, while the canvas has the keyboard's focus.
   * @param {Pen} pen
   * @param {Frame} frame
   */
  #paintSelection({ context, colour }, frame) {
    const positions = this.#handles?.places;
    if (!positions || document.activeElement !== this.#board.canvas) return;
    this.#selected = Math.min(this.#selected, positions.length - 1); // it may have been removed
    const [x, y] = positions[this.#selected];
    context.beginPath();
    context.arc(...frame.toPixel(x, y), SELECTION_RADIUS, 0, 2 * Math.PI);
    context.setLineDash([]);
    context.strokeStyle = colour("accent");
    context.lineWidth = 2;
    context.stroke();
  }

  /**
   * Select the element under a press of the main button or of a finger, and take hold of it.
   * @param {PointerEvent} event
   */
  #startDrag(event) {
    const { frame, canvas } = this.#board;
    const handles = this.#handles;
    if (event.button !== 0 || !frame || !handles) return;
    const index = this.#elementUnder(event);
    if (index < 0) return;
    this.#selected = index;
    this.#drag = { frame, handles, press: event, startPosition: handles.places[index] };
    canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    this.#board.paint();
  }

  /**
   * Stop the page from scrolling under a finger that holds an element.
   * @param {TouchEvent} event
   */
  #preventScrolling(event) {
    if (this.#drag) event.preventDefault();
  }

  /**
   * Update the cursor as the pointer moves, and move the element that is being dragged, if any.
   * @param {PointerEvent} event
   */
  #followPointer(event) {
    if (!this.#handles) return;
    const { style } = this.#board.canvas;
    if (!this.#drag) {
      style.cursor = this.#elementUnder(event) < 0 ? "" : "grab";
      return;
    }
    style.cursor = "grabbing";
    if (!event.movementX && !event.movementY) return;
    const { frame, handles, press, startPosition } = this.#drag;
    const to = snapToGrid(this.#board.pointUnder(event, frame) ?? [], handles.step);
    // A coordinate along which the pointer has hardly moved keeps its value, even off the grid.
    if (Math.abs(event.x - press.x) < AXIS_TOLERANCE) to[0] = startPosition[0];
    if (Math.abs(event.y - press.y) < AXIS_TOLERANCE) to[1] = startPosition[1];
    this.#moveSelected(handles, to);
  }

  /**
   * Ask Python to move the selected element. All moves share the `key` "element", so that a new
   * move replaces one that is still waiting to be sent.
   * @param {Handles} handles
   * @param {[number, number]} to the new position, in the panel's coordinates
   */
  #moveSelected({ axes }, to) {
    this.#lab.act({ do: "move", key: "element", index: this.#selected, axes, to });
  }

  /**
   * Remove the element under a double click. If there is none, add an element there.
   * @param {MouseEvent} event
   */
  #addOrRemove(event) {
    const handles = this.#handles;
    const position = this.#board.pointUnder(event);
    if (!handles || !position) return;
    const index = this.#elementUnder(event);
    if (index >= 0) {
      this.#lab.act({ do: "remove", index });
    } else {
      this.#lab.act({ do: "add", axes: handles.axes, to: snapToGrid(position, handles.step) });
      this.#selected = handles.places.length; // the index that the new element will have
    }
  }

  /**
   * Move, select, add or remove an element, if the key is one that does so.
   * @param {KeyboardEvent} event
   */
  #handleKey(event) {
    const handles = this.#handles;
    if (!handles || event.ctrlKey || event.metaKey) return;
    const count = handles.places.length;
    this.#selected = Math.min(this.#selected, count - 1);
    if (event.key in MOVE_KEYS) {
      this.#moveByKey(handles, event);
    } else if (event.key in SELECT_KEYS) {
      this.#selected = (this.#selected + SELECT_KEYS[event.key] + count) % count;
      this.#board.paint();
    } else if (event.key === "Insert" || event.key === "+") {
      this.#lab.act({ do: "add" });
      this.#selected = count; // the index that the new element will have
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.#lab.act({ do: "remove", index: this.#selected });
    } else {
      return; // the browser handles any other key
    }
    event.preventDefault();
  }

  /**
   * Move the selected element in the direction of an arrow key.
   * @param {Handles} handles
   * @param {KeyboardEvent} event
   */
  #moveByKey(handles, event) {
    const distance = event.shiftKey ? STEPS_WITH_SHIFT * handles.step : handles.step;
    const [across, up] = MOVE_KEYS[event.key];
    // A held key can repeat faster than Python replies. The picture is then out of date, so the
    // move continues from the position that was last requested.
    const isMovePending = this.#lab.isPending("element");
    const [x, y] = isMovePending ? this.#requestedPosition : handles.places[this.#selected];
    this.#requestedPosition = [x + distance * across, y + distance * up];
    this.#moveSelected(handles, this.#requestedPosition);
  }
}

/**
 * Let the student move, add and remove a custom array's elements in the picture on a board.
 * @param {Lab} lab
 * @param {Board} board
 */
export function bindHandles(lab, board) {
  new ElementEditor(lab, board).attach();
}
