// The 3-D view's camera, renderer and labels. It draws only when something changes.

import {
  AmbientLight,
  DirectionalLight,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { paintBar } from "../keys.js";
import { FONT, newCanvas, paintText, prefersDark, prepareCanvas, themeColour } from "../pen.js";
import { AXIS_LENGTH, Model } from "./model.js";

/** @import { Pen } from "../pen.js" */
/** @import { Solid } from "../../bridge/python.d.ts" */

export class Stage {
  #scene = new Scene();
  #model = new Model();
  #camera = new PerspectiveCamera(30, 1, 0.1, 50);
  #labels = newCanvas({ "aria-hidden": "true" });
  #size = [0, 0];
  #frame = 0;
  /** @type {Solid | undefined} */
  #solid;

  /** A stage, or undefined without WebGL. */
  static create() {
    const canvas = newCanvas({ role: "img", tabindex: "0" });
    const context = canvas.getContext("webgl2", { antialias: true });
    return context ? new Stage(new WebGLRenderer({ canvas, context, alpha: true })) : undefined;
  }

  /** @param {WebGLRenderer} renderer */
  constructor(renderer) {
    this.renderer = renderer;
    const [camera, canvas] = [this.#camera, renderer.domElement];
    this.element = Object.assign(document.createElement("div"), { className: "stage" });
    this.element.append(canvas, this.#labels);
    camera.up.set(0, 0, 1);
    camera.position.set(3.6, 2.5, 1.8); // as the drawing of the array sees it
    const lamp = new DirectionalLight(0xffffff, 1.5);
    lamp.position.set(-2, 3, 0);
    this.#scene.add(this.#model, camera.add(lamp), new AmbientLight(0xffffff, 1.7));

    const orbit = new OrbitControls(camera, canvas);
    Object.assign(orbit, { enablePan: false, minDistance: 1.5, maxDistance: 12 });
    orbit.addEventListener("change", () => this.#request());
    // The wheel scrolls the page until the view has been clicked.
    /** @param {Event} event */
    const guard = (event) => document.activeElement === canvas || event.stopPropagation();
    this.element.addEventListener("wheel", guard, { capture: true, passive: true });
    canvas.addEventListener("pointerdown", () => canvas.focus({ preventScroll: true }));
    /** @type {Record<string, () => void>} */
    const keys = {
      ArrowLeft: () => orbit.rotateLeft(-0.15),
      ArrowRight: () => orbit.rotateLeft(0.15),
      ArrowUp: () => orbit.rotateUp(-0.15),
      ArrowDown: () => orbit.rotateUp(0.15),
      "+": () => orbit.dollyIn(0.9),
      "=": () => orbit.dollyIn(0.9),
      "-": () => orbit.dollyOut(0.9),
    };
    canvas.addEventListener("keydown", (event) => {
      if (!(event.key in keys) || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      keys[event.key]();
    });
    canvas.addEventListener("webglcontextrestored", () => this.#request());
    prefersDark.addEventListener("change", () => this.#request());
    new ResizeObserver(([{ contentRect }]) => {
      this.#size = [contentRect.width, contentRect.height];
      this.#request();
    }).observe(this.element);
  }

  /** @param {Solid} solid */
  show(solid) {
    this.#solid = solid;
    this.renderer.domElement.setAttribute("aria-label", solid.description);
    this.#model.show(solid);
    this.#request();
  }

  /** @param {number[] | undefined} vector the direction to mark */
  markDirection(vector) {
    this.#model.markDirection(vector);
    this.#request();
  }

  /**
   * Draw the present view into a picture.
   * @param {Pen} pen
   * @param {number} width
   * @param {number} height
   */
  paintInto(pen, width, height) {
    this.#render(pen.colour, width, height, 2);
    pen.context.drawImage(this.renderer.domElement, 0, 0, width, height);
    this.#label(pen, width, height);
    this.#request();
  }

  #request() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const [width, height] = this.#size;
      const context = prepareCanvas(this.#labels, width, height);
      if (!context) return;
      this.#render(themeColour, width, height, Math.min(devicePixelRatio, 2));
      this.#label({ context, colour: themeColour }, width, height);
    });
  }

  /**
   * @param {(role: string) => string} colour
   * @param {number} width
   * @param {number} height
   * @param {number} ratio
   */
  #render(colour, width, height, ratio) {
    const { domElement } = this.renderer;
    const [across, down] = [width, height].map((side) => Math.floor(side * ratio));
    if (domElement.width !== across || domElement.height !== down) {
      this.renderer.setSize(across, down, false);
    }
    Object.assign(this.#camera, { aspect: width / height, zoom: Math.min(width / height, 1) });
    this.#camera.updateProjectionMatrix();
    this.#model.setColours(colour);
    this.renderer.render(this.#scene, this.#camera);
  }

  /**
   * @param {Pen} pen
   * @param {number} width
   * @param {number} height
   */
  #label(pen, width, height) {
    pen.context.font = `600 ${Math.max(height / 32, 14)}px ${FONT}`;
    for (const [axis, name] of [..."xyz"].entries()) {
      const { x, y } = new Vector3().setComponent(axis, AXIS_LENGTH + 0.06).project(this.#camera);
      const style = { role: "ink", halo: true };
      paintText(pen, name, [((1 + x) * width) / 2, ((1 - y) * height) / 2], style);
    }
    if (this.#solid)
      paintBar(pen, this.#solid.bar, width - 48, 26, Math.min(width / 4, height / 3));
  }
}
