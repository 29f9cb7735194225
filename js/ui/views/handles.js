// Move, add and remove a custom array's elements in its picture, by pointer or by keys.

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Handles } from "../../bridge/python.d.ts" */
/** @import { Board } from "../../paint/board.js" */
/** @import { Frame } from "../../paint/pen.js" */

const GRIP = 20; // pixels around an element within which it is taken hold of
const TOLERANCE = 6; // pixels
/** @type {Record<string, number[]>} */
const ARROWS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** @type {Record<string, number>} */
const CHOOSE = { PageDown: 1, PageUp: -1 };

/**
 * Let the student move, add and remove a custom array's elements in the picture on a board.
 * @param {Lab} lab
 * @param {Board} board
 */
export function bindHandles(lab, board) {
  const { canvas } = board;
  let index = 0;
  /** The picture as it was when a drag began: it may be drawn to a new scale meanwhile. */
  let held =
    /** @type {Handles & { frame: Frame, press: MouseEvent, from: number[] } | undefined} */ (
      undefined
    );
  /** Where a held key has taken the element, which runs ahead of the picture. */
  let target = [0, 0];

  /** @type {(place: number[], step: number) => [number, number]} */
  const snapped = ([a, b], step) => [Math.round(a / step) * step, Math.round(b / step) * step];
  /** @param {MouseEvent} event */
  function under(event) {
    const places = board.panel?.handles?.places ?? [];
    const nearest = board.indexOfNearest(event, places, GRIP);
    // Of elements that hide one another, the one that is chosen stays chosen.
    return `${places[nearest]}` === `${places[index]}` ? index : nearest;
  }

  board.overlays.push(({ context, colour }, frame) => {
    const places = board.panel?.handles?.places;
    if (!places || document.activeElement !== canvas) return;
    index = Math.min(index, places.length - 1);
    context.beginPath();
    context.arc(...frame.toPixel(places[index][0], places[index][1]), 12, 0, 2 * Math.PI);
    context.setLineDash([]);
    context.strokeStyle = colour("accent");
    context.lineWidth = 2;
    context.stroke();
  });
  canvas.onfocus = canvas.onblur = () => board.paint();

  canvas.addEventListener("pointerdown", (event) => {
    const { frame, panel } = board;
    if (event.button || !frame || !panel?.handles || under(event) < 0) return;
    index = under(event);
    held = { frame, ...panel.handles, press: event, from: panel.handles.places[index] };
    canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    board.paint();
  });
  canvas.addEventListener("touchmove", (event) => held && event.preventDefault(), {
    passive: false,
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!board.panel?.handles) return;
    canvas.style.cursor = held ? "grabbing" : under(event) < 0 ? "" : "grab";
    if (!held || !(event.movementX || event.movementY)) return;
    const to = snapped(board.pointUnder(event, held.frame) ?? [], held.step);
    // A drag along one axis stays on it.
    if (Math.abs(event.x - held.press.x) < TOLERANCE) to[0] = held.from[0];
    if (Math.abs(event.y - held.press.y) < TOLERANCE) to[1] = held.from[1];
    lab.act({ do: "move", key: "element", index, axes: held.axes, to });
  });
  canvas.addEventListener("lostpointercapture", () => {
    held = undefined;
  });
  canvas.addEventListener("dblclick", (event) => {
    const [handles, place] = [board.panel?.handles, board.pointUnder(event)];
    if (!handles || !place) return;
    if (under(event) >= 0) return lab.act({ do: "remove", index: under(event) });
    lab.act({ do: "add", axes: handles.axes, to: snapped(place, handles.step) });
    index = handles.places.length;
  });

  canvas.addEventListener("keydown", (event) => {
    if (!board.panel?.handles || event.ctrlKey || event.metaKey) return;
    const { axes, places, step } = board.panel.handles;
    index = Math.min(index, places.length - 1);
    if (event.key in ARROWS) {
      const stride = event.shiftKey ? 10 * step : step;
      const [a, b] = lab.pending("element") ? target : places[index];
      target = [a + stride * ARROWS[event.key][0], b + stride * ARROWS[event.key][1]];
      lab.act({ do: "move", key: "element", index, axes, to: [target[0], target[1]] });
    } else if (event.key in CHOOSE) {
      index = (index + CHOOSE[event.key] + places.length) % places.length;
      board.paint();
    } else if (event.key === "Insert" || event.key === "+") {
      lab.act({ do: "add" });
      index = places.length;
    } else if (event.key === "Delete" || event.key === "Backspace") {
      lab.act({ do: "remove", index });
    } else return;
    event.preventDefault();
  });
}
