// Renders the 3-D view with three.js, and lets the student rotate it and zoom it.
//
// A `Solid` is Python's description of the pattern in 3-D, and the `Model` holds the three.js
// objects that show it. WebGL renders those on one canvas. The axes' names and the colour bar are
// painted on a second canvas, which lies over the first. A pen is a 2-D context with its colours.

import {
  AmbientLight,
  DirectionalLight,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { FONT, newCanvas, paintText, prefersDark, prepareCanvas, themeColour } from "../pen.js";
import { paintColourBar } from "../ramps.js";
import { AXIS_LENGTH, Model } from "./model.js";

/** @import { Pen } from "../pen.js" */
/** @import { Solid } from "../../bridge/python.d.ts" */

const WHITE = 0xffffff;
const ROTATION_PER_KEY = 0.15; // radians
const ZOOM_PER_KEY = 0.9; // the factor by which the camera's distance shrinks
const MAX_PIXEL_RATIO = 2; // rendering more pixels than this for each CSS pixel would be slow
const SAVED_PIXEL_RATIO = 2;
const AXIS_NAME_DISTANCE = AXIS_LENGTH + 0.06; // from the origin

/** Create the camera, at the same viewpoint as the 2-D drawing of the array, with z upwards. */
function createCamera() {
  const camera = new PerspectiveCamera();
  camera.fov = 30; // degrees
  camera.near = 0.1;
  camera.far = 50;
  camera.up.set(0, 0, 1);
  camera.position.set(3.6, 2.5, 1.8);
  // This lamp moves with the camera, so the pattern is always lit from the viewer's upper left.
  const lamp = new DirectionalLight(WHITE, 1.5);
  lamp.position.set(-2, 3, 0);
  camera.add(lamp);
  return camera;
}

/**
 * Let the arrow keys rotate the view, and let + and − zoom it.
 * @param {HTMLCanvasElement} canvas
 * @param {OrbitControls} orbit
 */
function bindKeys(canvas, orbit) {
  /** @type {Record<string, () => void>} */
  const actionOfKey = {
    ArrowLeft: () => orbit.rotateLeft(-ROTATION_PER_KEY),
    ArrowRight: () => orbit.rotateLeft(ROTATION_PER_KEY),
    ArrowUp: () => orbit.rotateUp(-ROTATION_PER_KEY),
    ArrowDown: () => orbit.rotateUp(ROTATION_PER_KEY),
    "+": () => orbit.dollyIn(ZOOM_PER_KEY),
    "=": () => orbit.dollyIn(ZOOM_PER_KEY), // the + key, without Shift
    "-": () => orbit.dollyOut(ZOOM_PER_KEY),
  };
  canvas.addEventListener("keydown", (event) => {
    if (!(event.key in actionOfKey) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actionOfKey[event.key]();
  });
}

/**
 * Let the mouse wheel scroll the page, and not zoom the view, until the view has been clicked.
 * @param {HTMLElement} container the canvas's parent, which sees each event before the canvas does
 * @param {HTMLCanvasElement} canvas
 */
function ignoreWheelUntilFocused(container, canvas) {
  container.addEventListener(
    "wheel",
    (event) => {
      if (document.activeElement !== canvas) event.stopPropagation();
    },
    { capture: true, passive: true },
  );
  canvas.addEventListener("pointerdown", () => canvas.focus({ preventScroll: true }));
}

/** The 3-D view's element, camera and renderer. It draws only when something has changed. */
export class Stage {
  #scene = new Scene();
  #model = new Model();
  #camera = createCamera();
  #renderer;
  #labelCanvas = newCanvas({ "aria-hidden": "true" });
  /** The element's size in CSS pixels. */
  #size = { width: 0, height: 0 };
  /** The id of the animation frame that will redraw the view, or 0 if none has been requested. */
  #frameRequest = 0;
  /** @type {Solid | undefined} */
  #solid;

  /** Create a stage. Return undefined if the browser does not have WebGL 2. */
  static create() {
    const canvas = newCanvas({ role: "img", tabindex: "0" });
    const context = canvas.getContext("webgl2", { antialias: true });
    return context ? new Stage(new WebGLRenderer({ canvas, context, alpha: true })) : undefined;
  }

  /** @param {WebGLRenderer} renderer */
  constructor(renderer) {
    this.#renderer = renderer;
    const canvas = renderer.domElement;
    this.element = document.createElement("div");
    this.element.className = "stage";
    this.element.append(canvas, this.#labelCanvas);
    this.#scene.add(this.#model, this.#camera, new AmbientLight(WHITE, 1.7));

    const orbit = new OrbitControls(this.#camera, canvas);
    orbit.enablePan = false;
    orbit.minDistance = 1.5;
    orbit.maxDistance = 12;
    ignoreWheelUntilFocused(this.element, canvas);
    bindKeys(canvas, orbit);

    orbit.addEventListener("change", () => this.#requestRedraw());
    canvas.addEventListener("webglcontextrestored", () => this.#requestRedraw());
    prefersDark.addEventListener("change", () => this.#requestRedraw());
    new ResizeObserver(([{ contentRect }]) => {
      this.#size = { width: contentRect.width, height: contentRect.height };
      this.#requestRedraw();
    }).observe(this.element);
  }

  /**
   * Show a new solid, from the same viewpoint as before.
   * @param {Solid} solid
   */
  show(solid) {
    this.#solid = solid;
    this.#renderer.domElement.setAttribute("aria-label", solid.description);
    this.#model.show(solid);
    this.#requestRedraw();
  }

  /**
   * Mark a direction with an arrow, or remove the arrow if there is no direction.
   * @param {number[] | undefined} unitVector
   */
  markDirection(unitVector) {
    this.#model.markDirection(unitVector);
    this.#requestRedraw();
  }

  /**
   * Paint the present view on another canvas, for a saved picture.
   * @param {Pen} pen
   * @param {number} width
   * @param {number} height
   */
  paintInto(pen, width, height) {
    this.#render(pen.colour, width, height, SAVED_PIXEL_RATIO);
    pen.context.drawImage(this.#renderer.domElement, 0, 0, width, height);
    this.#paintLabels(pen, width, height);
    this.#requestRedraw(); // to give the canvas on screen its own size and colours again
  }

  /** Redraw the view at the next animation frame, only once however often this is called. */
  #requestRedraw() {
    this.#frameRequest ||= requestAnimationFrame(() => {
      this.#frameRequest = 0;
      this.#redraw();
    });
  }

  /** Draw the model and its labels on screen, unless the view is hidden. */
  #redraw() {
    const { width, height } = this.#size;
    const context = prepareCanvas(this.#labelCanvas, width, height);
    if (!context) return;
    this.#render(themeColour, width, height, Math.min(devicePixelRatio, MAX_PIXEL_RATIO));
    this.#paintLabels({ context, colour: themeColour }, width, height);
  }

  /**
   * Render the model on the WebGL canvas, at the given size and in the given colours.
   * @param {Pen["colour"]} colour
   * @param {number} width
   * @param {number} height
   * @param {number} pixelRatio how many of the canvas's pixels there are to each unit of the size
   */
  #render(colour, width, height, pixelRatio) {
    const canvas = this.#renderer.domElement;
    const canvasWidth = Math.floor(width * pixelRatio);
    const canvasHeight = Math.floor(height * pixelRatio);
    if (canvas.width !== canvasWidth || canvas.height !== canvasHeight) {
      const setsCssSize = false;
      this.#renderer.setSize(canvasWidth, canvasHeight, setsCssSize);
    }
    const aspect = width / height;
    this.#camera.aspect = aspect;
    this.#camera.zoom = Math.min(aspect, 1); // a tall, narrow view zooms out to fit the pattern
    this.#camera.updateProjectionMatrix();
    this.#model.setColours(colour);
    this.#renderer.render(this.#scene, this.#camera);
  }

  /**
   * Paint the name of each axis at its positive end, and the colour bar at the top right.
   * @param {Pen} pen
   * @param {number} width
   * @param {number} height
   */
  #paintLabels(pen, width, height) {
    const fontSize = Math.max(height / 32, 14);
    pen.context.font = `600 ${fontSize}px ${FONT}`;
    for (const [axis, name] of ["x", "y", "z"].entries()) {
      // The projected point runs from −1 to 1 across the view, and from −1 to 1 up it.
      const projected = new Vector3().setComponent(axis, AXIS_NAME_DISTANCE).project(this.#camera);
      const x = ((1 + projected.x) * width) / 2;
      const y = ((1 - projected.y) * height) / 2;
      paintText(pen, name, [x, y], { role: "ink", halo: true });
    }
    if (!this.#solid) return;
    const barLeft = width - 48;
    const barTop = 26;
    const barHeight = Math.min(width / 4, height / 3);
    paintColourBar(pen, this.#solid.bar, barLeft, barTop, barHeight);
  }
}
