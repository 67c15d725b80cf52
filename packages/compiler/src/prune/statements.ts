import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { effectsOf, isPure, isSame } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { contains, isFunction, isLoop, isUsing, mapChildren, staticKey } from '../syntax/walk.js'
import { flattenCall, simplifyCall } from './calls.js'
import { dropTailJumps, onlyReturned } from './jumps.js'
import { literalIn, partsByKey, pickPart } from './objects.js'
import { findSlot, isInert } from './slots.js'
import { dropOverwritten, flattenSpreads } from './spreads.js'
import type { Usages } from './usage.js'

function isBoolean(node: t.Node): boolean {
  return /^(!|[<>]=?|[!=]==?|in|instanceof)$/.test((node as t.BinaryExpression).operator ?? '')
}

function onlyRethrows({ handler }: t.TryStatement): boolean {
  const [first] = handler?.body.body ?? []
  const error = handler?.param && notes(handler.param).variable
  return (
    Boolean(error) && first?.type === 'ThrowStatement' && notes(first.argument).variable === error
  )
}

/** Removes what has no effect, and inlines what is used once. */
export class Simplifier {
  #loops = 0

  constructor(
    private readonly usages: Usages,
    /** Whether the code is to be ES5, where a loop's turns share their variables. */
    private readonly isLegacy: boolean,
  ) {}

  visit = (node: t.Node): t.Node => {
    if (node.type === 'BlockStatement' || node.type === 'StaticBlock')
      node.body = this.#list(node.body)
    else if (node.type === 'SwitchCase') {
      node.test &&= this.visit(node.test) as t.Expression
      node.consequent = this.#list(node.consequent)
    } else {
      const loops = this.#loops
      this.#loops = isFunction(node) ? 0 : loops + Number(isLoop(node))
      mapChildren(node, this.visit)
      this.#loops = loops
    }
    if (isFunction(node)) this.#dropLastReturn(node.body as t.BlockStatement)
    return this.#expression(node)
  }

  #dropLastReturn({ body }: t.BlockStatement): void {
    const last = body.at(-1)
    if (last?.type === 'ReturnStatement' && (!last.argument || b.isUndefined(last.argument)))
      body.pop()
  }

  #expression(node: t.Node): t.Node {
    const { usages } = this
    switch (node.type) {
      case 'CallExpression':
        if (notes(node).reference !== true) node.callee = this.#picked(node.callee) as t.Expression
        return simplifyCall(usages, node)
      case 'MemberExpression':
        return (notes(node).parent as t.CallExpression | undefined)?.callee === node
          ? node
          : this.#picked(node)
      case 'ObjectExpression':
        flattenSpreads(usages, node)
        dropOverwritten(usages, node)
        return node
      case 'AssignmentExpression': {
        const isDead =
          node.operator === '=' &&
          node.left.type === 'Identifier' &&
          usages.of(node.left)?.reads === 0
        if (!isDead || notes(node.left).blocked || notes(node.right).named) return node
        usages.replace(node.left)
        return node.right
      }
      case 'LogicalExpression': {
        const isNeutral =
          node.right.type === 'BooleanLiteral' && node.operator === (node.right.value ? '&&' : '||')
        return isNeutral && isBoolean(node.left) ? node.left : node
      }
      case 'SequenceExpression': {
        const parts = [
          ...node.expressions.slice(0, -1).flatMap(effectsOf),
          node.expressions.at(-1)!,
        ]
        if (!isSame(parts, node)) usages.replace(node, parts)
        return b.sequence(parts)
      }
      default:
        return node
    }
  }

  #picked(node: t.Node): t.Node {
    const part = node.type === 'MemberExpression' ? pickPart(node) : undefined
    if (part) this.usages.replace(node, [part])
    return part ?? node
  }

  /** From the last statement to the first, so that what dead code used is found to be dead in turn. */
  #list(statements: t.Statement[]): t.Statement[] {
    const done: t.Statement[] = []
    const settle = (statement: t.Statement): void => {
      const others = this.#expand(statement)
      if (others) return others.reverse().forEach(settle)
      while (done.length > 0) {
        const merged = this.#merge(statement, done.at(-1)!)
        if (!merged) break
        this.usages.changed = true
        done.pop()
        statement = merged
      }
      done.push(statement)
    }
    for (let i = statements.length - 1; i >= 0; i--) {
      const dead = this.#deadDeclaration(statements[i])
      for (const each of dead?.reverse() ?? [statements[i]]) settle(this.visit(each) as t.Statement)
    }
    return done.reverse()
  }

  #deadDeclaration(node: t.Statement): t.Statement[] | undefined {
    if (node.type !== 'VariableDeclaration' || isUsing(node)) return undefined
    const [{ id, init }] = node.declarations
    if (id.type !== 'Identifier' || !this.usages.isUnused(id)) return undefined
    // A class's static code can see its name.
    if (init?.type === 'ClassExpression' && notes(init).named && !isPure(init)) return undefined
    return this.#effects(node, init ? effectsOf(init) : [])
  }

  #effects(node: t.Node, effects: t.Expression[]): t.Statement[] {
    this.usages.replace(node, effects)
    return effects.map(b.statement)
  }

  /** The statements that one can give way to. */
  #expand(node: t.Statement): t.Statement[] | undefined {
    const { usages } = this
    if (node.type === 'ExpressionStatement') {
      const effects = effectsOf(node.expression)
      if (effects.length !== 1 || effects[0] !== node.expression)
        return this.#effects(node, effects)
    } else if (node.type === 'BlockStatement') {
      if (node.body.some(isUsing)) return undefined
      usages.changed ||= node.body.length > 0
      return node.body
    } else if (node.type === 'LabeledStatement') {
      const isExit = (each: t.Node): boolean =>
        each.type === 'BreakStatement' &&
        notes(each.label ?? each).variable === notes(node.label).variable
      if (node.body.type === 'BlockStatement')
        dropTailJumps(node.body.body, isExit, (jump) => usages.replace(jump))
      const isEmpty = node.body.type === 'BlockStatement' && node.body.body.length === 0
      return usages.isUnused(node.label) && (isEmpty || !notes(node).fixed)
        ? [node.body]
        : undefined
    } else if (node.type === 'TryStatement' && onlyRethrows(node)) {
      usages.replace(node.handler!)
      return [node.finalizer ? { ...node, handler: null } : node.block]
    } else if (node.type === 'IfStatement') {
      const others = this.#if(node)
      if (others) return others
    }
    return (
      this.#deadDeclaration(node) ?? flattenCall(usages, node, this.isLegacy && this.#loops > 0)
    )
  }

  #if(node: t.IfStatement): t.Statement[] | undefined {
    const isEmpty = (side: t.Node | null | undefined): boolean =>
      !(side as t.BlockStatement | undefined)?.body.length
    if (isEmpty(node.alternate)) node.alternate = null
    if (isEmpty(node.consequent)) {
      if (!node.alternate) return this.#effects(node, effectsOf(node.test))
      Object.assign(node, {
        test: b.unary('!', node.test),
        consequent: node.alternate,
        alternate: null,
      })
    }
    const [yes, no] = [onlyReturned(node.consequent), onlyReturned(node.alternate)]
    if (!yes || !no) return undefined
    this.usages.changed = true
    return [b.at(b.returning(b.conditional(node.test, yes, no)), node)]
  }

  /** One statement that does what two in a row do. */
  #merge(first: t.Statement, next: t.Statement): t.Statement | undefined {
    if (first.type === 'VariableDeclaration')
      return this.#inlineOnce(first, next) ?? this.#addProperty(first, next)
    if (first.type === 'IfStatement' && !first.alternate) {
      const [yes, no] = [onlyReturned(first.consequent), onlyReturned(next)]
      return yes && no && b.at(b.returning(b.conditional(first.test, yes, no)), first)
    }
    if (first.type !== 'ExpressionStatement') return undefined
    const isNeedless =
      this.#isCheckedBy(first.expression, next) || this.#isOverwrittenBy(first.expression, next)
    if (isNeedless) this.usages.replace(first)
    return isNeedless ? next : undefined
  }

  #isCheckedBy(check: t.Expression, next: t.Statement): boolean {
    if (!notes(check).check) return false
    const self = notes((check as t.MemberExpression).object).variable
    const isAccess = (node: t.Node): boolean =>
      node.type === 'MemberExpression' &&
      node.property.type === 'PrivateName' &&
      notes(node.object).variable === self &&
      !notes(node).pure
    const slot = findSlot(
      this.usages,
      next,
      (node) => node.type === 'MemberExpression' && node.property.type === 'PrivateName',
      () => check,
    )
    // What was known to be safe only was because of the check.
    if (slot && notes((slot.node as t.MemberExpression).object).variable === self)
      notes(slot.node).pure = false
    return slot !== undefined && isAccess(slot.node) && notes(slot.node).role !== 'write'
  }

  #isOverwrittenBy(first: t.Expression, next: t.Statement): boolean {
    const variableSet = (node: t.Node): unknown =>
      node.type === 'AssignmentExpression' &&
      node.operator === '=' &&
      b.isLiteral(node.right) &&
      this.usages.of(node.left)
    return (
      next.type === 'ExpressionStatement' &&
      Boolean(variableSet(first)) &&
      variableSet(first) === variableSet(next.expression)
    )
  }

  #inlineOnce(
    { declarations: [{ id, init }], kind }: t.VariableDeclaration,
    next: t.Statement,
  ): t.Statement | undefined {
    const usage = this.usages.of(id)
    if (!init || usage?.reads !== 1 || usage.writes > 0 || kind.includes('using')) return undefined
    const slot = findSlot(
      this.usages,
      next,
      (node) => notes(node).variable === notes(id).variable,
      () => init,
    )
    const isCalled = slot?.parent.type === 'CallExpression' && slot.parent.callee === slot.node
    if (!slot || (notes(init).named && !isCalled)) return undefined
    // Left in its variable, the object is split, and the store goes with it.
    if (literalIn(init) && notes(slot.parent).role) return undefined
    slot.set(init)
    return next
  }

  /** `const a = {}; a.b = c` is `const a = { b: c }`. */
  #addProperty(first: t.VariableDeclaration, next: t.Statement): t.Statement | undefined {
    const [{ id, init }] = first.declarations
    const store =
      next.type === 'ExpressionStatement' &&
      notes(next.expression).tracked &&
      (next.expression as t.AssignmentExpression)
    if (
      !store ||
      store.left?.type !== 'MemberExpression' ||
      (init?.type !== 'ObjectExpression' && init?.type !== 'ArrayExpression')
    )
      return undefined
    const { variable } = notes(id)
    const [usage, key, parts] = [this.usages.of(id), staticKey(store.left), partsByKey(init)]
    if (!usage || !parts || key === undefined || notes(store.left.object).variable !== variable)
      return undefined
    if (
      contains(store.right, (each) => notes(each).variable === variable) ||
      (usage.crossesFunctions && !isPure(store.right))
    )
      return undefined
    const index = [...parts.keys()].indexOf(key)
    const later = index < 0 ? [] : [...parts.values()].slice(index)
    if (
      !later.every((each) => isInert(this.usages, each)) ||
      (index < 0 && init.type === 'ArrayExpression' && key !== `${parts.size}`)
    )
      return undefined
    this.usages.replace(store.left)
    if (index >= 0) this.usages.replace(later[0])
    if (init.type === 'ArrayExpression') init.elements[Number(key)] = store.right
    else init.properties[index < 0 ? parts.size : index] = b.property(key, store.right)
    return first
  }
}
