import * as t from '@babel/types'
import { lazyFunction } from '../evaluate/sandbox.js'
import { Hole, isData, isPrimitive, Namespace, sites } from '../evaluate/values.js'
import { unwrap } from '../resolve/module.js'
import { foldChildren, foldExpression } from './fold.js'
import type { Folded } from './folded.js'
import type { Frame } from './frame.js'
import { seesItsCall, staticKey } from './syntax.js'

/** A part of a literal, as its constant holds it. */
function partOf({ known, node }: Folded): unknown {
  const usable = known && !(known.value instanceof Namespace)
  return usable ? known.value : new Hole(t.isArrowFunctionExpression(unwrap(node)))
}

/** The result for a new, changeable object, which `site` makes out of `parts`. */
export function madeAt(
  frame: Frame,
  site: t.Node,
  node: t.Expression,
  value: object | undefined,
  parts: Folded[],
): Folded {
  const { analysis, module, mode } = frame
  if (!value) return { node, pure: false }
  const pure = parts.every((part) => part.pure)
  if (!frame.wanted || analysis.findings.escaped.has(site)) return { node, pure }
  sites.set(value, { node: site, module, shared: mode === 'probe' })
  analysis.hold(node, value)
  for (const part of parts)
    if (part.known && !(part.known.value instanceof Namespace)) analysis.followed.add(part.node)
  return { node, known: { value }, pure }
}

export function foldObject(frame: Frame, node: t.ObjectExpression): Folded {
  const parts: Folded[] = []
  let entries: [string, unknown][] | undefined = []
  const part = (expression: t.Node): Folded => {
    parts.push(foldExpression(frame, expression as t.Expression))
    return parts.at(-1)!
  }

  const properties = node.properties.map((property) => {
    if (t.isSpreadElement(property)) {
      const { known, node: argument } = part(property.argument)
      frame.analysis.relyOn(known?.value, false)
      if (known && isData(known.value)) entries?.push(...Object.entries(known.value))
      else if (!known || !isPrimitive(known.value) || typeof known.value === 'string')
        entries = undefined
      return { ...property, argument }
    }
    const key = property.computed && t.isObjectProperty(property) ? part(property.key) : undefined
    const name = key
      ? key.known
      : property.computed
        ? undefined
        : { value: staticKey(property.key) }
    // An accessor runs code, and `__proto__` sets the prototype.
    const plain = name && isPrimitive(name.value) && name.value !== '__proto__'
    if (!plain || (t.isObjectMethod(property) && property.kind !== 'method')) entries = undefined
    if (t.isObjectMethod(property)) {
      const method =
        frame.mode === 'probe' &&
        lazyFunction({ kind: 'plain', module: frame.module, node: property })
      entries?.push([String(name?.value), method || new Hole(!seesItsCall(property))])
      return foldChildren(frame, property)
    }
    const value = part(property.value)
    entries?.push([String(name?.value), partOf(value)])
    // Spelt out, the shorthand `{ __proto__ }` would set the prototype.
    const spelt = property.shorthand &&
      name?.value === '__proto__' && { key: t.stringLiteral('__proto__'), computed: true }
    return { ...property, key: key?.node ?? property.key, value: value.node, ...spelt }
  })
  return madeAt(frame, node, { ...node, properties }, entries && Object.fromEntries(entries), parts)
}

export function foldArray(frame: Frame, node: t.ArrayExpression): Folded {
  const parts: Folded[] = []
  let items: unknown[] | undefined = []
  const elements = node.elements.map((element) => {
    if (!element) return ((items = undefined), element)
    const part = foldExpression(frame, t.isSpreadElement(element) ? element.argument : element)
    parts.push(part)
    if (!t.isSpreadElement(element)) return (items?.push(partOf(part)), part.node)
    frame.analysis.relyOn(part.known?.value, false)
    items = Array.isArray(part.known?.value) ? items?.concat(part.known.value) : undefined
    return { ...element, argument: part.node }
  })
  return madeAt(frame, node, { ...node, elements }, items, parts)
}
