import { usageError } from '../errors.js'
import { version } from '../version.js'
import { parseFlags, type Flags } from './arguments.js'
import { describeBackends, reportBackends } from './backends.js'
import { bakeAll } from './bake-all.js'
import { describeFailure, explain } from './report.js'
import type { Terminal } from './terminal.js'

/** Runs the command, and returns its exit code: 1 if an input failed, 2 if the arguments are wrong. */
export async function run(args: string[], terminal: Terminal, workerScript?: URL): Promise<number> {
  try {
    const flags = parseFlags(args)
    if (flags.help) terminal.log((await import('./help.js')).HELP)
    else if (flags.version) terminal.log(version())
    else if (flags['list-backends']) listBackends(flags, terminal)
    else return await bakeAll(flags, terminal, workerScript)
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
