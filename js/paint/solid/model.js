// The three.js objects in the 3-D view: the pattern's surface, the array, the axes and the cut.
//
// A `Solid` is Python's description of all these. In each direction, the surface's distance from
// the origin is the pattern's level there, which runs from 0 to 1 at the peak.
//
// The cut is the slice of the pattern that the polar plots show. It is usually a plane through the
// origin. A cut around the z axis at a fixed θ is a cone instead, unless θ is 90°.

import {
  ArrowHelper,
  BufferAttribute,
  BufferGeometry,
  CircleGeometry,
  DataTexture,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineLoop,
  LineSegments,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  SRGBColorSpace,
  Vector3,
} from "three";
import { RAMP_SIZE, rampTable } from "../ramps.js";

/** @import { Solid } from "../../bridge/python.d.ts" */

/** How far each axis reaches on each side of the origin. */
export const AXIS_LENGTH = 1.1;

const CUT_PLANE_RADIUS = 1.02;
const GROUND_RADIUS = 1.08;
const CIRCLE_SEGMENTS = 64;
const CUT_CURVE_SCALE = 1.004; // lifts the cut's curve just clear of the surface
const ARROWHEAD_LENGTH = 0.09;
const ARROWHEAD_WIDTH = 0.05;

const DIPOLE_COLOUR = 0xff4b3e;
const NUMBERS_PER_DIPOLE = 6; // x, y and z for each of its two ends
/** More dipoles than this are drawn faintly, so that they do not hide the pattern. */
const MAX_BOLD_DIPOLES = 100;
const BOLD_DIPOLES = { dotSize: 3, opacity: 1 };
const FAINT_DIPOLES = { dotSize: 1, opacity: 0.35 };

/**
 * Give an object new vertices. Its buffers are reused if they have the right size, and are
 * otherwise freed and replaced.
 * @param {{ geometry: BufferGeometry }} object
 * @param {Record<string, [Float32Array, number]>} attributes for each attribute's name, its data,
 *   and how many of those numbers belong to each vertex
 */
function setVertices(object, attributes) {
  const [positions] = attributes.position;
  if (object.geometry.attributes.position?.array.length !== positions.length) {
    object.geometry.dispose();
    object.geometry = new BufferGeometry();
  }
  for (const [name, [array, numbersPerVertex]] of Object.entries(attributes)) {
    const existing = object.geometry.attributes[name];
    if (existing) Object.assign(existing, { array, needsUpdate: true });
    else object.geometry.setAttribute(name, new BufferAttribute(array, numbersPerVertex));
  }
}

/**
 * Cover a grid of vertices with two triangles for each cell. Return the vertices' indices, three
 * for each triangle. The vertices are numbered row by row.
 * @param {number} rows
 * @param {number} columns
 */
function gridTriangles(rows, columns) {
  // The corners of a cell's two triangles, as offsets from the index of its first corner.
  const cornerOffsets = [0, columns, 1, 1, columns, columns + 1];
  const indices = new Uint32Array(cornerOffsets.length * (rows - 1) * (columns - 1));
  let count = 0;
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const firstCorner = row * columns + column;
      for (const offset of cornerOffsets) indices[count++] = firstCorner + offset;
    }
  }
  return indices;
}

/** Create the surface's material. Its texture is the colour scale of levels, one pixel high. */
function createSurfaceMaterial() {
  const texture = new DataTexture(new Uint8Array(rampTable("level").buffer), RAMP_SIZE, 1);
  texture.colorSpace = SRGBColorSpace;
  texture.needsUpdate = true;
  // The offset keeps the cut's curve from sinking into the surface.
  const offset = { polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 2 };
  return new MeshLambertMaterial({ map: texture, side: DoubleSide, flatShading: true, ...offset });
}

/**
 * Create a translucent disc around the origin, in the xy plane.
 * @param {number} radius
 * @param {number} opacity
 */
function createDisc(radius, opacity) {
  const style = { transparent: true, opacity, side: DoubleSide, depthWrite: false };
  return new Mesh(new CircleGeometry(radius, CIRCLE_SEGMENTS), new MeshBasicMaterial(style));
}

/** Create the lines of the x, y and z axes. */
function createAxes() {
  const ends = [0, 1, 2].flatMap((axis) => [
    new Vector3().setComponent(axis, -AXIS_LENGTH),
    new Vector3().setComponent(axis, AXIS_LENGTH),
  ]);
  return new LineSegments(new BufferGeometry().setFromPoints(ends), new LineBasicMaterial());
}

/** Create the hidden arrow that can mark a direction. Its direction and colour are set later. */
function createArrow() {
  const arrow = new ArrowHelper();
  arrow.setLength(AXIS_LENGTH, ARROWHEAD_LENGTH, ARROWHEAD_WIDTH);
  arrow.visible = false;
  return arrow;
}

/** All the objects in the 3-D view. They are created once, and get new data for each solid. */
export class Model extends Group {
  /** How many columns the surface's grid of vertices has at present. */
  #columns = 0;

  constructor() {
    super();
    const surfaceMaterial = createSurfaceMaterial();
    this.surface = new Mesh(new BufferGeometry(), surfaceMaterial);
    // If the pattern is symmetric, Python sends only its upper half, and this is the lower half.
    this.mirrorImage = new Mesh(new BufferGeometry(), surfaceMaterial);
    this.mirrorImage.scale.z = -1;
    this.cutPlane = createDisc(CUT_PLANE_RADIUS, 0.1);
    this.ground = createDisc(GROUND_RADIUS, 0.35);
    this.cutCurve = new LineLoop(new BufferGeometry(), new LineBasicMaterial());
    this.axes = createAxes();
    // The array is inside the pattern, so it is drawn through whatever is in front of it.
    const dipoleStyle = { depthTest: false, transparent: true, color: DIPOLE_COLOUR };
    this.dipoleWires = new LineSegments(new BufferGeometry(), new LineBasicMaterial(dipoleStyle));
    const dotStyle = { ...dipoleStyle, size: BOLD_DIPOLES.dotSize, sizeAttenuation: false };
    this.dipoleTips = new Points(new BufferGeometry(), new PointsMaterial(dotStyle));
    this.arrow = createArrow();

    this.add(this.surface, this.mirrorImage, this.cutPlane, this.cutCurve, this.axes);
    this.add(this.dipoleWires, this.dipoleTips, this.ground, this.arrow);
    // Culling would use bounding spheres, which go out of date when a buffer is reused.
    for (const child of this.children) child.frustumCulled = false;
  }

  /**
   * Give the objects the colours of a theme.
   * @param {(role: string) => string} colour gives the CSS colour for a role, such as "ink"
   */
  setColours(colour) {
    this.cutPlane.material.color.set(colour("ink"));
    this.ground.material.color.set(colour("ground"));
    this.cutCurve.material.color.set(colour("ink"));
    this.arrow.setColor(colour("ink"));
    this.axes.material.color.set(colour("edge"));
  }

  /**
   * Point the arrow in a direction, or hide the arrow if there is no direction.
   * @param {number[] | undefined} unitVector
   */
  markDirection(unitVector) {
    this.arrow.visible = Boolean(unitVector);
    if (unitVector) this.arrow.setDirection(new Vector3(...unitVector));
  }

  /**
   * Make the objects show a new solid.
   * @param {Solid} solid
   */
  show(solid) {
    this.#showSurface(solid);
    this.ground.visible = solid.grounded;
    this.#showCut(solid);
    this.#showDipoles(solid);
  }

  /**
   * Shape the surface and its mirror image, and colour each vertex by the pattern's level there.
   * @param {Solid} solid
   */
  #showSurface({ points, levels, columns, mirrored }) {
    // The texture is the colour scale, and a vertex's texture coordinates (u, v) choose a place on
    // it. Setting u to the vertex's level therefore gives the vertex the colour of that level.
    const uv = new Float32Array(2 * levels.length);
    for (let i = 0; i < levels.length; i++) uv[2 * i] = levels[i];
    // A grid of another shape needs new triangles, even if it has as many vertices. Emptying the
    // surface discards the old triangles.
    if (columns !== this.#columns) setVertices(this.surface, { position: [new Float32Array(), 3] });
    this.#columns = columns;
    setVertices(this.surface, { position: [points, 3], uv: [uv, 2] });
    const { geometry } = this.surface;
    const rows = levels.length / columns;
    geometry.index ??= new BufferAttribute(gridTriangles(rows, columns), 1);
    this.mirrorImage.geometry = geometry;
    this.mirrorImage.visible = mirrored;
  }

  /**
   * Show the curve where the cut meets the surface, and the cut's plane unless the cut is a cone.
   * @param {Solid} solid
   */
  #showCut({ plane, curve }) {
    this.cutPlane.visible = Boolean(plane);
    if (plane) {
      // Python gives the plane as two unit vectors in it, at right angles to each other.
      const [first, second] = plane.map((vector) => new Vector3(...vector));
      const normal = first.clone().cross(second);
      this.cutPlane.setRotationFromMatrix(new Matrix4().makeBasis(first, second, normal));
    }
    const liftedCurve = curve.map((coordinate) => coordinate * CUT_CURVE_SCALE);
    setVertices(this.cutCurve, { position: [liftedCurve, 3] });
  }

  /**
   * Show each of the array's dipoles as a line with a dot at each end.
   * @param {Solid} solid
   */
  #showDipoles({ dipoles }) {
    setVertices(this.dipoleWires, { position: [dipoles, 3] });
    this.dipoleTips.geometry = this.dipoleWires.geometry;
    const count = dipoles.length / NUMBERS_PER_DIPOLE;
    const { dotSize, opacity } = count > MAX_BOLD_DIPOLES ? FAINT_DIPOLES : BOLD_DIPOLES;
    this.dipoleTips.material.size = dotSize;
    this.dipoleTips.material.opacity = opacity;
    this.dipoleWires.material.opacity = opacity;
  }
}
