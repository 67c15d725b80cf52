import type { Node } from './ir.js'

/** A longer expression gets a variable, so that no line nests too deeply for a parser. */
const LONG_TEXT = 120

const TEXTS: Partial<Record<Node['operation'], string>> = {
  and: '#0 && #1',
  or: '#0 || #1',
  not: '!#0',
}

export function numberText(value: number): string {
  if (!Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`
  return Object.is(value, -0) ? '-0' : String(value)
}

function textOf({ operation, value }: Node): string {
  if (operation === 'constant') return typeof value === 'number' ? numberText(value) : String(value)
  return TEXTS[operation] ?? (value as string)
}

/**
 * A function of a call's `args` and `count` that works out some setup values. `result` writes what
 * it returns, and is run twice.
 */
export function setupFunction(result: (print: (node: Node) => string) => string): string {
  const uses = new Map<Node, number>()
  const use = (node: Node): string => (uses.set(node, (uses.get(node) ?? 0) + 1), '')
  result(use)
  for (const node of uses.keys())
    for (const [, index] of textOf(node).matchAll(/#(\d+)/g)) use(node.operands[Number(index)])

  const texts = new Map<Node, string>()
  const variables: string[] = []
  // An operand is older than its user.
  for (const node of [...uses.keys()].sort((a, b) => a.id - b.id)) {
    const text = textOf(node).replace(/#(\d+)/g, (_, index: string) => {
      const operand = texts.get(node.operands[Number(index)])!
      return /^[\w.]+$/.test(operand) ? operand : `(${operand})`
    })
    const isNamed = node.operands.length > 0 && (uses.get(node)! > 1 || text.length > LONG_TEXT)
    texts.set(node, isNamed ? `v${variables.length}` : text)
    if (isNamed) variables.push(`${texts.get(node)} = ${text}`)
  }
  const value = result((node) => texts.get(node)!)
  const body = variables.length > 0 ? `{ const ${variables.join(', ')}; return ${value} }` : value
  return `(args, count) => ${body}`
}
