import type * as t from '@babel/types'
import { isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { globalCalled } from '../syntax/primitives.js'
import { isLoop, isUsing, mapChildren, walk } from '../syntax/walk.js'
import { parentOf, type Usage, type Usages } from './usage.js'

/** The variables of an expression whose value depends on nothing else, and which has no effect. */
function inputsOf(usages: Usages, expression: t.Node): Usage[] | undefined {
  const inputs: Usage[] = []
  let isPlain = isPure(expression)
  walk(expression, (node) => {
    if (notes(node).stable) return false
    const usage = node.type === 'Identifier' ? usages.of(node) : undefined
    const isMath = globalCalled(node)?.startsWith('Math.')
    const { type, callee } = parentOf(node) as t.CallExpression
    if (type === 'CallExpression' && callee === node) return false
    if (usage) inputs.push(usage)
    else isPlain &&= !!isMath || OPERATION.test(node.type)
    isPlain &&= !/^in/.test((node as t.BinaryExpression).operator ?? '')
    return isPlain
  })
  return isPlain ? inputs : undefined
}

const OPERATION = /^((Unary|Binary|Logical|Conditional)Expression|(Numeric|String|Boolean)Literal)$/

/** A node and those around it, up to a statement of `block`. Empty if it is not in the block. */
function pathIn(block: t.Node, node: t.Node): t.Node[] {
  const path = [node]
  for (let outer; (outer = parentOf(path.at(-1)!)) !== block; path.push(outer))
    if (!outer) return []
  return path
}

/**
 * Writes a sum that is used once where it is used, and a variable in place of its copy, if what they
 * read is not set on the way there.
 */
export function moveToUses(root: t.Node, usages: Usages): void {
  const moved = new Set<Usage>()
  const replacements = new Map<t.Node, t.Node>()
  for (const [, usage] of usages.entries()) {
    const declarator = usages.of(usage.id) && parentOf(usage.id!)
    if (declarator?.type !== 'VariableDeclarator' || !declarator.init) continue
    const { init } = declarator
    const isCopy = init.type === 'Identifier'
    if (usage.writes > 0 || usage.crossesFunctions || usage.reads === 0) continue
    const declaration = parentOf(declarator)
    const block = parentOf(declaration)
    if ((!isCopy && usage.reads > 1) || block.type !== 'BlockStatement' || isUsing(declaration))
      continue
    const inputs = inputsOf(usages, init)
    const paths = usage.mentions.map((each) => pathIn(block, each))
    // In a loop, it would be worked out again on each turn.
    if (!inputs || (!isCopy && paths[0].some(isLoop))) continue

    const indexOf = (path: t.Node[]): number => block.body.indexOf(path.at(-1) as t.Statement)
    const [from, to] = [indexOf([declaration]), indexOf(paths.at(-1)!)]
    const isSetBetween = (mention: t.Node): boolean => {
      const at = notes(mention).role ? indexOf(pathIn(block, mention)) : -1
      return at > from && at <= to
    }
    const holds = (input: Usage): boolean =>
      !moved.has(input) &&
      (input.writes === 0 || (!input.crossesFunctions && !input.mentions.some(isSetBetween)))
    if (indexOf(paths[0]) <= from || !inputs.every(holds)) continue
    moved.add(usage)
    for (const each of usage.mentions) replacements.set(each, isCopy ? { ...init } : init)
  }
  if (moved.size === 0) return
  usages.changed = true
  for (const { id } of moved) {
    const declaration = parentOf(parentOf(id!))
    const block = parentOf(declaration) as t.BlockStatement
    block.body = block.body.filter((each) => each !== declaration)
  }
  const visit = (node: t.Node): t.Node => replacements.get(node) ?? (mapChildren(node, visit), node)
  visit(root)
}
