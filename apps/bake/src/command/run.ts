import { DiecastError } from '@diecast/core'
import { reasonOf, usageError } from '../errors.js'
import { asFlag } from '../options/spelling.js'
import { targetOf } from '../options/target-of.js'
import { version } from '../version.js'
import { optionsOf, parseFlags, type Flags } from './arguments.js'
import { describeBackends, reportBackends } from './backends.js'
import { bakeJob } from './bake-job.js'
import { HELP } from './help.js'
import { planJobs } from './jobs.js'
import { describeFailure, describeSuccess, type Failure, type Success } from './report.js'

type Terminal = Pick<Console, 'log' | 'error'>

/** Runs the command, and returns its exit code: 1 if an input failed, 2 if the arguments are wrong. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    const flags = parseFlags(args)
    if (flags.help || flags.version) terminal.log(flags.help ? HELP : version())
    else if (flags['list-backends']) listBackends(flags, terminal)
    else return await bakeAll(flags, terminal)
    return 0
  } catch (cause) {
    const failure = { error: explain(cause) }
    terminal.error(describeFailure(failure))
    if (args.includes('--json')) terminal.log(JSON.stringify(failure, null, 2))
    return 2
  }
}

function listBackends({ inputs, backend, json }: Flags, terminal: Terminal): void {
  if (inputs.length > 0) {
    throw usageError(`--list-backends bakes nothing, so it takes no input such as ${inputs[0]}`)
  }
  const report = reportBackends(backend)
  terminal.log(json ? JSON.stringify(report, null, 2) : describeBackends(report))
}

async function bakeAll(flags: Flags, terminal: Terminal): Promise<number> {
  const target = targetOf(optionsOf(flags), asFlag)
  const jobs = planJobs(flags.inputs, flags.output)
  const files: (Success | Failure)[] = []
  for (const job of jobs) {
    const progress = jobs.length > 1 ? `[${files.length + 1}/${jobs.length}] ` : ''
    const report = await bakeJob(job, target).catch((cause) => ({
      input: job.input,
      error: explain(cause),
    }))
    files.push(report)
    if ('error' in report) terminal.error(describeFailure(report, progress))
    else if (!flags.json) terminal.log(describeSuccess(report, progress))
    else if (progress) terminal.error(describeSuccess(report, progress).split('\n')[0])
  }

  const failed = files.filter((report) => 'error' in report).length
  if (flags.json) terminal.log(JSON.stringify({ files }, null, 2))
  else if (jobs.length > 1) terminal.log(`Baked ${jobs.length - failed} of ${jobs.length}.`)
  return failed > 0 ? 1 : 0
}

function explain(error: unknown): Failure['error'] {
  if (error instanceof DiecastError) return { code: error.code, message: error.message }
  // Memory, the length of a string or the depth of the stack ran out.
  if (error instanceof RangeError) {
    return { code: 'too-large', message: `it is too large or too deeply nested (${error.message})` }
  }
  return { code: 'internal', message: `unexpected failure (${reasonOf(error)})` }
}
