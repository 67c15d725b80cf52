import type { Binding } from '@babel/traverse'
import * as t from '@babel/types'
import { exportedValue, topLevelValue } from '../evaluate/top-level.js'
import { isData, Namespace, partsOf, sites, sitesIn } from '../evaluate/values.js'
import { exportedName, exportsOf } from '../resolve/exports.js'
import {
  isTopLevel,
  isTypeWrapper,
  targets,
  unwrap,
  variables,
  type Module,
} from '../resolve/module.js'
import type { Analysis, Holdings } from './analysis.js'
import { ignoresThis } from './calls.js'
import { walk } from './syntax.js'

/** Array methods that neither change the array nor hand it on, but to a callback's later parameters. */
const READING =
  /^(at|concat|every|filter|find|findIndex|flatMap|forEach|includes|indexOf|join|map|reduce|slice|some)$/

/** Follows each constant object through folded code, and notes those that it could change. */
export function findEscapes(
  analysis: Analysis,
  module: Module,
  root: t.Node,
  locals: Holdings,
): void {
  const anyShared = [...analysis.relied.values()].some(({ shared }) => shared)
  const valuesOf = (binding: Binding): unknown[] => {
    if (!binding.path || !isTopLevel(binding)) return locals.get(binding) ?? []
    // A copy may name a variable of another module, which is a function and so holds nothing.
    const own = binding.scope === module.scope
    return anyShared && own ? [topLevelValue(analysis, module, binding)?.value] : []
  }
  walk(root, (node, ancestors) => {
    if (targets.has(node) || t.isImportDeclaration(node)) return !t.isImportDeclaration(node)
    const binding = variables.get(node)
    // By its variable too: folding may not have known the value at this place.
    const values = new Set([
      ...(analysis.holdings.get(node) ?? []),
      ...(binding ? valuesOf(binding) : []),
    ])
    for (const value of values) follow(analysis, module, value, [...ancestors, node])
    return true
  })
}

/** `chain` ends at an expression whose value may be `value`. */
function follow(analysis: Analysis, module: Module, value: unknown, chain: t.Node[]): void {
  if (!(value instanceof Namespace) && sitesIn(value).length === 0) return
  const node = chain.at(-1)!
  const outer = chain.slice(0, -1)
  const parent = outer.at(-1)
  if (analysis.followed.has(node) || !parent || onlyLooksAt(parent, node)) return
  const escape = (what: unknown): void => {
    if (what instanceof Namespace)
      childrenOf(analysis, what).forEach((child) => analysis.escape(child, node))
    else analysis.escape(what, node)
  }

  if (passesOn(parent, node)) return follow(analysis, module, value, outer)
  if (
    (t.isMemberExpression(parent) || t.isOptionalMemberExpression(parent)) &&
    parent.object === node
  ) {
    const { property, computed } = parent
    const literal = t.isStringLiteral(property) || t.isNumericLiteral(property)
    const key = computed
      ? literal
        ? String(property.value)
        : undefined
      : (property as t.Identifier).name
    const children = childrenOf(analysis, value, key)
    if (targets.has(parent)) return sites.has(value as object) ? escape(value) : undefined
    const call = callOn(outer)
    if (!call) return children.forEach((child) => follow(analysis, module, child, outer))
    if (value instanceof Namespace) return undefined
    if (!Array.isArray(value))
      return children.length > 0 && children.every(ignoresThis) ? undefined : escape(value)
    return READING.test(key ?? '') && hidesArray(key!, call) ? value.forEach(escape) : escape(value)
  }
  if (copiesParts(outer, node)) return childrenOf(analysis, value).forEach(escape)
  if (!keptAtTopLevel(analysis, module, value, outer)) escape(value)
}

function childrenOf(analysis: Analysis, value: unknown, key?: string): unknown[] {
  if (isData(value))
    return key === undefined ? Object.values(value) : Object.hasOwn(value, key) ? [value[key]] : []
  if (!(value instanceof Namespace) || !value.module) return []
  if (key !== undefined) return [exportedValue(analysis, value, key)?.value]
  const modules = new Set([value.module])
  for (const each of modules) {
    for (const star of exportsOf(each).stars)
      modules.add(analysis.program.imported(each, star) ?? each)
  }
  const names = [...modules].flatMap((each) => [...exportsOf(each).named.keys()])
  return names.map((name) => exportedValue(analysis, value, name)?.value)
}

function onlyLooksAt(parent: t.Node, node: t.Node): boolean {
  if (t.isBinaryExpression(parent))
    return /^[!=]==$/.test(parent.operator) || (parent.operator === 'in' && parent.right === node)
  if (t.isUnaryExpression(parent)) return /^(!|typeof|void)$/.test(parent.operator)
  if (t.isCallExpression(parent) && t.isMemberExpression(parent.callee) && parent.callee !== node) {
    const isGlobal =
      variables.get(parent.callee.object) === null || !variables.has(parent.callee.object)
    const names = ['Object.keys', 'Object.hasOwn', 'Array.isArray']
    return (
      isGlobal &&
      parent.arguments[0] === node &&
      names.some((name) => t.matchesPattern(parent.callee, name))
    )
  }
  const tests =
    (parent as t.IfStatement).test === node || (t.isForInStatement(parent) && parent.right === node)
  // The files that import an export are checked on their own.
  return (
    tests ||
    t.isExpressionStatement(parent) ||
    t.isExportSpecifier(parent) ||
    t.isExportDefaultDeclaration(parent)
  )
}

function passesOn(parent: t.Node, node: t.Node): boolean {
  if (t.isSequenceExpression(parent)) return parent.expressions.at(-1) === node
  return isTypeWrapper(parent) || t.isLogicalExpression(parent) || t.isConditionalExpression(parent)
}

/** The call or tagged template that the member at the end of `chain` is the callee of. */
function callOn(chain: t.Node[]): t.Node | undefined {
  const user = chain.slice(0, -1).findLast((each) => !isTypeWrapper(each)) as
    (t.Node & { callee?: t.Node; tag?: t.Node }) | undefined
  const callee = user?.callee ?? user?.tag
  return callee && unwrap(callee) === chain.at(-1) ? user : undefined
}

function hidesArray(method: string, call: t.Node): boolean {
  if (/^(at|concat|includes|indexOf|join|slice)$/.test(method)) return true
  const [callback] = (call as t.CallExpression).arguments ?? []
  const most = method === 'reduce' ? 3 : 2
  return (
    t.isArrowFunctionExpression(callback) &&
    callback.params.length <= most &&
    !callback.params.some((p) => t.isRestElement(p))
  )
}

function copiesParts(outer: t.Node[], node: t.Node): boolean {
  const parent = outer.at(-1)
  if (t.isVariableDeclarator(parent))
    return t.isObjectPattern(parent.id) || t.isArrayPattern(parent.id)
  return t.isSpreadElement(parent) || (t.isForOfStatement(parent) && parent.right === node)
}

/** Whether it goes into a private top-level constant, which is followed in its turn. */
function keptAtTopLevel(
  analysis: Analysis,
  module: Module,
  value: unknown,
  outer: t.Node[],
): boolean {
  const nests = (each: t.Node): boolean =>
    isTypeWrapper(each) ||
    t.isObjectExpression(each) ||
    t.isArrayExpression(each) ||
    t.isObjectProperty(each)
  const holder = outer.findLast((each) => !nests(each))
  const binding = t.isVariableDeclarator(holder) ? variables.get(holder.id) : undefined
  if (!binding?.path || !isTopLevel(binding) || exportedName(module, binding) !== undefined)
    return false
  return partsOf(topLevelValue(analysis, module, binding)?.value).has(value)
}
