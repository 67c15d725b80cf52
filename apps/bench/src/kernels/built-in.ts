import { wasm } from '@diecast/simd-wasm'
import { fileURLToPath } from 'node:url'
import { assertAgree } from '../comparison.js'
import { median, race, speedUp } from '../measure.js'
import { minified } from '../specialiser/apps.js'
import { figure, printTable } from '../table.js'
import { jobsOf, type Job, type Streaming } from './built-in-jobs.js'
import { COUNT } from './cases.js'

/** They have only `onWasm`, so a call throws if its kernel was not compiled. */
export async function loadKernels(): Promise<Streaming> {
  const entry = fileURLToPath(new URL('../../src/kernels/built-in/index.ts', import.meta.url))
  const code = await minified(entry, true)
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as Streaming
}

/** The built-in's milliseconds, and the kernel's time as a multiple of them. */
async function cellsOf({ title, tolerance, start }: Job, kernels: Streaming): Promise<string[]> {
  const [builtIn, written] = [start(wasm.kernels), start(kernels)]
  assertAgree(title, written(), builtIn(), tolerance)
  const [theirs, ours] = await race(
    [
      { name: 'built-in', run: builtIn },
      { name: 'kernel', run: written },
    ],
    Number(process.env.ROUNDS) || 21,
  )
  return [figure(median(theirs.warm)), `${figure(speedUp(theirs.warm, ours.warm))}×`]
}

/**
 * The streaming kernels of `wasm`, beside the same jobs written with `kernel` and run by `onWasm`.
 * In `wasm`, `axpy`, `transformDirections` and the integers' `decode` are compiled kernels too. The
 * others are AssemblyScript, until a kernel comes within 10% of them.
 */
export async function compareBuiltIns(): Promise<void> {
  const kernels = await loadKernels()
  const interleaved = jobsOf(COUNT, 8)
  const rows: string[][] = []
  for (const [k, packed] of jobsOf(COUNT).entries())
    rows.push([
      packed.title,
      ...(await cellsOf(packed, kernels)),
      ...(await cellsOf(interleaved[k], kernels)),
    ])
  printTable(
    `Built-in kernels on ${figure(COUNT)} elements, copies included: the time of \`onWasm\` beside \`wasm\``,
    ['', 'Packed, warm ms', '`onWasm` takes', 'Stride 8, warm ms', '`onWasm` takes'],
    rows,
  )
}
