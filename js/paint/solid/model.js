// The objects in the 3-D view.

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
import { ramp } from "../keys.js";

/** @import { Solid } from "../../bridge/python.d.ts" */

export const AXIS_LENGTH = 1.1;

/**
 * Give an object new data. Its buffers are reused if they fit, and freed if they do not.
 * @param {{ geometry: BufferGeometry }} object
 * @param {Record<string, [Float32Array, number]>} attributes
 */
function refill(object, attributes) {
  if (object.geometry.attributes.position?.array.length !== attributes.position[0].length) {
    object.geometry.dispose();
    object.geometry = new BufferGeometry();
  }
  for (const [name, [array, size]] of Object.entries(attributes)) {
    const old = object.geometry.attributes[name];
    if (old) Object.assign(old, { array, needsUpdate: true });
    else object.geometry.setAttribute(name, new BufferAttribute(array, size));
  }
}

/**
 * Two triangles for each cell of a grid.
 * @param {number} rows
 * @param {number} columns
 */
function triangles(rows, columns) {
  const index = new Uint32Array(6 * (rows - 1) * (columns - 1));
  const corners = [0, columns, 1, 1, columns, columns + 1];
  let at = 0;
  for (let cell = 0; cell < (rows - 1) * columns; cell++) {
    if ((cell + 1) % columns) for (const corner of corners) index[at++] = cell + corner;
  }
  return index;
}

export class Model extends Group {
  #columns = 0;

  constructor() {
    super();
    const map = new DataTexture(new Uint8Array(ramp("level").buffer), 256, 1);
    Object.assign(map, { colorSpace: SRGBColorSpace, needsUpdate: true });
    // The offset keeps the cut's curve from sinking into the surface.
    const offset = { polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 2 };
    const skin = new MeshLambertMaterial({ map, side: DoubleSide, flatShading: true, ...offset });
    this.surface = new Mesh(new BufferGeometry(), skin);
    this.mirror = new Mesh(new BufferGeometry(), skin);
    this.mirror.scale.z = -1;
    const veil = { transparent: true, opacity: 0.1, side: DoubleSide, depthWrite: false };
    this.plane = new Mesh(new CircleGeometry(1.02, 64), new MeshBasicMaterial(veil));
    this.ground = new Mesh(
      new CircleGeometry(1.08, 64),
      new MeshBasicMaterial({ ...veil, opacity: 0.35 }),
    );
    this.curve = new LineLoop(new BufferGeometry(), new LineBasicMaterial());
    this.axes = new LineSegments(new BufferGeometry(), new LineBasicMaterial());
    const ends = [0, 1, 2].flatMap((axis) =>
      [-1.1, AXIS_LENGTH].map((end) => new Vector3().setComponent(axis, end)),
    );
    this.axes.geometry.setFromPoints(ends);
    const through = { depthTest: false, transparent: true, color: 0xff4b3e };
    this.wires = new LineSegments(new BufferGeometry(), new LineBasicMaterial(through));
    const dots = new PointsMaterial({ ...through, size: 3, sizeAttenuation: false });
    this.tips = new Points(new BufferGeometry(), dots);
    this.add(this.surface, this.mirror, this.plane, this.curve, this.axes, this.wires, this.tips);
    this.ray = new ArrowHelper(undefined, undefined, AXIS_LENGTH, 0, 0.09, 0.05);
    this.ray.visible = false;
    this.add(this.ground, this.ray);
    for (const child of this.children) child.frustumCulled = false;
  }

  /** @param {(role: string) => string} colour */
  setColours(colour) {
    this.plane.material.color.set(colour("ink"));
    this.ground.material.color.set(colour("ground"));
    this.curve.material.color.set(colour("ink"));
    this.ray.setColor(colour("ink"));
    this.axes.material.color.set(colour("edge"));
  }

  /** @param {number[] | undefined} vector */
  markDirection(vector) {
    this.ray.visible = Boolean(vector);
    if (vector) this.ray.setDirection(new Vector3(...vector));
  }

  /** @param {Solid} solid */
  show({ points, levels, columns, mirrored, grounded, plane, curve, dipoles }) {
    const uv = new Float32Array(2 * levels.length);
    for (let i = 0; i < levels.length; i++) uv[2 * i] = levels[i];
    if (columns !== this.#columns) refill(this.surface, { position: [new Float32Array(), 3] });
    this.#columns = columns;
    refill(this.surface, { position: [points, 3], uv: [uv, 2] });
    const { geometry } = this.surface;
    geometry.index ??= new BufferAttribute(triangles(levels.length / columns, columns), 1);
    Object.assign(this.mirror, { geometry, visible: mirrored });
    this.ground.visible = grounded;

    this.plane.visible = Boolean(plane);
    if (plane) {
      const [start, quarter] = plane.map((vector) => new Vector3(...vector));
      const normal = start.clone().cross(quarter);
      this.plane.setRotationFromMatrix(new Matrix4().makeBasis(start, quarter, normal));
    }
    refill(this.curve, { position: [curve.map((value) => value * 1.004), 3] });
    refill(this.wires, { position: [dipoles, 3] });
    this.tips.geometry = this.wires.geometry;
    // A crowd of elements must not hide the pattern.
    const crowded = dipoles.length > 600;
    this.tips.material.size = crowded ? 1 : 3;
    this.tips.material.opacity = this.wires.material.opacity = crowded ? 0.35 : 1;
  }
}
