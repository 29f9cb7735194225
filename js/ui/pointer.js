// The readout on the polar plots, by mouse, finger or arrow keys. One angle serves all three.

import { setText } from "./dom.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Board } from "../paint/board.js" */

/** @type {Record<string, number>} */
export const ARROWS = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/**
 * @param {Lab} lab
 * @param {{ board: Board, readout: HTMLElement }[]} plots
 * @returns {() => void} refreshes the text after new plots
 */
export function bindPointer(lab, plots) {
  /** In half degrees, which index Python's samples. @type {number | null} */
  let index = null;

  function refresh() {
    for (const [which, plot] of (lab.shown?.plots ?? []).entries()) {
      if (index === null) {
        setText(plots[which].readout, "");
        continue;
      }
      const { values, symbol, unit, places } = plot.readout;
      const value = values[index] <= -300 ? "-∞" : (+values[index].toFixed(places)).toFixed(places);
      const text = `${symbol} = ${(index / 2).toFixed(1)}°   ${value.replace("-", "−")}${unit}`;
      setText(plots[which].readout, text);
    }
  }

  /** @param {number | null | undefined} angle */
  function point(angle) {
    const next = typeof angle === "number" ? Math.round(angle * 2 + 720) % 720 : null;
    if (next === index) return;
    index = next;
    refresh();
    for (const { board } of plots) board.paint();
  }

  plots.forEach(({ board, readout }, which) => {
    const { canvas } = board;
    board.overlays.push(({ context, colour }, frame) => {
      const plot = lab.shown?.plots?.[which];
      if (index === null || !plot) return;
      const { low, high } = plot.y;
      context.strokeStyle = context.fillStyle = colour("ink");
      context.lineWidth = 0.75;
      context.beginPath();
      context.moveTo(...frame.place(0, low));
      context.lineTo(...frame.place(index / 2, high));
      context.stroke();
      context.beginPath();
      context.arc(...frame.place(index / 2, Math.max(plot.readout.values[index], low)), 3.5, 0, 7);
      context.fill();
    });
    for (const type of /** @type {const} */ (["pointerdown", "pointermove"])) {
      canvas.addEventListener(type, (event) => point(board.locate(event)?.[0]));
    }
    // A finger hides what it points at, so its readout stays after it lifts.
    canvas.onpointerleave = (event) => event.pointerType === "touch" || point(null);
    readout.setAttribute("aria-live", "off");
    canvas.addEventListener("focus", () => readout.setAttribute("aria-live", "polite"));
    canvas.addEventListener("blur", () => {
      readout.setAttribute("aria-live", "off");
      if (!plots.some((plot) => plot.board.canvas.matches(":hover"))) point(null);
    });
    canvas.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && index !== null) lab.act({ do: "pick", angle: index / 2 });
      if (!(event.key in ARROWS) || event.shiftKey) return;
      event.preventDefault();
      point(index === null ? 0 : index / 2 + ARROWS[event.key]);
    });
  });
  return refresh;
}
