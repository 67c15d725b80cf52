import * as diecast from '@diecast/geometry'
import * as primitive from 'primitive-geometry'
import * as three from 'three'
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'
import { median, race, speedUp } from '../measure.js'
import { figure, printTable } from '../table.js'

interface Entrants {
  readonly ours: () => diecast.Mesh
  readonly three: () => three.BufferGeometry
  readonly primitive?: () => { cells: ArrayLike<number> }
}

const { Lit } = diecast

const wave = (u: number, v: number, target: { set(x: number, y: number, z: number): void }): void =>
  target.set(u, v, Math.cos(u) * Math.sin(v))

/** Each shape with about `n` × `n` cells, `n` being a power of two. */
function entrants(n: number): Record<string, Entrants> {
  const half = n / 2
  const fan = (n * n) / 4
  const points = Array.from({ length: n + 1 }, (_, i) => new three.Vector2(2 + Math.sin(i / 9), i))
  return {
    plane: {
      ours: () => diecast.plane(Lit, { widthSegments: n, heightSegments: n }),
      three: () => new three.PlaneGeometry(1, 1, n, n),
      primitive: () => primitive.plane({ nx: n, ny: n }),
    },
    circle: {
      ours: () => diecast.circle(Lit, { segments: fan }),
      three: () => new three.CircleGeometry(1, fan),
      primitive: () => primitive.disc({ segments: fan, innerSegments: 1 }),
    },
    ring: {
      ours: () => diecast.ring(Lit, { thetaSegments: n, phiSegments: n }),
      three: () => new three.RingGeometry(0.5, 1, n, n),
      primitive: () => primitive.annulus({ segments: n - 1, innerSegments: n - 1 }),
    },
    box: {
      ours: () =>
        diecast.box(Lit, { widthSegments: half, heightSegments: half, depthSegments: half }),
      three: () => new three.BoxGeometry(1, 1, 1, half, half, half),
      primitive: () => primitive.cube({ nx: half }),
    },
    roundedBox: {
      ours: () => diecast.roundedBox(Lit, { segments: n / 4 }),
      three: () => new RoundedBoxGeometry(1, 1, 1, n / 4),
      primitive: () => primitive.roundedCube({ roundSegments: n / 4 }),
    },
    sphere: {
      ours: () => diecast.sphere(Lit, { widthSegments: n, heightSegments: n }),
      three: () => new three.SphereGeometry(1, n, n),
      primitive: () => primitive.sphere({ nx: n, ny: n }),
    },
    icosphere: {
      ours: () => diecast.icosphere(Lit, { detail: n / 4 - 1 }),
      three: () => new three.IcosahedronGeometry(1, n / 4 - 1),
      primitive: () => primitive.icosphere({ subdivisions: Math.log2(n / 4) }),
    },
    cylinder: {
      ours: () => diecast.cylinder(Lit, { radialSegments: n, heightSegments: n }),
      three: () => new three.CylinderGeometry(1, 1, 1, n, n),
      primitive: () => primitive.cylinder({ nx: n, ny: n }),
    },
    cone: {
      ours: () => diecast.cone(Lit, { radialSegments: n, heightSegments: n }),
      three: () => new three.ConeGeometry(1, 1, n, n),
      primitive: () => primitive.cone({ nx: n, ny: n }),
    },
    capsule: {
      ours: () => diecast.capsule(Lit, { radialSegments: n, capSegments: half }),
      three: () => new three.CapsuleGeometry(1, 1, half, n),
      primitive: () => primitive.capsule({ nx: n + 1, roundSegments: half }),
    },
    torus: {
      ours: () => diecast.torus(Lit, { radialSegments: n, tubularSegments: n }),
      three: () => new three.TorusGeometry(1, 0.4, n, n),
      primitive: () => primitive.torus({ segments: n, minorSegments: n }),
    },
    torusKnot: {
      ours: () => diecast.torusKnot(Lit, { tubularSegments: 2 * n, radialSegments: half }),
      three: () => new three.TorusKnotGeometry(1, 0.4, 2 * n, half),
    },
    lathe: {
      ours: () => diecast.lathe(Lit, { points, segments: n }),
      three: () => new three.LatheGeometry(points, n),
    },
    tube: {
      ours: () => diecast.tube(Lit, { tubularSegments: 2 * n, radialSegments: half }),
      three: () => new three.TubeGeometry(undefined, 2 * n, 1, half),
    },
    parametric: {
      ours: () => diecast.parametric(Lit, { func: wave, slices: n, stacks: n }),
      three: () => new ParametricGeometry(wave, n, n),
    },
  }
}

/** Stops the run if a peer was given more to make. Some add faces of no area at a pole. */
function assertSameWork(name: string, shape: Entrants): void {
  const geometry = shape.three()
  const theirs = [
    (geometry.index ?? geometry.attributes.position).count,
    shape.primitive?.().cells.length,
  ]
  const ours = shape.ours().indices.length
  if (theirs.some((count) => count !== undefined && count > 1.04 * ours)) {
    throw new Error(`${name}: we make ${ours} corners, and the peers ${theirs.join(' and ')}`)
  }
}

export async function compareShapes(): Promise<void> {
  for (const [n, calls] of [
    [512, 1],
    [32, 200],
  ]) {
    const rows: string[][] = []
    for (const [name, shape] of Object.entries(entrants(n))) {
      assertSameWork(name, shape)
      const makers = [shape.ours, shape.three, shape.primitive].filter((make) => make !== undefined)
      const repeated = makers.map((make) => ({
        name,
        run: () => {
          for (let i = 0; i < calls; i++) make()
        },
      }))
      const [ours, ...peers] = (await race(repeated, 7, 5)).map(({ warm }) => warm)
      const ratios = peers.map((peer) => speedUp(ours, peer))
      const [overThree, overPrimitive = ''] = ratios.map((ratio) => `${figure(ratio)}×`)
      rows.push([
        name,
        figure(median(ours) / calls),
        overThree,
        overPrimitive,
        Math.min(...ratios) > 1 ? 'met' : 'MISSED',
      ])
    }
    printTable(
      `Shapes of about ${n}×${n} cells in \`Lit\` (target: faster than both)`,
      ['', 'Warm ms', 'three.js', 'primitive-geometry', 'Target'],
      rows,
    )
  }
}
