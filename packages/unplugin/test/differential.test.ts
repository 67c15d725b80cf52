import { transform } from 'esbuild'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { program } from './programs.js'
import { specialise } from './support.js'

// For a longer search: RUNS=5000 SEED=7 npm test -- differential
const numRuns = Number(process.env.RUNS ?? 150)

it(
  'random programs do the same with the plugin and without',
  { timeout: 1000 * numRuns },
  async () => {
    let folding = 0
    await fc.assert(
      fc.asyncProperty(program, async (files) => {
        // Some assign to a constant, which esbuild refuses to build.
        const { warnings } = await transform(files['lib.ts'], { loader: 'ts' }).catch(() => ({
          warnings: [0],
        }))
        fc.pre(
          !warnings.some((each) => typeof each === 'number' || each.id === 'assign-to-constant'),
        )
        const { reports } = await specialise(files)
        if (
          reports.some(
            ({ kind, folded, nested }) => kind === 'template' && folded.length > 0 && !nested,
          )
        )
          folding++
      }),
      { seed: Number(process.env.SEED ?? 1), numRuns, endOnFailure: numRuns > 1000 },
    )
    // Or else the comparison would prove nothing.
    expect(folding).toBeGreaterThan(numRuns / 2)
  },
)
