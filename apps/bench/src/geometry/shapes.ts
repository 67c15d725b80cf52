import type { Mesh } from '@diecast/geometry'
import * as primitive from 'primitive-geometry'
import * as three from 'three'
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'
import { median, race, speedUp } from '../measure.js'
import { loadRun, writeApp } from '../specialiser/apps.js'
import { figure, printTable, verdict } from '../table.js'
import { ourShapes, outline, wave } from './our-shapes.js'

interface Peers {
  readonly three: () => three.BufferGeometry
  readonly primitive?: () => { cells: ArrayLike<number> }
}

/** The same as `ourShapes`. */
function peerShapes(n: number): Record<string, Peers> {
  const half = n / 2
  const fan = (n * n) / 4
  const points = outline(n).map(({ x, y }) => new three.Vector2(x, y))
  return {
    plane: {
      three: () => new three.PlaneGeometry(1, 1, n, n),
      primitive: () => primitive.plane({ nx: n, ny: n }),
    },
    circle: {
      three: () => new three.CircleGeometry(1, fan),
      primitive: () => primitive.disc({ segments: fan, innerSegments: 1 }),
    },
    ring: {
      three: () => new three.RingGeometry(0.5, 1, n, n),
      primitive: () => primitive.annulus({ segments: n - 1, innerSegments: n - 1 }),
    },
    box: {
      three: () => new three.BoxGeometry(1, 1, 1, half, half, half),
      primitive: () => primitive.cube({ nx: half }),
    },
    roundedBox: {
      three: () => new RoundedBoxGeometry(1, 1, 1, n / 4),
      primitive: () => primitive.roundedCube({ roundSegments: n / 4 }),
    },
    sphere: {
      three: () => new three.SphereGeometry(1, n, n),
      primitive: () => primitive.sphere({ nx: n, ny: n }),
    },
    icosphere: {
      three: () => new three.IcosahedronGeometry(1, n / 4 - 1),
      primitive: () => primitive.icosphere({ subdivisions: Math.log2(n / 4) }),
    },
    cylinder: {
      three: () => new three.CylinderGeometry(1, 1, 1, n, n),
      primitive: () => primitive.cylinder({ nx: n, ny: n }),
    },
    cone: {
      three: () => new three.ConeGeometry(1, 1, n, n),
      primitive: () => primitive.cone({ nx: n, ny: n }),
    },
    capsule: {
      three: () => new three.CapsuleGeometry(1, 1, half, n),
      primitive: () => primitive.capsule({ nx: n + 1, roundSegments: half }),
    },
    torus: {
      three: () => new three.TorusGeometry(1, 0.4, n, n),
      primitive: () => primitive.torus({ segments: n, minorSegments: n }),
    },
    torusKnot: {
      three: () => new three.TorusKnotGeometry(1, 0.4, 2 * n, half),
    },
    lathe: {
      three: () => new three.LatheGeometry(points, n),
    },
    tube: {
      three: () => new three.TubeGeometry(undefined, 2 * n, 1, half),
    },
    parametric: {
      three: () => new ParametricGeometry(wave, n, n),
    },
  }
}

/** Stops the run if a peer was given more to make. Some add faces of no area at a pole. */
function assertSameWork(name: string, mesh: Mesh, shape: Peers): void {
  const geometry = shape.three()
  const theirs = [
    (geometry.index ?? geometry.attributes.position).count,
    shape.primitive?.().cells.length,
  ]
  const ours = mesh.indices.length
  if (theirs.some((count) => count !== undefined && count > 1.04 * ours)) {
    throw new Error(`${name}: we make ${ours} corners, and the peers ${theirs.join(' and ')}`)
  }
}

async function specialised(n: number): Promise<Record<string, () => Mesh>> {
  const main = `import { ourShapes } from '../../geometry/our-shapes.js'; export const run = () => ourShapes(${n})`
  return (
    await loadRun<Record<string, () => Mesh>>(writeApp('shapes', { 'main.js': main }), true)
  )()
}

/** Small shapes also run with the plugin, since checking their options is much of their time. */
export async function compareShapes(): Promise<void> {
  await compareAt(512, 1, '', ourShapes(512))
  await compareAt(32, 200, ', with the plugin', await specialised(32))
  await compareAt(32, 200, ', without it', ourShapes(32))
}

async function compareAt(
  n: number,
  calls: number,
  remark: string,
  shapes: Record<string, () => Mesh>,
): Promise<void> {
  const rows: string[][] = []
  for (const [name, peers] of Object.entries(peerShapes(n))) {
    assertSameWork(name, shapes[name](), peers)
    const makers = [shapes[name], peers.three, peers.primitive].filter((make) => make !== undefined)
    const repeated = makers.map((make) => ({
      name,
      run: () => {
        for (let i = 0; i < calls; i++) make()
      },
    }))
    const [ours, ...theirs] = (await race(repeated, 7, 5)).map(({ warm }) => warm)
    const ratios = theirs.map((times) => speedUp(ours, times))
    const [overThree, overPrimitive = ''] = ratios.map((ratio) => `${figure(ratio)}×`)
    rows.push([
      name,
      figure(median(ours) / calls),
      overThree,
      overPrimitive,
      verdict(Math.min(...ratios) > 1),
    ])
  }
  printTable(
    `Shapes of about ${n}×${n} cells${remark} (target: faster than both)`,
    ['', 'Warm ms', 'three.js', 'primitive-geometry', 'Target'],
    rows,
  )
}
