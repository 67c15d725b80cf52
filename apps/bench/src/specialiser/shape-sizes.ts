import { figure, printTable, verdict } from '../table.js'
import { minified, writeApp } from './apps.js'

/** For a sphere whose radius is only known at run time. */
export const RUN_TIME_BUDGET = 2000

interface Pair {
  /** The shape's name in primitive-geometry. */
  readonly peer: string
  /** The same typical options, as each library takes them. */
  readonly ours: string
  readonly theirs: string
}

/** Each shape that both libraries have. */
export const pairs: Record<string, Pair> = {
  plane: {
    peer: 'plane',
    ours: '{ width: 4, height: 2, widthSegments: 8, heightSegments: 4 }',
    theirs: '{ sx: 4, sy: 2, nx: 8, ny: 4 }',
  },
  circle: {
    peer: 'disc',
    ours: '{ radius: 2, segments: 64 }',
    theirs: '{ radius: 2, segments: 64 }',
  },
  ring: {
    peer: 'annulus',
    ours: '{ innerRadius: 0.8, thetaSegments: 64, phiSegments: 2 }',
    theirs: '{ innerRadius: 0.8, segments: 64, innerSegments: 2 }',
  },
  box: {
    peer: 'cube',
    ours: '{ width: 2, height: 3, depth: 0.5, widthSegments: 4, heightSegments: 2 }',
    theirs: '{ sx: 2, sy: 3, sz: 0.5, nx: 4, ny: 2 }',
  },
  roundedBox: {
    peer: 'roundedCube',
    ours: '{ width: 2, radius: 0.2, segments: 4 }',
    theirs: '{ sx: 2, radius: 0.2, roundSegments: 4 }',
  },
  sphere: {
    peer: 'sphere',
    ours: '{ radius: 2, widthSegments: 64, heightSegments: 32 }',
    theirs: '{ radius: 2, nx: 64, ny: 32 }',
  },
  icosphere: {
    peer: 'icosphere',
    ours: '{ radius: 2, detail: 3 }',
    theirs: '{ radius: 2, subdivisions: 2 }',
  },
  cylinder: {
    peer: 'cylinder',
    ours: '{ radiusTop: 0.5, height: 2, radialSegments: 48 }',
    theirs: '{ radiusApex: 0.5, height: 2, nx: 48 }',
  },
  cone: { peer: 'cone', ours: '{ radius: 0.5, height: 2 }', theirs: '{ radius: 0.5, height: 2 }' },
  capsule: {
    peer: 'capsule',
    ours: '{ radius: 0.3, height: 1.2, capSegments: 8, radialSegments: 24 }',
    theirs: '{ radius: 0.3, height: 1.2, roundSegments: 8, nx: 24 }',
  },
  torus: {
    peer: 'torus',
    ours: '{ radius: 2, tube: 0.25, tubularSegments: 64 }',
    theirs: '{ radius: 2, minorRadius: 0.25, segments: 64 }',
  },
}

/** An app that logs one shape in `Lit`. */
export function shapeBundle(name: string, options: string, specialised = true): Promise<string> {
  const main = `import { Lit, ${name} } from '@diecast/geometry'
    console.log(${name}(Lit, ${options}))`
  return minified(writeApp('shape-size', { 'main.js': main }), specialised)
}

function peerBundle(name: string, options: string): Promise<string> {
  const main = `import { ${name} } from 'primitive-geometry'; console.log(${name}(${options}))`
  return minified(writeApp('shape-size', { 'main.js': main }), false)
}

/** Our bytes and primitive-geometry's: with default options, and with typical ones. */
export async function sizesOf(name: string): Promise<[ours: number, theirs: number][]> {
  const { peer, ours, theirs } = pairs[name]
  const bytes = (code: string): number => Buffer.byteLength(code)
  return [
    [bytes(await shapeBundle(name, '')), bytes(await peerBundle(peer, ''))],
    [bytes(await shapeBundle(name, ours)), bytes(await peerBundle(peer, theirs))],
  ]
}

export async function measureShapeSizes(): Promise<void> {
  const rows: string[][] = []
  for (const name of Object.keys(pairs)) {
    const sizes = await sizesOf(name)
    rows.push([name, ...sizes.flat().map(figure), verdict(sizes.every(([a, b]) => a <= b))])
  }
  printTable(
    "Each shape in `Lit`, minified by esbuild (target: at most primitive-geometry's bytes)",
    ['', 'Default options', 'Theirs', 'Typical options', 'Theirs', 'Target'],
    rows,
  )

  const size = Buffer.byteLength(await shapeBundle('sphere', '{ radius }'))
  const plain = Buffer.byteLength(await shapeBundle('sphere', '{ radius }', false))
  printTable(
    'A sphere with a run-time radius, minified by esbuild',
    ['Without the plugin', 'With it', 'Target'],
    [
      [
        figure(plain),
        figure(size),
        `${figure(RUN_TIME_BUDGET)}: ${verdict(size <= RUN_TIME_BUDGET)}`,
      ],
    ],
  )
}
