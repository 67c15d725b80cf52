import { bakeInput, type Baked } from '../bake-input.js'
import { usageError } from '../errors.js'
import type { BakeOptions } from '../options/bake-options.js'
import { asFlag } from '../options/spelling.js'
import { targetOf } from '../options/target-of.js'
import { optionsOf, type Flags } from './arguments.js'
import { planJobs, STANDARD_OUTPUT, type Job } from './jobs.js'
import { Progress } from './progress.js'
import { explain, type Failure, type Success } from './report.js'
import { save, unwritable } from './save.js'
import type { Terminal } from './terminal.js'

/** Bakes every input, and returns the exit code. Without a `workerScript` it starts no thread. */
export async function bakeAll(
  flags: Flags,
  terminal: Terminal,
  workerScript?: URL,
): Promise<number> {
  const options = optionsOf(flags)
  const target = targetOf(options, asFlag)
  const jobs = await planJobs(flags.inputs, flags.output)
  const piped = flags.output === STANDARD_OUTPUT
  if (piped && flags.json) throw usageError('--json and --output - both need standard output')
  if (piped && !terminal.write) {
    throw usageError('--output - would print a GLB on the screen; pipe it, or name a file')
  }

  const progress = new Progress(jobs.length, flags.json ?? false, {
    log: (line) => (piped ? terminal.error(line) : terminal.log(line)),
    error: (line) => terminal.error(line),
  })
  const work = async (i: number, bake: (input: string) => Promise<Baked>): Promise<void> =>
    progress.add(i, await runJob(jobs[i], bake, terminal))

  const inputs = jobs.map(({ input }) => input)
  const threaded =
    jobs.length > 1 &&
    workerScript &&
    (await (
      await import('../threads/in-threads.js')
    ).inThreads(inputs, workerScript, options as BakeOptions, work))
  if (!threaded) for (const i of jobs.keys()) await work(i, (input) => bakeInput(input, target))
  return progress.finish()
}

async function runJob(
  { input, output, problem }: Job,
  bake: (input: string) => Promise<Baked>,
  terminal: Terminal,
): Promise<Success | Failure> {
  try {
    if (problem) throw problem
    const { pieces, report } = await bake(input)
    const start = performance.now()
    await (output === STANDARD_OUTPUT ? pipe(pieces, terminal) : save(output, pieces))
    const milliseconds = report.milliseconds + Math.round(performance.now() - start)
    return { input, output, ...report, milliseconds }
  } catch (cause) {
    return { input, error: explain(cause) }
  }
}

async function pipe(pieces: readonly Uint8Array[], terminal: Terminal): Promise<void> {
  try {
    for (const piece of pieces) await terminal.write!(piece)
  } catch (cause) {
    throw unwritable('standard output', cause)
  }
}
