// Builds the canvas path of a line from as few segments as look the same as the whole line.
//
// A pattern has a thousand points or more, most of them on nearly straight runs or bunched at the
// centre of a plot. Without a graphics card, the browser takes time for every segment, and Python's
// reply has to wait for it. Sizes are in pixels.

/** A point is skipped if it is this close to the one before it. */
const MIN_VISIBLE_STEP = 0.4;
/** Points are joined into one segment while they stray less than this from a straight line. */
const MAX_UNSEEN_BEND = 0.2;

/**
 * Make a new path through some points. A point that is NaN makes a gap in the line.
 * @param {CanvasRenderingContext2D} context
 * @param {Float32Array} x
 * @param {Float32Array} y
 * @param {(x: number, y: number) => [number, number]} toPixel converts a point to pixels
 */
export function beginPathThrough(context, x, y, toPixel) {
  context.beginPath();
  // The segment that is still growing runs from `start` to `end`. `heading` is the unit vector of
  // its first step, and is NaN until it has one.
  let start = [Number.NaN, Number.NaN];
  let end = start;
  let heading = start;
  for (let i = 0; i < x.length; i++) {
    const point = toPixel(x[i], y[i]);
    const stepX = point[0] - end[0];
    const stepY = point[1] - end[1];
    const step = Math.sqrt(stepX * stepX + stepY * stepY);
    if (step < MIN_VISIBLE_STEP) continue;

    const bend = Math.abs((point[0] - start[0]) * heading[1] - (point[1] - start[1]) * heading[0]);
    // A narrow lobe comes back along nearly the same line, so the direction has to be tested too.
    const goesOnwards = stepX * heading[0] + stepY * heading[1] > 0;
    const extendsSegment = goesOnwards && bend < MAX_UNSEEN_BEND;
    if (!extendsSegment) {
      context.lineTo(end[0], end[1]); // a canvas ignores a point that is NaN
      // The step is NaN at the first point, at a gap, and at the point after a gap.
      if (Number.isNaN(step)) context.moveTo(point[0], point[1]);
      start = end;
      heading = [stepX / step, stepY / step];
    }
    end = point;
  }
  context.lineTo(end[0], end[1]);
}
