import type { Node } from '../ir.js'
import { original } from './uses.js'

// WGSL lets a driver do algebra on floats, and drivers turn `(1 + x) - 1` and `x + 0` into `x`.
// `Math` relies on each step being rounded, so such operands are hidden from them.

function isSum({ operation }: Node): boolean {
  return operation === 'add' || operation === 'subtract'
}

function isProduct({ operation }: Node): boolean {
  return operation === 'multiply' || operation === 'divide'
}

function hasConstant({ operands }: Node): boolean {
  return operands.some(({ operation }) => operation === 'constant')
}

/** Whether a driver might merge an operand with its user, and so lose more than a last place. */
export function mightMerge(user: Node, operand: Node): boolean {
  if (user.type !== 'float' || !(isSum(user) || isProduct(user))) return false
  const inner = original(operand)
  if (inner.operation === 'constant') return inner.value === 0
  const both = [user, inner]
  const isUndone = both.some(({ operation }) => operation === 'subtract' || operation === 'divide')
  if (both.every(isSum)) return isUndone || both.some(hasConstant)
  return both.every(isProduct) && (isUndone || both.every(hasConstant))
}
