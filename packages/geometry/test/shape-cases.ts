import * as three from 'three'
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'
import * as geometry from '../src/index.js'

const { box, capsule, circle, cone, cylinder, fullscreenTriangle, icosphere, lathe } = geometry
const { parametric, plane, ring, roundedBox, sphere, torus, torusKnot, triangle, tube } = geometry

export const all = {
  position: 'float32x3',
  normal: 'float32x3',
  tangent: 'float32x4',
  uv: 'float32x2',
  color: 'float32x4',
} as const

export interface Case {
  make(layout: geometry.Layout): geometry.Mesh
  theirs?: three.BufferGeometry
  closed?: boolean
  /** It has so few faces that they are far from the surface that they stand for. */
  coarse?: boolean
  /** Its UVs leave the unit square. */
  tiled?: boolean
}

const closed = true
const coarse = true
const outline = (points: number[][]) => points.map(([x, y]) => new three.Vector2(x, y))
const vase = outline(Array.from({ length: 25 }, (_, i) => [1 + Math.sin(i / 4) / 3, i / 8]))
const hourglass = outline([
  [0, -1],
  [1, -1],
  [1, -1],
  [0, 0],
  [0, 0.5],
  [1, 1],
  [0, 1],
])
const loop = new three.CatmullRomCurve3(
  [
    [2, 0, 0],
    [1, 2, 1],
    [-1, 1, -1],
    [-2, -1, 1],
    [0, -2, 1.5],
    [1, -1, -1],
  ].map((p) => new three.Vector3(...p)),
  true,
)
const helix = (t: number) => [Math.cos(9 * t), 3 * t, 1.1 * Math.sin(9 * t)]
class Helix extends three.Curve<three.Vector3> {
  constructor() {
    super()
  }
  override getPoint = (t: number) => new three.Vector3(...helix(t))
}
const ball = (u: number, v: number, target: { set(x: number, y: number, z: number): unknown }) => {
  const [around, up] = [2 * Math.PI * u, Math.PI * v]
  target.set(Math.sin(up) * Math.sin(around), -Math.cos(up), Math.sin(up) * Math.cos(around))
}

/** Every shape at its defaults and away from them, beside three.js's. */
export const cases: Record<string, Case> = {
  triangle: { make: (l) => triangle(l) },
  fullscreenTriangle: { make: (l) => fullscreenTriangle(l), tiled: true },
  plane: { make: (l) => plane(l), theirs: new three.PlaneGeometry() },
  'plane, divided': {
    make: (l) => plane(l, { width: 2, height: 3, widthSegments: 4, heightSegments: 5 }),
    theirs: new three.PlaneGeometry(2, 3, 4, 5),
  },
  box: { make: (l) => box(l), theirs: new three.BoxGeometry(), closed },
  'box, divided': {
    make: (l) => box(l, { width: 2, depth: 3.3, widthSegments: 3, heightSegments: 7 }),
    theirs: new three.BoxGeometry(2, 1, 3.3, 3, 7),
    closed,
  },
  sphere: { make: (l) => sphere(l), theirs: new three.SphereGeometry(), closed },
  dome: {
    make: (l) => sphere(l, { phiStart: 1, phiLength: 2, thetaLength: 1 }),
    theirs: new three.SphereGeometry(1, 32, 16, 1, 2, 0, 1),
  },
  bowl: { make: (l) => sphere(l, { thetaStart: 2 }) },
  circle: { make: (l) => circle(l), theirs: new three.CircleGeometry() },
  sector: {
    make: (l) => circle(l, { radius: 2, segments: 5, thetaStart: -1, thetaLength: 2 }),
    theirs: new three.CircleGeometry(2, 5, -1, 2),
  },
  ring: { make: (l) => ring(l), theirs: new three.RingGeometry() },
  'ring, in part': {
    make: (l) =>
      ring(l, {
        innerRadius: 1,
        outerRadius: 3,
        thetaSegments: 7,
        phiSegments: 3,
        thetaStart: 1,
        thetaLength: 4,
      }),
    theirs: new three.RingGeometry(1, 3, 7, 3, 1, 4),
  },
  'ring, with no hole': {
    make: (l) => ring(l, { innerRadius: 0, phiSegments: 3 }),
    theirs: new three.RingGeometry(0, 1, 32, 3),
  },
  cylinder: { make: (l) => cylinder(l), theirs: new three.CylinderGeometry(), closed },
  frustum: {
    make: (l) => cylinder(l, { radiusTop: 0.3, radiusBottom: 0.7, height: 2.1, heightSegments: 3 }),
    theirs: new three.CylinderGeometry(0.3, 0.7, 2.1, 32, 3),
    closed,
  },
  'cylinder, in part': {
    make: (l) => cylinder(l, { thetaStart: 1, thetaLength: 2 }),
    theirs: new three.CylinderGeometry(1, 1, 1, 32, 1, false, 1, 2),
  },
  funnel: {
    make: (l) => cylinder(l, { radiusBottom: 0, heightSegments: 2, openEnded: true }),
    theirs: new three.CylinderGeometry(1, 0, 1, 32, 2, true),
  },
  cone: { make: (l) => cone(l), theirs: new three.ConeGeometry(), closed },
  'cone of three sides': {
    make: (l) => cone(l, { radialSegments: 3 }),
    theirs: new three.ConeGeometry(1, 1, 3),
    closed,
    coarse,
  },
  'cone, in part': {
    make: (l) =>
      cone(l, { radius: 2, height: 3, heightSegments: 4, thetaStart: 1, thetaLength: 3 }),
    theirs: new three.ConeGeometry(2, 3, 32, 4, false, 1, 3),
  },
  capsule: { make: (l) => capsule(l), theirs: new three.CapsuleGeometry(), closed, coarse },
  'capsule, fine': {
    make: (l) =>
      capsule(l, { radius: 0.3, height: 2, capSegments: 8, radialSegments: 32, heightSegments: 3 }),
    theirs: new three.CapsuleGeometry(0.3, 2, 8, 32, 3),
    closed,
  },
  'capsule of no height': {
    make: (l) => capsule(l, { height: 0, radialSegments: 32 }),
    theirs: new three.CapsuleGeometry(1, 0, 4, 32),
    closed,
  },
  torus: { make: (l) => torus(l), theirs: new three.TorusGeometry(), closed },
  'torus, in part': {
    make: (l) => torus(l, { radius: 2, tube: 1, arc: 2, thetaStart: 1, thetaLength: 3 }),
    theirs: new three.TorusGeometry(2, 1, 12, 48, 2, 1, 3),
  },
  torusKnot: { make: (l) => torusKnot(l), theirs: new three.TorusKnotGeometry(), closed, coarse },
  'torusKnot, fine': {
    make: (l) =>
      torusKnot(l, { radius: 2, tube: 0.2, tubularSegments: 300, radialSegments: 12, p: 3, q: -2 }),
    theirs: new three.TorusKnotGeometry(2, 0.2, 300, 12, 3, -2),
    closed,
  },
  ...Object.fromEntries(
    [0, 1, 2, 3, 4, 5].map((detail) => [
      `icosphere of detail ${detail}`,
      {
        make: (l: geometry.Layout) => icosphere(l, { radius: 2, detail }),
        theirs: new three.IcosahedronGeometry(2, detail),
        closed,
        coarse,
        tiled: true,
      },
    ]),
  ),
  roundedBox: { make: (l) => roundedBox(l), theirs: new RoundedBoxGeometry(), closed, coarse },
  'roundedBox, fine': {
    make: (l) => roundedBox(l, { width: 2, depth: 3, segments: 9, radius: 0.3 }),
    theirs: new RoundedBoxGeometry(2, 1, 3, 9, 0.3),
    closed,
  },
  'roundedBox, with no flat side': {
    make: (l) => roundedBox(l, { width: 2, radius: 5 }),
    theirs: new RoundedBoxGeometry(2, 1, 1, 2, 5),
    closed,
    coarse,
  },
  'roundedBox, not rounded': {
    make: (l) => roundedBox(l, { width: 2, radius: 0 }),
    theirs: new three.BoxGeometry(2),
    closed,
  },
  lathe: { make: (l) => lathe(l), theirs: new three.LatheGeometry(), closed, coarse },
  'lathe, in part': {
    make: (l) => lathe(l, { points: vase, segments: 20, phiStart: 1, phiLength: 3 }),
    theirs: new three.LatheGeometry(vase, 20, 1, 3),
  },
  hourglass: {
    make: (l) => lathe(l, { points: hourglass.map((p) => p.toArray()), segments: 32 }),
    theirs: new three.LatheGeometry(hourglass, 32),
    closed,
  },
  tube: { make: (l) => tube(l), theirs: new three.TubeGeometry() },
  'tube, closed': {
    make: (l) => tube(l, { path: loop, tubularSegments: 300, radius: 0.1, closed }),
    theirs: new three.TubeGeometry(loop, 300, 0.1, 8, true),
    closed,
  },
  'tube, of a function': {
    make: (l) => tube(l, { path: helix, tubularSegments: 100, radius: 0.2, radialSegments: 5 }),
    theirs: new three.TubeGeometry(new Helix(), 100, 0.2, 5),
  },
  parametric: { make: (l) => parametric(l), theirs: new ParametricGeometry() },
  'parametric, with poles': {
    make: (l) => parametric(l, { func: ball, slices: 64, stacks: 16 }),
    theirs: new ParametricGeometry(ball, 64, 16),
  },
}
