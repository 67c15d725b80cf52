import type { Mesh } from '@diecast/geometry'
import { catalogue } from '@diecast/shape-catalogue'
import { pathToFileURL } from 'node:url'
import { median, race, speedUp } from '../measure.js'
import { loadRun, writeApp } from '../specialiser/apps.js'
import { figure, printTable, verdict } from '../table.js'
import { matchFor, type Match } from './shape-matches.js'

export interface Entrant extends Match {
  readonly name: string
  readonly ours: () => Mesh
}

/** Every shape with about `n` × `n` cells, called as in an app: with its options written out. */
export async function entrantsAt(n: number, specialised: boolean): Promise<Entrant[]> {
  const matches = [...catalogue.values()].map((shape) => ({
    name: shape.name,
    ...matchFor(shape, n),
  }))
  const calls = matches.map(({ name, options }) => `() => ${name}(Lit, ${literal(options)})`)
  const app = writeApp(`shapes-${n}`, {
    'main.js': `import { Lit, ${[...catalogue.keys()].join(', ')} } from '@diecast/geometry'
      export const run = () => [${calls.join(',\n')}]`,
  })
  type Run = () => (() => Mesh)[]
  const run: Run = specialised
    ? await loadRun(app, true)
    : ((await import(pathToFileURL(app).href)) as { run: Run }).run
  return run().map((ours, i) => ({ ...matches[i], ours }))
}

function literal(options: object): string {
  const members = Object.entries(options).map(
    ([key, value]) =>
      `${key}: ${typeof value === 'function' ? String(value) : JSON.stringify(value)}`,
  )
  return `{ ${members.join(', ')} }`
}

/** Stops the run if a peer was given more to make. Some add faces of no area at a pole. */
export function assertSameWork({ name, ...makers }: Entrant): void {
  const geometry = makers.three?.()
  const theirs = [
    (geometry?.index ?? geometry?.attributes.position)?.count,
    makers.primitive?.().cells.length,
  ]
  const ours = makers.ours().indices.length
  if (theirs.some((count) => count !== undefined && count > 1.04 * ours)) {
    throw new Error(`${name}: we make ${ours} corners, and the peers ${theirs.join(' and ')}`)
  }
}

/** Small shapes also run with the plugin, since checking their options is much of their time. */
export async function compareShapes(): Promise<void> {
  await compareAt(512, 1, '', await entrantsAt(512, false))
  await compareAt(32, 200, ', with the plugin', await entrantsAt(32, true))
  await compareAt(32, 200, ', without it', await entrantsAt(32, false))
}

async function compareAt(
  n: number,
  calls: number,
  remark: string,
  entrants: Entrant[],
): Promise<void> {
  const rows: string[][] = []
  for (const entrant of entrants) {
    assertSameWork(entrant)
    const { name, three, primitive } = entrant
    const makers = [entrant.ours, three, primitive].filter((make) => make !== undefined)
    const repeated = makers.map((make) => ({
      name,
      run: () => {
        for (let i = 0; i < calls; i++) make()
      },
    }))
    const [ours, ...theirs] = (await race(repeated, 7, 5)).map(({ warm }) => warm)
    const ratios = theirs.map((times) => speedUp(ours, times))
    const cells = ratios.map((ratio) => `${figure(ratio)}×`)
    rows.push([
      name,
      figure(median(ours) / calls),
      three ? cells[0] : '',
      primitive ? cells.at(-1)! : '',
      ratios.length > 0 ? verdict(Math.min(...ratios) > 1) : '',
    ])
  }
  printTable(
    `Shapes of about ${n}×${n} cells${remark} (target: faster than both)`,
    ['', 'Warm ms', 'three.js', 'primitive-geometry', 'Target'],
    rows,
  )
}
