import type * as t from '@babel/types'
import { notes } from '../syntax/notes.js'
import {
  binaryType,
  eitherType,
  globalCalled,
  returnType,
  unaryType,
  type PrimitiveType,
} from '../syntax/primitives.js'
import { staticKey } from '../syntax/walk.js'
import { sourceOf } from './aliases.js'
import { parentOf, type Usage, type Usages } from './usage.js'

/** Kinds of number, each within the next. `unsigned` is neither below 0 nor −0. Any may be NaN. */
const NUMBERS = ['unsigned', 'never −0', 'number'] as const

export type Type = PrimitiveType | (typeof NUMBERS)[number] | undefined

export function isNumber(type: Type): boolean {
  return NUMBERS.includes(type as never)
}

export function isNeverMinusZero(type: Type): boolean {
  return type === 'unsigned' || type === 'never −0'
}

function widened(type: Type): PrimitiveType | undefined {
  return isNumber(type) ? 'number' : (type as PrimitiveType | undefined)
}

function either(a: Type, b: Type): Type {
  if (!isNumber(a) || !isNumber(b)) return eitherType(widened(a), widened(b))
  return NUMBERS.findLast((each) => each === a || each === b)
}

function resultOf(operator: string, left: Type, right: Type): Type {
  const type = binaryType(operator, widened(left), widened(right))
  if (type !== 'number') return type
  if (left === 'unsigned' && right === 'unsigned' && /^[+*/%]$/.test(operator)) return 'unsigned'
  // Only −0 + −0 and −0 − 0 give −0.
  const decides = isNeverMinusZero(left) || (operator === '+' && isNeverMinusZero(right))
  return /^[+-]$/.test(operator) && decides ? 'never −0' : 'number'
}

/** The types of residual expressions, from all that their variables are ever given. */
export class Types {
  readonly #variables = new Map<Usage, Type>()

  constructor(private readonly usages: Usages) {
    const sources = [...usages.entries()].flatMap(([, usage]) => {
      const source = usages.of(usage.id) && sourceOf(usage, true)
      return source ? [[usage, source] as const] : []
    })
    // Each starts as the type of its first value, and widens until all its assignments fit.
    for (let isSettled = false; !isSettled;) {
      isSettled = true
      for (const [usage, source] of sources) {
        const isNew = !this.#variables.has(usage)
        const old = isNew ? this.of(source) : this.#variables.get(usage)
        this.#variables.set(usage, old)
        if (!old) continue
        const given = [this.of(source), ...usage.mentions.flatMap((each) => this.#assigned(each))]
        const type = given.reduce(either, old)
        this.#variables.set(usage, type)
        isSettled &&= type === old
      }
    }
  }

  #assigned(mention: t.Node): Type[] {
    if (!notes(mention).role) return []
    const parent = parentOf(mention)
    const isPlain = parent.type === 'AssignmentExpression' || parent.type === 'UpdateExpression'
    return [isPlain ? this.of(parent) : undefined]
  }

  /** Whether a member reads the length of a variable that always holds an array. */
  isLength(node: t.MemberExpression): boolean {
    const usage = this.usages.of(node.object)
    if (staticKey(node) !== 'length' || notes(node).role || usage?.writes !== 0) return false
    return sourceOf(usage, true)?.type === 'ArrayExpression'
  }

  of(node: t.Node): Type {
    switch (node.type) {
      case 'NumericLiteral':
        return 'unsigned'
      case 'StringLiteral':
      case 'TemplateLiteral':
        return 'string'
      case 'BooleanLiteral':
        return 'boolean'
      case 'Identifier':
        return this.#variables.get(this.usages.of(node)!)
      case 'MemberExpression':
        return this.isLength(node) ? 'unsigned' : undefined
      case 'UnaryExpression': {
        const { operator, argument } = node
        const isBelowZero = operator === '-' && argument.type === 'NumericLiteral' && argument.value
        return isBelowZero ? 'never −0' : unaryType(operator, widened(this.of(argument)))
      }
      case 'BinaryExpression':
        return resultOf(node.operator, this.of(node.left), this.of(node.right))
      case 'LogicalExpression':
        return either(this.of(node.left), this.of(node.right))
      case 'ConditionalExpression':
        return either(this.of(node.consequent), this.of(node.alternate))
      case 'UpdateExpression': {
        const old = this.of(node.argument)
        return isNumber(old)
          ? either(old, resultOf(node.operator[0], old, 'unsigned'))
          : 'primitive'
      }
      case 'AssignmentExpression': {
        const [operator, right] = [node.operator.slice(0, -1), this.of(node.right)]
        if (operator === '') return right
        const left = this.of(node.left)
        return /^(\|\||&&|\?\?)$/.test(operator)
          ? either(left, right)
          : resultOf(operator, left, right)
      }
      default:
        return returnType(globalCalled(node) ?? '')
    }
  }
}
