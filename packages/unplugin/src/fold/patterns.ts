import * as t from '@babel/types'
import { readProperty } from '../evaluate/operators.js'
import { exportedValue } from '../evaluate/top-level.js'
import { isData, isPrimitive, Namespace, sites, type Known } from '../evaluate/values.js'
import { isStable, variables } from '../resolve/module.js'
import { bindPattern, fold, foldExpression, rebuildIn } from './fold.js'
import { maybe, type Frame } from './frame.js'
import { staticKey } from './syntax.js'

export interface Bound {
  readonly node: t.Node
  /** Whether binding it can neither throw nor run code. */
  readonly pure: boolean
  /** Whether each object in the value is followed into the variable that takes it. */
  readonly followed: boolean
}

/** Binds a pattern by the rule for its kind. */
export function patternRule(frame: Frame, pattern: t.Node, known: Known | undefined): Bound {
  if (t.isIdentifier(pattern)) {
    const binding = variables.get(pattern)
    const followed = Boolean(binding && isStable(binding))
    if (binding && known && followed) {
      frame.locals.set(binding, known)
      frame.analysis.hold(binding, known.value, (frame.stack.at(-1) ?? frame.analysis).variables)
    }
    return {
      node: fold(frame, pattern),
      pure: true,
      followed: followed || isPrimitive(known?.value),
    }
  }
  if (known && t.isAssignmentPattern(pattern)) return bindDefault(frame, pattern, known)
  if (
    known &&
    t.isObjectPattern(pattern) &&
    (isData(known.value) || known.value instanceof Namespace)
  ) {
    return bindParts(frame, pattern, pattern.properties, known.value)
  }
  if (known && t.isArrayPattern(pattern) && isData(known.value) && Array.isArray(known.value)) {
    return bindParts(frame, pattern, pattern.elements, known.value)
  }
  return { node: fold(maybe(frame), pattern), pure: false, followed: false }
}

function bindDefault(frame: Frame, pattern: t.AssignmentPattern, known: Known): Bound {
  if (known.value !== undefined && frame.mode === 'copy')
    return bindPattern(frame, pattern.left, known)
  const used = known.value === undefined
  const fallback = foldExpression(used ? frame : maybe(frame), pattern.right)
  const left = bindPattern(frame, pattern.left, used ? fallback.known : known)
  if (used && fallback.known && left.followed) frame.analysis.followed.add(fallback.node)
  const node = rebuildIn(frame, pattern, (_, key) => (key === 'left' ? left.node : fallback.node))
  return { node, pure: left.pure && (!used || fallback.pure), followed: used || left.followed }
}

function bindParts(
  frame: Frame,
  pattern: t.Node,
  parts: (t.Node | null)[],
  owner: Record<string, unknown> | Namespace,
): Bound {
  const { analysis } = frame
  const taken = new Set<string>()
  let pure = true
  let followed = true
  let keysKnown = true
  const bind = (target: t.Node, known: Known | undefined): t.Node => {
    const bound = bindPattern(frame, target, known)
    pure &&= bound.pure
    followed &&= bound.followed
    return bound.node
  }
  const read = (key: string): Known | undefined => {
    taken.add(key)
    return owner instanceof Namespace
      ? exportedValue(analysis, owner, key)
      : readProperty(owner, key)
  }
  analysis.relyOn(owner, false)

  const node = rebuildIn(frame, pattern, (part) => {
    if (t.isRestElement(part)) {
      const usable = keysKnown && isData(owner) && !analysis.findings.escaped.has(part)
      const left = Object.entries(owner).filter(([key]) => !taken.has(key))
      const value = t.isArrayPattern(pattern)
        ? (owner as unknown as unknown[]).slice(parts.indexOf(part))
        : Object.fromEntries(left)
      sites.set(value, { node: part, module: frame.module, shared: frame.mode === 'probe' })
      const argument = bind(part.argument, usable ? { value } : undefined)
      followed &&= usable
      return rebuildIn(frame, part, () => argument)
    }
    if (!t.isObjectProperty(part)) return bind(part, read(`${parts.indexOf(part)}`))
    const key = part.computed ? foldExpression(frame, part.key as t.Expression) : undefined
    const name = key ? key.known : { value: staticKey(part.key) }
    if (!name || !isPrimitive(name.value) || key?.pure === false)
      keysKnown = pure = followed = false
    const value = bind(
      part.value,
      name && isPrimitive(name.value) ? read(String(name.value)) : undefined,
    )
    return { ...part, key: key?.node ?? part.key, value: value as t.PatternLike }
  })
  return { node, pure, followed: followed && !(owner instanceof Namespace) }
}
