import type * as t from '@babel/types'
import type { Constants } from '../kernel/translate/frame.js'
import { usesOf } from '../modules/references.js'
import * as b from '../syntax/build.js'
import { isTopLevel, notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isCall, isFunction, isMember, staticKey } from '../syntax/walk.js'
import { globalValue } from './built-ins.js'
import { runConstexpr } from './constexpr.js'
import { Site, type Frame } from './frame.js'
import { propertyOf } from './members.js'
import { keysOf } from './objects.js'
import { UNKNOWN } from './values.js'
import { definedValue, valueOfVariable } from './variables.js'
import { declarationOf, type World } from './world.js'

/** What a kernel's body may take to be constant. */
export function constantsIn(frame: Frame): Constants {
  const { run } = frame
  return {
    variable({ frame: { scope } }, node) {
      const variable = sourceVariable(node)
      if (variable) return valueOfVariable({ run, scope }, variable, node)
      return definedValue(frame, node)?.value ?? globalValue((node as t.Identifier).name)
    },
    property(value, key, where) {
      const found = propertyOf(frame, value, key, where)
      return found.getter ? UNKNOWN : found.value
    },
    keys: (value, where) => keysOf(run, value, where),
    table: (node) => tableIn(frame, sourceVariable(node)!),
    defined: (node) => definedValue(frame, node)?.value,
  }
}

/**
 * The numbers in a top-level array that the interpreter does not follow, such as a typed one. Its
 * initialiser is run as a `constexpr` is, and the build must do nothing with it but read it.
 */
function tableIn(frame: Frame, named: SourceVariable): number[] | undefined {
  const { world } = frame.run
  const target = named.kind === 'import' ? world.targetOf(named) : { variable: named }
  const variable = target && 'variable' in target ? target.variable : undefined
  const declarator = variable && isTopLevel(variable) ? declarationOf(variable) : undefined
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier')
    return undefined
  const uses = usesOf(world.program, world.census, world.caller, variable!)
  if (!Array.isArray(uses) || !uses.every(({ node }) => onlyReads(world, node, new Set())))
    return undefined

  const init = declarator.init!
  const node = b.at(b.arrow([], [b.returning(init)]), init)
  const closure = {
    kind: 'closure',
    node,
    frame: { module: variable!.module, site: new Site() },
  } as const
  const outcome = runConstexpr(frame, b.at(b.call(node, []), init), closure, [])
  const list =
    'literal' in outcome && isCall(outcome.literal) ? outcome.literal.arguments[0] : undefined
  const items = list?.type === 'ArrayExpression' ? list.elements.map(numberIn) : undefined
  return items?.every((each) => each !== undefined) ? items : undefined
}

/** The reverse of `literal`, for a number. */
function numberIn(node: t.Node | null): number | undefined {
  if (node?.type === 'NumericLiteral') return node.value
  if (node?.type === 'BinaryExpression') return numberIn(node.left)! / 0
  const size = node?.type === 'UnaryExpression' && node.operator === '-' && numberIn(node.argument)
  return typeof size === 'number' ? -size : undefined
}

function onlyReads(world: World, use: t.Node, seen: Set<SourceVariable>): boolean {
  const parent = notes(use).parent!
  if (parent.type === 'ForOfStatement' || parent.type === 'SpreadElement') return true
  if (isMember(parent) && parent.object === use) {
    const isItem = parent.computed && parent.property.type !== 'StringLiteral'
    const isCalled = (notes(parent).parent as t.CallExpression).callee === parent
    return (isItem || staticKey(parent) === 'length') && !notes(parent).role && !isCalled
  }
  if (
    parent.type !== 'CallExpression' ||
    parent.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return false
  const callee = sourceVariable(parent.callee)
  const value = callee && world.lookUp(callee, use).value
  const fn = value?.kind === 'closure' && isFunction(value.node) ? value.node : undefined
  const parameter = sourceVariable(fn?.params[parent.arguments.indexOf(use as t.Expression)])
  if (!parameter || notes(fn!).argumentList) return false
  if (seen.size === seen.add(parameter).size) return true
  return parameter.references.every((each) => onlyReads(world, each, seen))
}
