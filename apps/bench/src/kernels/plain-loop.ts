import { parseAst } from 'rollup/parseAst'

interface Node {
  readonly type: string
  readonly start: number
  readonly end: number
  readonly callee?: { readonly name?: string }
  readonly arguments: readonly Node[]
  readonly params: readonly Node[]
  readonly body: Node
}

function find(value: unknown, matches: (node: Node) => boolean): Node | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (matches(value as Node)) return value as Node
  return Object.values(value)
    .map((child) => find(child, matches))
    .find(Boolean)
}

/**
 * A module with its `kernel(…)` replaced by a function of the arguments and a count, which has the
 * text of the body inside a `for` loop. So the baseline makes no call for each element, and cannot
 * come to differ from the kernel.
 */
export function withPlainLoop(code: string): string {
  const call = find(parseAst(code), ({ callee }) => callee?.name === 'kernel')
  if (!call) throw new Error('The module makes no kernel')
  const { params, body } = call.arguments[1]
  if (find(body, ({ type }) => type === 'ReturnStatement'))
    throw new Error('A return in the body would end the whole loop')
  const [i, args, block] = [...params, body].map(({ start, end }) => code.slice(start, end))
  const loop = `(${args}, count) => { for (let ${i} = 0; ${i} < count; ${i}++) ${block} }`
  return code.slice(0, call.start) + loop + code.slice(call.end)
}
