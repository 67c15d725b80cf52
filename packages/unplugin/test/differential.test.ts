import { build } from 'esbuild'
import { rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createContext, Script } from 'node:vm'
import { expect, it } from 'vitest'
import diecast, { type DiecastOptions } from '../src/esbuild.js'
import { abbreviate } from './programs/ballast.js'
import { program } from './programs/index.js'
import { shrink } from './programs/shrink.js'
import { project, run, type Files } from './support.js'

// For a longer search: RUNS=50000 SEED=7 npm test -- differential
// For one program that it names, shrunk: PROGRAM=7000123 npm test -- differential
const { PROGRAM, RUNS = 300, SEED = 1 } = process.env
const first = Number(PROGRAM ?? Number(SEED) * 1_000_000)
const runs = PROGRAM ? 1 : Number(RUNS)

/** Programs in one build. Starting a build costs more than a program does. */
const BATCH = 25
/** A search goes on past a failure, so that one run can show several faults. */
const MOST_FAILURES = runs > 1000 ? 10 : 1
const SHRINKING_TIME = runs > 1000 ? 0 : 60_000

async function bundleAll(folders: string[], plugin?: DiecastOptions) {
  const outdir = join(dirname(folders[0]), 'out')
  const { outputFiles } = await build({
    entryPoints: folders.map((folder, index) => ({ in: join(folder, 'main.ts'), out: `${index}` })),
    outdir,
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    plugins: plugin ? [diecast(plugin)] : [],
  })
  const texts = new Map(outputFiles.map((file) => [file.path, file.text]))
  return folders.map((_, index) => texts.get(join(outdir, `${index}.js`))!)
}

const context = createContext({})
const start = new Script('start()')

/** A loop that is compiled wrongly may never end, and the search must still name the program. */
async function runBriefly(code: string): Promise<string[]> {
  context.start = () => run(code)
  try {
    const lines: string[] = await start.runInContext(context, { timeout: 5000 })
    // An untyped program may turn a function into a string, and its source is free to differ.
    return lines.map((line) => (/=>|function[ \w$]*\(/.test(line) ? 'source' : line))
  } catch (error) {
    return [String(error)]
  }
}

interface Outcome {
  folded: boolean
  /** Whether it ran to its end without the plugin. */
  finished: boolean
  fault?: { kind: 'invalid' | 'build' | 'output'; text: string }
}

async function compareRuns(plain: string, specialised: string): Promise<Omit<Outcome, 'folded'>> {
  const expected = await runBriefly(plain)
  const actual = await runBriefly(specialised)
  const finished = !expected.at(-1)?.startsWith('"threw"')
  const line = [...expected, undefined].findIndex((each, index) => each !== actual[index])
  if (line < 0) return { finished }
  const text = `Line ${line + 1} of the log is\n  ${actual[line]}\nand without the plugin\n  ${expected[line]}\n\n// ---- the specialised bundle\n${specialised}`
  return { finished, fault: { kind: 'output', text } }
}

async function compare(programs: Files[]): Promise<Outcome[]> {
  const folders = programs.map(project)
  const folding = new Set<string>()
  let stage: 'invalid' | 'build' = 'invalid'
  try {
    const plain = await bundleAll(folders)
    stage = 'build'
    const specialised = await bundleAll(folders, {
      report({ file, kind, folded, nested }) {
        if (kind === 'template' && folded.length > 0 && !nested) folding.add(dirname(file))
      },
    })
    const outcomes: Outcome[] = []
    for (const [index, folder] of folders.entries())
      outcomes.push({
        folded: folding.has(folder),
        ...(await compareRuns(plain[index], specialised[index])),
      })
    return outcomes
  } catch (error) {
    // One program fails the whole build, so each is tried alone.
    const failed: Outcome = {
      folded: false,
      finished: false,
      fault: { kind: stage, text: String(error) },
    }
    if (programs.length === 1) return [failed]
    const outcomes: Outcome[] = []
    for (const files of programs) outcomes.push(...(await compare([files])))
    return outcomes.some(({ fault }) => fault) ? outcomes : [failed, ...outcomes.slice(1)]
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true })
  }
}

async function explain(seed: number, fault: NonNullable<Outcome['fault']>) {
  const faultOf = async (files: Files) => (await compare([files]))[0].fault
  const fails = async (files: Files) => (await faultOf(files))?.kind === fault.kind
  const files = await shrink(program(seed), fails, fault.kind === 'invalid' ? 0 : SHRINKING_TIME)
  const text = (await faultOf(files))?.text ?? `It fails only in a build with others. ${fault.text}`
  const listing = Object.entries(files).map(([name, code]) => `// ---- ${name}\n${code}`)
  return abbreviate(`PROGRAM=${seed}\n${listing.join('\n')}\n\n${text}`)
}

it(
  'random programs do the same with the plugin and without',
  { timeout: 120_000 + 1000 * runs },
  async () => {
    const failures: number[] = []
    let folding = 0
    let finishing = 0
    for (let done = 0; done < runs && failures.length < MOST_FAILURES; done += BATCH) {
      const seeds = Array.from(
        { length: Math.min(BATCH, runs - done) },
        (_, index) => first + done + index,
      )
      const outcomes = await compare(seeds.map(program))
      for (const [index, { folded, finished, fault }] of outcomes.entries()) {
        if (folded) folding++
        if (finished) finishing++
        if (!fault || failures.length === MOST_FAILURES) continue
        failures.push(seeds[index])
        console.error(await explain(seeds[index], fault))
      }
      if ((done + BATCH) % 5000 === 0)
        console.log(`${done + BATCH} programs, of which ${folding} folded`)
    }
    expect(failures, 'the programs that are printed above').toEqual([])
    if (PROGRAM) return
    // Or else the comparison would prove nothing.
    expect(folding).toBeGreaterThan(runs / 2)
    expect(finishing).toBeGreaterThan(runs * 0.8)
  },
)
