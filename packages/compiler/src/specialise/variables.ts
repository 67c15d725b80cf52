import type * as t from '@babel/types'
import { mayBeUsedEarly } from '../lower/timing.js'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import {
  isTopLevel,
  notes,
  sourceVariable,
  type SourceVariable,
  type Variable,
} from '../syntax/notes.js'
import { isMember, staticKey, walk } from '../syntax/walk.js'
import { coreName, globalValue, isEverywhere } from './built-ins.js'
import type { Frame, Scope } from './frame.js'
import { escape, initialise, lose, newCell, read, write } from './heap.js'
import { primitive, union, UNKNOWN, type Cell, type Folded, type Value } from './values.js'

/** Globals that each file has its own of. */
const PER_FILE = /^(require|module|exports|__dirname|__filename|__non_webpack_require__)$/

/** From this length on, a string that has a name is not written out again. */
const LONG_TEXT = 64

/** Enters the scope that a node opens, with a new residual variable for each of the source's. */
export function openScope(frame: Frame, node: t.Node, variables = notes(node).declares): Frame {
  if (!variables && frame.scope) return frame
  const cells = new Map<Variable, Cell>()
  for (const variable of variables ?? []) {
    const cell = newCell(frame.run, frame.site, variable)
    const keepsKind = /^(const|this|arguments|private)$/.test(variable.kind)
    cell.variable = { name: variable.name, kind: keepsKind ? variable.kind : 'let' }
    // It would come to this anyway, after one more attempt.
    if (variable.assignedInClosure) frame.site.volatile.set(variable, node)
    cells.set(variable, cell)
  }
  return { ...frame, scope: { cells, outer: frame.scope } }
}

export function findCell(from: Scope | undefined, variable: Variable): Cell | undefined {
  for (let scope = from; scope; scope = scope.outer) {
    const cell = scope.cells.get(variable)
    if (cell) return cell
  }
  return undefined
}

/** Runs a variable's declaration, and returns the residual variable. */
export function declareVariable(
  { run, scope }: Frame,
  variable: SourceVariable,
  value: Value,
  where: t.Node,
): Variable {
  const cell = findCell(scope, variable)!
  const early = mayBeUsedEarly(variable)
  initialise(run, cell, value, where, early)
  cell.frozen = !variable.reassigned && !early && variable.kind !== 'var'
  return cell.variable!
}

export function localReference(
  frame: Frame,
  variable: Variable,
  role?: 'write' | 'update',
): t.Expression {
  const node: t.Expression =
    variable.kind === 'this'
      ? b.noted({ type: 'ThisExpression' }, { variable })
      : b.reference(variable, role)
  return b.noted(node, { origin: frame.origin })
}

function canName({ run }: Frame, variable: SourceVariable, assigns = false): boolean {
  return run.options.canName?.(variable, assigns) ?? true
}

/** Names a variable that is outside the code being folded. */
function outerReference(
  frame: Frame,
  variable: SourceVariable,
  role?: 'write' | 'update',
): t.Identifier {
  const where = isTopLevel(variable) ? 'its module' : 'the function around it'
  const blocked = canName(frame, variable, role !== undefined)
    ? undefined
    : `${variable.name}, which is private to ${where}`
  return b.noted(b.reference(variable, role), { origin: frame.origin, blocked })
}

/** The result of an expression, written as a literal or a name where the value has one. */
export function settle(frame: Frame, value: Value, code: t.Expression, source: t.Node): Folded {
  const written = writtenValue(frame, value)
  return { value, code: written ? after([code], b.at(written, source)) : b.at(code, source) }
}

export function writtenValue(frame: Frame, value: Value): t.Expression | undefined {
  if (value.kind === 'primitive') return b.literal(value.value)
  if (value.kind === 'built-in')
    return coreName(value)
      ? undefined
      : b.noted(b.builtInPath(value.path), { origin: frame.origin })
  const home = value.kind === 'object' || value.kind === 'closure' ? value.home : undefined
  if (!home || !canName(frame, home)) return undefined
  return b.noted(outerReference(frame, home), { pure: true, stable: true })
}

export function constant(value: unknown, source: t.Node, given?: boolean): Folded {
  return { value: primitive(value, given), code: b.at(b.literal(value), source) }
}

/** What a variable holds for code in a scope. */
export function valueOfVariable(
  { run, scope }: Pick<Frame, 'run' | 'scope'>,
  variable: SourceVariable,
  where: t.Node,
): Value {
  const cell = findCell(scope, variable)
  if (cell) return read(run, cell, where) ?? UNKNOWN
  const own = run.selves.find(([self]) => self === variable)
  if (own) return own[1]
  const { value, ready } = run.world.lookUp(variable, run.options.now)
  return ready ? value : union([value, UNKNOWN])
}

export function readVariable(frame: Frame, node: t.Identifier | t.ThisExpression): Folded {
  const variable = sourceVariable(node)
  if (!variable) return readGlobal(frame, node)
  const value = valueOfVariable(frame, variable, node)
  const cell = findCell(frame.scope, variable)
  if (cell) return settle(frame, value, localReference(frame, cell.variable!), node)

  const pure =
    frame.run.world.lookUp(variable, frame.run.options.now).ready && variable.kind !== 'this'
  const stable =
    pure && !variable.reassigned && (variable.kind !== 'import' || value.kind !== 'unknown')
  const code = b.noted(outerReference(frame, variable), { pure, stable })
  const isLong = value.kind === 'primitive' && String(value.value).length > LONG_TEXT
  return isLong && !notes(code).blocked
    ? { value, code: b.at(code, node) }
    : settle(frame, value, code, node)
}

export function globalReference({ origin }: Frame, node: t.Identifier): t.Identifier {
  const blocked = PER_FILE.test(node.name) ? node.name : undefined
  return b.noted(b.at(b.identifier(node.name), node), { global: true, origin, blocked })
}

function readGlobal(frame: Frame, node: t.Identifier | t.ThisExpression): Folded {
  const { blocked } = notes(node)
  if (node.type === 'ThisExpression') return constant(undefined, node)
  if (blocked) return foldOpaque(frame, node, blocked)
  const defined = definedValue(frame, node)
  if (defined) return defined
  const value = globalValue(node.name)
  if (value.kind === 'primitive') return constant(value.value, node)
  const certain = value.kind === 'built-in' && isEverywhere(value.path)
  return { value, code: b.noted(globalReference(frame, node), { pure: certain, stable: certain }) }
}

/** The value that the bundler's `define` gives a global, or a path such as `process.env.MODE`. */
export function definedValue({ run }: Pick<Frame, 'run'>, node: t.Node): Folded | undefined {
  const path = pathOf(node)
  const defined = path === undefined ? undefined : run.world.program.settings.define?.(path)
  return defined && Object(defined.value) !== defined.value
    ? constant(defined.value, node)
    : undefined
}

function pathOf(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return notes(node).global ? node.name : undefined
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  const object = isMember(node) && staticKey(node) !== undefined ? pathOf(node.object) : undefined
  return object && `${object}.${staticKey(node)}`
}

/** Sets a variable. Returns the target of the residual assignment, and whether the value is followed. */
export function writeVariable(
  frame: Frame,
  node: t.Identifier,
  value: Value,
  role: 'write' | 'update',
): { target: t.Expression; tracked: boolean } {
  const variable = sourceVariable(node)
  const cell = variable && findCell(frame.scope, variable)
  const tracked = cell ? write(frame.run, cell, value, node) : false
  if (!cell) escape(frame.run, value, node)
  const target = cell
    ? localReference(frame, cell.variable!, role)
    : variable
      ? outerReference(frame, variable, role)
      : b.noted(globalReference(frame, node), { role })
  notes(target).blocked ??= notes(node).blocked
  return { target: b.at(target, node), tracked: tracked && !notes(node).blocked }
}

/** Code that cannot be in a copy. All that it names is let loose. */
export function foldOpaque(frame: Frame, node: t.Node, what: string): Folded {
  walk(node, (each) => {
    const variable = sourceVariable(each)
    if (!variable || (notes(each).role === 'declare' && variable.kind !== 'var')) return
    const cell = findCell(frame.scope, variable)
    if (cell && notes(each).role) lose(frame.run, cell, each)
    else escape(frame.run, valueOfVariable(frame, variable, each), each)
  })
  const code = b.noted(b.at(b.identifier('$opaque'), node), { blocked: what, origin: frame.origin })
  return { value: UNKNOWN, code }
}
