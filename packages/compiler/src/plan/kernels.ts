import type { CallReport } from '../host.js'
import type { KernelBackend } from '../modules/kernel-backends.js'
import { placeOf } from '../modules/places.js'
import type { Program } from '../modules/program.js'
import type { Job } from '../pipeline.js'
import { programsFor, type KernelVerdict } from '../specialise/kernels.js'
import { foldRootArguments } from '../specialise/root-call.js'
import { evaluateCall } from './markers.js'
import type { Outcome } from './outcome.js'

/** Gives a call of `onWasm` or its kin its programs as an argument, where it can have no copy. */
export function addPrograms(job: Job, { name, target, takes }: KernelBackend): Outcome {
  const { call, module } = job
  const outcome = evaluateCall(job, { call, kind: 'template', name }, (frame) => {
    const [table] = foldRootArguments(frame, call).known
    const programs = programsFor(frame, table.value, target, call)
    const { kernels } = frame.run
    if (!programs) return { kernels, reason: 'argument 1 is not constant' }
    const hidesMath = module.variables.has('Math') || module.innerNames.has('Math')
    const text = hidesMath ? `((Math) => (${programs}))(globalThis.Math)` : programs
    const added = `${', void 0'.repeat(takes - call.arguments.length)}, ${text}`
    return { kernels, added, folded: ['its kernels'] }
  })
  const { reason, kernels = [{ name: 'the table of kernels', target, reason }] } = outcome
  return { ...outcome, kernels }
}

/** The verdicts that users care for. Any kernel runs on `scalar`. */
export function verdictsOf({ kernels = [], rewrite, added }: Outcome): KernelVerdict[] {
  const isUsed = rewrite !== undefined || added !== undefined
  return kernels.filter(({ target, reason }) => target !== 'scalar' && (isUsed || reason))
}

export function kernelReports(program: Program, outcome: Outcome, nested: boolean): CallReport[] {
  return verdictsOf(outcome).map(({ name, target, reason, at = outcome.call }) => ({
    ...placeOf(program, at),
    kind: 'template',
    name,
    target: target as CallReport['target'],
    folded: reason ? [] : [`the kernel, for ${target}`],
    reason,
    nested,
  }))
}
