import { callGlobal } from '../evaluate/globals.js'
import { isData, isPrimitive, sites, type Callable } from '../evaluate/values.js'
import { unwrap } from '../resolve/module.js'
import type { CallSite } from './calls.js'
import { isConstant, settle, type Folded } from './folded.js'
import type { Frame } from './frame.js'
import { madeAt } from './objects.js'
import type { FoldedMember } from './variables.js'
const READING_METHOD = /^(includes|indexOf|startsWith|endsWith|charCodeAt|toUpperCase|toLowerCase)$/

/** Works out a call of a standard function or method whose arguments are constant. */
export function foldBuiltIn(
  frame: Frame,
  { original, node, args }: CallSite,
  callee: FoldedMember,
): Folded {
  const { analysis } = frame
  if (!args?.every(({ known }) => known)) return { node, pure: false }
  const values = args.map(({ known }) => known!.value)
  const pure = args.every((arg) => arg.pure)

  if (callee.known?.value === Object.freeze && args.length === 1 && isData(values[0])) {
    // Only a literal that nothing else holds: freezing any other changes it for all who do.
    if (sites.get(values[0])?.node !== unwrap(original.arguments[0])) return { node, pure: false }
    const value = Object.freeze(
      Array.isArray(values[0]) ? [...(values[0] as unknown[])] : { ...values[0] },
    )
    analysis.followed.add(args[0].node)
    return settle(frame, node, { value }, pure && callee.pure)
  }

  const owner = callee.object && isConstant(callee.object) ? callee.object.known.value : undefined
  const searchable = typeof owner === 'string' || (Array.isArray(owner) && owner.every(isPrimitive))
  if (
    searchable &&
    READING_METHOD.test(callee.key ?? '') &&
    values.every(isPrimitive) &&
    callee.key! in Object(owner)
  ) {
    analysis.relyOn(owner)
    const method = (Object(owner) as Record<string, Callable>)[callee.key!]
    const exact = values.every((value) => typeof value !== 'bigint')
    return settle(frame, node, exact ? { value: method.apply(owner, values) } : undefined, pure)
  }

  const result = isConstant(callee) ? callGlobal(callee.known.value, values) : undefined
  if (!result) return { node, pure: false }
  analysis.relyOn(values[0], false)
  if (isPrimitive(result.value)) return settle(frame, node, result, pure)
  return madeAt(
    frame,
    original,
    node,
    result.value as object,
    args.map(({ node, pure }) => ({ node, pure })),
  )
}
