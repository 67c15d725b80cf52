import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { contains } from '../syntax/walk.js'
import { coreName, typeOfBuiltIn } from './built-ins.js'
import type { CallSite } from './calls.js'
import { canFollow, tried } from './closure-calls.js'
import { Restart, type Frame } from './frame.js'
import { hasWritten, mark, reachableFrom, use } from './heap.js'
import { inline } from './inlining.js'
import { readMember } from './members.js'
import { define, freeze, keysOf, newObject } from './objects.js'
import { listOf } from './patterns.js'
import { primitiveTypeOf, UNKNOWN, type Closure, type Folded, type Value } from './values.js'
import { findCell, readVariable, settle } from './variables.js'

// A constexpr that cannot be run, as some of its arguments are not known, is folded as any function
// is. What it has made is then written again as frozen literals, which pruning takes apart if only
// their properties are read. Parts that cannot be followed are frozen at run time.

/** Folds a call of a constexpr whose arguments are partly known, if that can be done. */
export function foldPartly(frame: Frame, site: CallSite, marked: Closure): Folded | undefined {
  const { run } = frame
  const { node, callee, args } = site
  const values = args.known.map(({ value }) => value)
  const isWanted =
    frame.scope && values.some(isPartlyUnknown) && values.some(({ kind }) => kind !== 'unknown')
  if (!isWanted || !canFold(frame, marked)) return undefined

  const closure = { ...marked, marker: undefined }
  const [fork, closures] = [mark(run), run.closures.length]
  const result = tried(frame, closure, () => inline(frame, node, closure, args))
  const freezer = new Freezer(frame, node, marked, fork.time)
  const made = b.temporary('result')
  const frozen = freezer.freeze(result.value, () => b.reference(made))
  const isSeen = freezer.copied.size > 0 && hasWritten(run, fork)
  if (isSeen || !freezer.isFaithful(run.closures.slice(closures))) {
    run.findings.opaque.set(marked.node, 'other code could see its result before it is frozen')
    throw new Restart()
  }
  run.constexprs++
  const finish = b.arrow([b.reference(made, 'declare')], [b.returning(frozen.code)])
  const code = frozen.code.type === 'Identifier' ? result.code : b.call(finish, [result.code])
  return settle(frame, frozen.value, after([callee.code], code), node)
}

function isPartlyUnknown(value: Value): boolean {
  const isUnknown = (each?: Value): boolean => each?.kind === 'unknown' && each.type !== 'function'
  return (
    isUnknown(value) ||
    [...reachableFrom(value)].some(
      (each) =>
        each.kind === 'object' && [...each.cells.values()].some((cell) => isUnknown(cell.value)),
    )
  )
}

function canFold(frame: Frame, closure: Closure): boolean {
  const fn = closure.node as t.Function
  for (let call = frame.calls; call; call = call.outer) if (call.closure.node === fn) return false
  const isPlain = !fn.async && !fn.generator && !notes(fn).receiver
  return isPlain && canFollow(frame, closure) && !frame.run.findings.shared.has(fn)
}

/** Writes code that gives a deeply frozen equal of a value. */
class Freezer {
  /** The objects that the call has made, and that frozen copies now stand for. */
  readonly copied = new Set<Value>()
  #holdsClosure = false
  #hasFailed = false

  constructor(
    private readonly frame: Frame,
    private readonly call: t.Node,
    private readonly constexpr: Closure,
    /** When the call began. */
    private readonly start: number,
  ) {}

  freeze(value: Value, code: () => t.Expression): Folded {
    const { frame, call } = this
    this.#holdsClosure ||= [...reachableFrom(value)].some(({ kind }) => kind === 'closure')
    if (isFinal(value, new Set())) return { value, code: code() }
    const isFresh = value.kind === 'object' && !value.escaped && value.keys.born > this.start
    const keys = isFresh && !value.keys.owner && keysOf(frame.run, value, call)
    if (!keys) return this.#atRunTime({ value, code: code() })
    this.#hasFailed ||= this.copied.has(value)
    if (this.#hasFailed) return { value: UNKNOWN, code: code() }
    this.copied.add(value)

    const parts = keys.map((key) => {
      const read = (): Folded => readMember(frame, { value, code: code() }, key, call)
      return this.freeze(read().value, () => read().code)
    })
    const copy = value.shape === 'array' ? listOf(frame, call, parts) : this.#object(keys, parts)
    if (copy.value.kind === 'object') freeze(Object.assign(copy.value, { given: true }))
    return { value: copy.value, code: b.frozen(copy.code, frame.origin) }
  }

  /** Whether no code could tell the copies from the objects, given the closures that the call made. */
  isFaithful(closures: readonly Closure[]): boolean {
    const seesOriginal = ({ node, frame }: Closure): boolean =>
      contains(node, (each) => {
        const variable = sourceVariable(each)
        const held = variable && findCell(frame.scope, variable)?.value
        return held && [...reachableFrom(held)].some((part) => this.copied.has(part))
      })
    const live = closures.filter(({ slot }) => !slot || this.#holdsClosure)
    const isLoose = [...this.copied].some((each) => each.kind === 'object' && each.escaped)
    return !this.#hasFailed && !isLoose && !live.some(seesOriginal)
  }

  #object(keys: readonly string[], parts: readonly Folded[]): Folded {
    const { frame, call } = this
    const value = newObject(frame, call, 'plain')
    keys.forEach((key, i) => define(frame.run, value, key, parts[i].value, call))
    return { value, code: b.object(keys.map((key, i) => b.property(key, parts[i].code))) }
  }

  /** `constexpr((value) => value)(part)`, with the marker that the function was defined with. */
  #atRunTime(part: Folded): Folded {
    const { frame, call, constexpr } = this
    const { callee } = notes(constexpr.node).parent as Partial<t.CallExpression>
    const marker = callee?.type === 'Identifier' ? readVariable(frame, callee) : undefined
    if (!marker || coreName(marker.value) !== 'constexpr' || notes(marker.code).blocked) {
      this.#hasFailed = true
      return part
    }
    const value = b.temporary('value')
    const identity = b.arrow([b.reference(value, 'declare')], [b.returning(b.reference(value))])
    const code = b.call(b.call(marker.code, [identity]), [use(frame, part, call)])
    return { value: UNKNOWN, code }
  }
}

/** Whether freezing a value deeply would change nothing. */
function isFinal(value: Value, seen: Set<Value>): boolean {
  if (value.kind === 'unknown') return value.type === 'function' || !!primitiveTypeOf(value)
  if (value.kind === 'built-in') return typeOfBuiltIn(value) === 'function'
  if (value.kind !== 'object') return value.kind !== 'namespace'
  if (value.shape === 'class' || seen.has(value)) return true
  seen.add(value)
  return (
    value.keys.frozen === true &&
    !value.hasSymbols &&
    value.keys.value?.kind === 'primitive' &&
    [...value.cells.values()].every((cell) => cell.value && isFinal(cell.value, seen))
  )
}
