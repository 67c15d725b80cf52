import { Lit } from '@diecast/geometry'
import { finer, type Shape } from '@diecast/shape-catalogue'
import * as primitive from 'primitive-geometry'
import * as three from 'three'
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'

/** The options that a shape is timed with, and the calls that make the same in other libraries. */
export interface Match {
  readonly options: object
  readonly three?: () => three.BufferGeometry
  readonly primitive?: () => { cells: ArrayLike<number> }
}

/** A shape with about `n` × `n` cells, `n` being a power of two. One with no peers is timed alone. */
export function matchFor(shape: Shape, n: number): Match {
  return withPeers(n)[shape.name] ?? { options: optionsFor(shape, n * n) }
}

/** The coarsest that give this many cells, of two triangles each. */
function optionsFor(shape: Shape, cells: number): object {
  const cornersAt = (factor: number): number => shape.make(Lit, finer(shape, factor)).indices.length
  if (cornersAt(2) === cornersAt(1)) return {}
  let factor = 1
  while (cornersAt(factor) < 6 * cells) factor = Math.ceil(1.05 * factor)
  return finer(shape, factor)
}

const wave = (u: number, v: number, target: { set(x: number, y: number, z: number): void }): void =>
  target.set(u, v, Math.cos(u) * Math.sin(v))

function withPeers(n: number): Record<string, Match | undefined> {
  const half = n / 2
  const fan = (n * n) / 4
  const points = Array.from({ length: n + 1 }, (_, i) => ({ x: 2 + Math.sin(i / 9), y: i }))
  const vectors = points.map(({ x, y }) => new three.Vector2(x, y))
  return {
    plane: {
      options: { widthSegments: n, heightSegments: n },
      three: () => new three.PlaneGeometry(1, 1, n, n),
      primitive: () => primitive.plane({ nx: n, ny: n }),
    },
    circle: {
      options: { segments: fan },
      three: () => new three.CircleGeometry(1, fan),
      primitive: () => primitive.disc({ segments: fan, innerSegments: 1 }),
    },
    ring: {
      options: { thetaSegments: n, phiSegments: n },
      three: () => new three.RingGeometry(0.5, 1, n, n),
      primitive: () => primitive.annulus({ segments: n - 1, innerSegments: n - 1 }),
    },
    box: {
      options: { widthSegments: half, heightSegments: half, depthSegments: half },
      three: () => new three.BoxGeometry(1, 1, 1, half, half, half),
      primitive: () => primitive.cube({ nx: half }),
    },
    roundedBox: {
      options: { segments: n / 4 },
      three: () => new RoundedBoxGeometry(1, 1, 1, n / 4),
      primitive: () => primitive.roundedCube({ roundSegments: n / 4 }),
    },
    sphere: {
      options: { widthSegments: n, heightSegments: n },
      three: () => new three.SphereGeometry(1, n, n),
      primitive: () => primitive.sphere({ nx: n, ny: n }),
    },
    icosphere: {
      options: { detail: n / 4 - 1 },
      three: () => new three.IcosahedronGeometry(1, n / 4 - 1),
      primitive: () => primitive.icosphere({ subdivisions: Math.log2(n / 4) }),
    },
    cylinder: {
      options: { radialSegments: n, heightSegments: n },
      three: () => new three.CylinderGeometry(1, 1, 1, n, n),
      primitive: () => primitive.cylinder({ nx: n, ny: n }),
    },
    cone: {
      options: { radialSegments: n, heightSegments: n },
      three: () => new three.ConeGeometry(1, 1, n, n),
      primitive: () => primitive.cone({ nx: n, ny: n }),
    },
    capsule: {
      options: { radialSegments: n, capSegments: half },
      three: () => new three.CapsuleGeometry(1, 1, half, n),
      primitive: () => primitive.capsule({ nx: n + 1, roundSegments: half }),
    },
    torus: {
      options: { radialSegments: n, tubularSegments: n },
      three: () => new three.TorusGeometry(1, 0.4, n, n),
      primitive: () => primitive.torus({ segments: n, minorSegments: n }),
    },
    torusKnot: {
      options: { tubularSegments: 2 * n, radialSegments: half },
      three: () => new three.TorusKnotGeometry(1, 0.4, 2 * n, half),
    },
    lathe: {
      options: { points, segments: n },
      three: () => new three.LatheGeometry(vectors, n),
    },
    tube: {
      options: { tubularSegments: 2 * n, radialSegments: half },
      three: () => new three.TubeGeometry(undefined, 2 * n, 1, half),
    },
    parametric: {
      options: { func: wave, slices: n, stacks: n },
      three: () => new ParametricGeometry(wave, n, n),
    },
  }
}
