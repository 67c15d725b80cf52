// After `npx tsup` in apps/bench, this runs some of the kernels, for a few rounds:
//
//   KERNELS=ripple,sepia ROUNDS=5 node --expose-gc apps/bench/dist/main.js kernels
//
// The names are in cases.ts. Each run bundles the bodies from their source, with the plugin as built.
import { median, race, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { buildAll } from './builds.js'
import { cases, COUNT, type Case } from './cases.js'
import { checkedContenders, type Way } from './contenders.js'

/** The most time that `onScalar` may take with the plugin, as a multiple of the plain loop's. */
const SCALAR_COST = 1.1

function chosenCases(): readonly Case[] {
  const names = cases.map(({ name }) => name)
  const wanted = process.env.KERNELS?.split(',') ?? names
  const unknown = wanted.find((name) => !names.includes(name))
  if (unknown !== undefined)
    throw new Error(`There is no kernel '${unknown}'. Choose from: ${names.join(', ')}.`)
  return cases.filter(({ name }) => wanted.includes(name))
}

/** Kernels of a user's own on each backend, beside the same body in a plain loop. */
export async function measureOwnKernels(): Promise<void> {
  const chosen = chosenCases()
  const builds = await buildAll(chosen)
  // All run before any is timed, so that code which they share has met them all, as in an app.
  const fields = chosen.map((each) => checkedContenders(each, builds, COUNT))

  const rows: string[][] = []
  for (const [k, { title, target }] of chosen.entries()) {
    const contenders = Object.values(fields[k])
    const times = await race(contenders, Number(process.env.ROUNDS) || 21)
    const timesOf = (way: Way): number[] =>
      times[contenders.findIndex(({ name }) => name === way)].warm
    const speed = (way: Way): number => speedUp(timesOf(way), timesOf('plain'))
    const ratio = (way: Way): string => `${figure(speed(way))}×`
    rows.push([
      title,
      figure(median(timesOf('plain'))),
      ratio('wasm'),
      `${target}×: ${verdict(speed('wasm') >= target)}`,
      ratio('resident'),
      `${ratio('scalar')}, ${verdict(1 / speed('scalar') <= SCALAR_COST)}`,
      ratio('scalarWithoutPlugin'),
      fields[k].gpuJs ? ratio('gpuJs') : 'cannot express it',
    ])
  }
  printTable(
    `Kernels of ${figure(COUNT)} elements, copies included: speed beside a plain loop`,
    [
      '',
      'Plain loop, warm ms',
      '`onWasm`',
      'Target',
      'On `wasmArrays`',
      '`onScalar`, within 10%',
      'Without the plugin',
      'GPU.js `webasm`',
    ],
    rows,
  )
}
