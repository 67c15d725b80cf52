import * as geometry from '@diecast/geometry'
import * as primitive from 'primitive-geometry'
import { race, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'

const CALLS = 500

type Match = readonly [ours: () => geometry.Mesh, theirs: () => { positions: ArrayLike<number> }]

const { box, capsule, circle, cone, cylinder, icosphere, Lit } = geometry
const { plane, ring, roundedBox, sphere, torus } = geometry

/** Our default options where primitive-geometry can make the same, and a few segments. */
const matches: Record<string, Match> = {
  plane: [() => plane(Lit), () => primitive.plane()],
  'plane, 8×8': [
    () => plane(Lit, { widthSegments: 8, heightSegments: 8 }),
    () => primitive.plane({ nx: 8, ny: 8 }),
  ],
  circle: [() => circle(Lit), () => primitive.disc({ innerSegments: 1 })],
  'circle, 8': [
    () => circle(Lit, { segments: 8 }),
    () => primitive.disc({ segments: 8, innerSegments: 1 }),
  ],
  ring: [() => ring(Lit), () => primitive.annulus({ innerSegments: 1 })],
  box: [() => box(Lit), () => primitive.cube()],
  roundedBox: [() => roundedBox(Lit), () => primitive.roundedCube({ roundSegments: 2 })],
  sphere: [() => sphere(Lit), () => primitive.sphere()],
  'sphere, 8×8': [
    () => sphere(Lit, { widthSegments: 8, heightSegments: 8 }),
    () => primitive.sphere({ nx: 8, ny: 8 }),
  ],
  'sphere, 4×4': [
    () => sphere(Lit, { widthSegments: 4, heightSegments: 4 }),
    () => primitive.sphere({ nx: 4, ny: 4 }),
  ],
  'icosphere, detail 1': [
    () => icosphere(Lit, { detail: 1 }),
    () => primitive.icosphere({ subdivisions: 1 }),
  ],
  'icosphere, detail 3': [() => icosphere(Lit, { detail: 3 }), () => primitive.icosphere()],
  cylinder: [() => cylinder(Lit), () => primitive.cylinder({ nx: 32 })],
  cone: [() => cone(Lit), () => primitive.cone({ nx: 32 })],
  capsule: [() => capsule(Lit), () => primitive.capsule({ nx: 9, roundSegments: 4 })],
  torus: [() => torus(Lit), () => primitive.torus({ segments: 48, minorSegments: 12 })],
}

/** Shapes so small that checking their options and allocating their arrays is most of their time. */
export async function compareSmallShapes(): Promise<void> {
  const rows: string[][] = []
  for (const [name, makers] of Object.entries(matches)) {
    const contenders = makers.map((make) => ({
      name,
      run: () => {
        for (let i = 0; i < CALLS; i++) make()
      },
    }))
    const [ours, theirs] = (await race(contenders, 15, 5)).map(({ warm }) => warm)
    const ratio = speedUp(ours, theirs)
    const counts = [makers[0]().vertexCount, makers[1]().positions.length / 3]
    rows.push([name, ...counts.map(figure), `${figure(ratio)}×`, verdict(ratio >= 1)])
  }
  printTable(
    "The smallest shapes, without the plugin (target: primitive-geometry's speed)",
    ['', 'Vertices', 'Theirs', 'Speed', 'Target'],
    rows,
  )
}
