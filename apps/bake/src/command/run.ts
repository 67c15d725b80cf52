import { DiecastError } from '@diecast/core'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { bakeModel } from '../bake/bake-model.js'
import { reasonOf } from '../errors.js'
import { sizeOf } from '../glb.js'
import { readWholeFile } from '../read/find-file.js'
import { shapeFile, shapes } from '../read/shapes.js'
import { save } from '../write/save.js'
import { parseFlags, targetOf, type Flags } from './arguments.js'
import { describeBackends, reportBackends } from './backends.js'
import { HELP } from './help.js'
import { planJobs, type Job } from './jobs.js'
import { describeFailure, describeSuccess, type Failure, type Success } from './report.js'

type Terminal = Pick<Console, 'log' | 'error'>

/** Runs the command, and returns its exit code: 1 if a file failed, 2 if the arguments are wrong. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    const flags = parseFlags(args)
    if (flags.help || flags.version) terminal.log(flags.help ? HELP : version())
    else if (flags.backends) {
      const report = reportBackends(flags.backend)
      terminal.log(flags.json ? JSON.stringify(report, null, 2) : describeBackends(report))
    } else return await bakeAll(flags, terminal)
    return 0
  } catch (cause) {
    const failure = { error: explain(cause) }
    terminal.error(describeFailure(failure))
    if (args.includes('--json')) terminal.log(JSON.stringify(failure, null, 2))
    return 2
  }
}

async function bakeAll(flags: Flags, terminal: Terminal): Promise<number> {
  const target = targetOf(flags)
  const jobs = planJobs(flags.inputs, flags.output)
  const files: (Success | Failure)[] = []
  for (const job of jobs) {
    const progress = jobs.length > 1 ? `[${files.length + 1}/${jobs.length}] ` : ''
    const report = await bakeOne(job, target).catch((cause) => ({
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

async function bakeOne(
  { input, isShape, output }: Job,
  target: ReturnType<typeof targetOf>,
): Promise<Success> {
  const start = performance.now()
  if (!isShape && !extname(input) && !existsSync(input)) {
    const known = [...shapes.keys()].join(', ')
    throw new DiecastError(
      'unreadable-file',
      `there is no such file or shape; the shapes are ${known}`,
    )
  }
  const bytes = isShape ? await shapeFile(input, target) : readWholeFile(input, 'it')
  const { pieces, bytesBefore, vertices, triangles, notes } = await bakeModel(
    bytes,
    dirname(input),
    target,
  )
  await save(output, pieces)
  return {
    input,
    output,
    vertices,
    triangles,
    bytes: { before: bytesBefore, after: sizeOf(pieces) },
    milliseconds: Math.round(performance.now() - start),
    backend: [...new Set(Object.values(target.backend.chosen))].join(' + '),
    notes,
  }
}

function explain(error: unknown): Failure['error'] {
  if (error instanceof DiecastError) return { code: error.code, message: error.message }
  // Memory, the length of a string or the depth of the stack ran out.
  if (error instanceof RangeError) {
    return { code: 'too-large', message: `it is too large or too deeply nested (${error.message})` }
  }
  return { code: 'internal', message: `unexpected failure (${reasonOf(error)})` }
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}
