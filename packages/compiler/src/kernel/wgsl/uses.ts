import type { Block, Node, Statement, TypedKernel } from '../ir.js'

/** The node that stands for this one, where a thread has one element and so needs no other. */
export function original(node: Node): Node {
  const [a, b] = node.operands
  if (node.operation === 'reinterpret' && a.type === node.type) return original(a)
  if (node.operation === 'and' && a.operation === 'isElement') return original(b)
  if (node.operation === 'and' && b.operation === 'isElement') return original(a)
  return node
}

/** What a kernel does with its nodes. */
export interface Uses {
  /** For each use of a node, the block that it is in. */
  readonly blocks: ReadonlyMap<Node, readonly (Block | undefined)[]>
  readonly hasCheck: boolean
}

export function usesIn({ prelude, body, stores, result }: TypedKernel): Uses {
  const blocks = new Map<Node, (Block | undefined)[]>()
  let hasCheck = false
  const use = (block: Block | undefined, ...nodes: (Node | undefined)[]): void => {
    for (const node of nodes.filter((each) => each !== undefined).map(original)) {
      if (!blocks.has(node)) blocks.set(node, [])
      blocks.get(node)!.push(block)
    }
  }
  const visit = (statements: readonly Statement[], block?: Block): void => {
    for (const each of statements) {
      if (each.kind === 'node') {
        if (original(each) === each) use(block, ...each.operands, each.place?.start)
      } else if (each.kind === 'store') {
        use(block, each.place.start, each.value, each.mask)
      } else if (each.kind === 'check') {
        hasCheck = true
        use(block, each.mask)
      } else {
        use(block, each.condition, ...each.carried.map(({ operands }) => operands[0]))
        use(each, ...each.carried.map(({ operands }) => operands[1]))
        visit(each.body, each)
      }
    }
  }
  visit([...prelude, ...body, ...stores])
  use(undefined, result?.value, result?.mask)
  return { blocks, hasCheck }
}
