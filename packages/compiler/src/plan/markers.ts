import { Links } from '../emit/links.js'
import { literalFor, type Job } from '../pipeline.js'
import { foldExpression } from '../specialise/expressions.js'
import { attempt, Findings, Unsupported, type Frame } from '../specialise/frame.js'
import { nameOf } from '../specialise/inlining.js'
import { callConstexpr } from '../specialise/markers.js'
import { describe, foldRootArguments } from '../specialise/root-call.js'
import type { Closure } from '../specialise/values.js'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import type { Outcome } from './outcome.js'
import { describeArguments } from './report.js'

/** Evaluates a call of the user's that gets no copy. */
export function evaluateCall(
  job: Job,
  head: Pick<Outcome, 'call' | 'kind' | 'name'>,
  work: (frame: Frame) => Partial<Outcome>,
): Outcome {
  const { world, hidden, module, call } = job
  const links = new Links(world.program, hidden, module)
  try {
    const result = attempt(
      world,
      module,
      new Findings(),
      { now: call, canName: (variable, assigns) => links.find(variable, assigns) !== undefined },
      (frame) => ({
        ...work(frame),
        failure: frame.run.failures[0],
      }),
    )
    return { ...head, folded: [], ...result }
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error
    return { ...head, folded: [], reason: error.message }
  }
}

/** Runs the user's call of a `constexpr`. */
export function compileConstexpr(job: Job, closure: Closure): Outcome {
  const { call } = job
  return evaluateCall(job, { call, kind: 'constexpr', name: nameOf(closure) }, (frame) => {
    if (call.type === 'NewExpression') return { reason: 'it is called with new' }
    const args = foldRootArguments(frame, call)
    const { reasons } = describeArguments(frame, args, closure)
    const effect = args.known.findIndex(({ code }) => !isPure(code))
    const callee = { value: closure, code: b.literal(0) }
    const result = callConstexpr(frame, { node: call, callee, args }, closure)
    if ('reason' in result) return { reason: reasons.join('; ') || result.reason }
    if (effect >= 0) return { reason: `argument ${effect + 1} has side effects` }
    const rewrite = result.isWritten ? literalFor(job, result.code) : undefined
    const reason = rewrite
      ? undefined
      : 'its result has a function, an instance or a shared object in it'
    return { rewrite, isPure: true, folded: [`the result, ${describe(result.value)}`], reason }
  })
}

/** Decides the user's own `staticAssert`. */
export function compileAssertion(job: Job): Outcome {
  const { call } = job
  return evaluateCall(job, { call, kind: 'assertion', name: 'staticAssert' }, (frame) => {
    const { code } = foldExpression(frame, call)
    return b.isLiteral(code) ? { rewrite: literalFor(job, code) } : {}
  })
}
