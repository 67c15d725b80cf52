import type * as t from '@babel/types'
import { LIMITS } from '../../limits.js'
import { Signal } from '../../signal.js'
import { notes, sourceVariable } from '../../syntax/notes.js'
import { walk } from '../../syntax/walk.js'
import { isConstant, type Graph } from '../graph.js'
import type { Block, Node } from '../ir.js'
import type { Item } from '../memory/streams.js'
import { Refusal } from '../refusal.js'
import { translateExpression } from './expressions.js'
import { isDead, jump, meetAll, within } from './flow.js'
import {
  isSlot,
  keyAt,
  openScope,
  scopeOf,
  valueIn,
  type Arrival,
  type Frame,
  type Slot,
  type Target,
} from './frame.js'
import { listOf } from './members.js'
import { bindPattern } from './patterns.js'
import { carry, shapeOf, widen, type Shape } from './shapes.js'
import { translateStatement } from './statements.js'
import { asOptional, asTest, describe, mapNodes, type Typed } from './values.js'

/** Ends an attempt at once, as a loop cannot be unrolled. */
export class Restart extends Signal {}

type Loop = t.ForStatement | t.WhileStatement | t.DoWhileStatement

export function translateLoop(outer: Frame, node: Loop, labels: readonly string[]): void {
  within(openScope(outer, node), { kind: 'break', labels, isNearest: true }, (frame, end) => {
    const { run } = frame
    const { graph } = run
    const { init, update } = node as t.ForStatement
    if (init?.type === 'VariableDeclaration') translateStatement(frame, init)
    else if (init) translateExpression(frame, init)

    /** Sends the lanes that fail the test to the end, and says whether all lanes agree. */
    const test = (): boolean => {
      if (!node.test || isDead(run.state)) return true
      const passes = asTest(graph, translateExpression(frame, node.test))
      jump(run, end, graph.not(passes))
      return isConstant(passes)
    }
    const turn = (): boolean => {
      translateBody(frame, node.body, labels)
      if (update && !isDead(run.state)) translateExpression(frame, update)
      return test()
    }

    let isCounted = node.type === 'DoWhileStatement' || test()
    const key = keyAt(frame, node)
    if (!isCounted && !run.lessons.loops.has(key)) run.lessons.loops.set(key, new Map())
    const shapes = run.lessons.loops.get(key)
    if (shapes) return isDead(run.state) ? undefined : repeat(frame, node, shapes, turn)

    const most = graph.nodes.length + LIMITS.kernelTurnNodes
    for (let turns = 0; !isDead(run.state); turns++) {
      if (!isCounted || turns >= LIMITS.kernelTurns || graph.nodes.length > most) {
        run.lessons.loops.set(key, new Map())
        throw new Restart()
      }
      isCounted = turn()
    }
  })
}

function translateBody(frame: Frame, body: t.Statement, labels: readonly string[]): void {
  within(frame, { kind: 'continue', labels, isNearest: true }, (inner) =>
    translateStatement(inner, body),
  )
}

export function translateForOf(
  outer: Frame,
  node: t.ForOfStatement | t.ForInStatement,
  labels: readonly string[],
): void {
  const given = translateExpression(outer, node.right)
  const list = node.type === 'ForInStatement' ? listOf(outer, 'keys', given) : given
  if (list.kind !== 'list')
    throw new Refusal(`it has for…of over ${describe(list)}; count through it with an index`)
  const { left } = node
  const pattern = left.type === 'VariableDeclaration' ? left.declarations[0].id : left
  within(outer, { kind: 'break', labels, isNearest: true }, (around) => {
    for (const item of list.items) {
      if (isDead(around.run.state)) return
      const frame = openScope(around, node)
      bindPattern(frame, pattern, item)
      translateBody(frame, node.body, labels)
    }
  })
}

/** The variables from outside a loop that its own text sets. */
function slotsSetIn({ scope }: Frame, loop: Loop): Set<Slot> {
  const slots = new Set<Slot>()
  walk(loop, (node) => {
    const variable = notes(node).role ? sourceVariable(node) : undefined
    const binding = variable && scopeOf(scope, variable)?.variables.get(variable)
    if (binding && isSlot(binding)) slots.add(binding)
  })
  return slots
}

/** A loop that stays one. `shapes` has what earlier attempts found that it changes. */
function repeat(frame: Frame, node: Loop, shapes: Map<string, Shape>, turn: () => void): void {
  const { run, targets } = frame
  const { graph, memory, state: before } = run
  const learn = (slot: Slot, value: Typed): boolean => {
    const shape = shapes.get(slot.key)
    shapes.set(slot.key, shape ? widen(shape, shapeOf(graph, value)) : shapeOf(graph, value))
    return shapes.get(slot.key) !== shape
  }
  const slots = slotsSetIn(frame, node)
  for (const slot of before.values.keys()) if (shapes.has(slot.key)) slots.add(slot)
  for (const [key, item] of run.lessons.items)
    if (shapes.has(key)) slots.add(memory.streams.again(item))

  const entering = graph.and(before.mask, memory.isElement)
  const block = graph.open(entering)
  block.repeat = graph.carry(entering)
  const start = { mask: block.repeat, values: new Map(before.values) }
  const updates = [...slots].map((slot) => {
    const first = valueIn(before, slot)!
    learn(slot, first)
    const [value, update] = carry(graph, shapes.get(slot.key)!, first)
    start.values.set(slot, value)
    return { slot, update }
  })
  const counts = targets.map(({ arrivals }) => arrivals.length)
  run.state = { ...start, values: new Map(start.values) }
  turn()

  const after = run.state
  graph.carryOn(block.repeat, after.mask)
  for (const [slot, next] of isDead(after) ? [] : after.values) {
    const first = valueIn(start, slot)
    if (!first || next === first) continue
    if (learn(slot, next) || !slots.has(slot)) run.mistaken = true
    if (slot.initial) run.lessons.items.set(slot.key, slot as Item)
  }
  for (const { slot, update } of updates) {
    const next = valueIn(isDead(after) ? start : after, slot)!
    update(asOptional(graph, next) ? next : valueIn(start, slot)!)
  }
  const exits = targets.map((target, i) => keepExit(graph, block, target, counts[i]))
  graph.close()
  for (const exit of exits) exit()
  run.state = { ...before, mask: graph.never }
}

/** Keeps what each lane had when it jumped out of a loop. Call the result after the loop. */
function keepExit(graph: Graph, block: Block, { arrivals }: Target, count: number): () => void {
  const jumps = arrivals.splice(count)
  if (jumps.length === 0) return () => {}
  const exit = meetAll(graph, jumps)
  const { mask } = exit.state
  const mapped = (map: (node: Node) => Node): Arrival => {
    const values = [...exit.state.values].map(
      ([slot, each]) => [slot, mapNodes(graph, each, map)] as const,
    )
    return { state: { mask, values: new Map(values) }, value: mapNodes(graph, exit.value, map) }
  }
  const kept = new Map<Node, Node>()
  mapped((node) => {
    if (node.block === block && !kept.has(node)) {
      const last = graph.carry(graph.constant(node.type, node.type === 'mask' ? false : 0))
      kept.set(node, graph.carryOn(last, graph.select(mask, node, last)))
    }
    return node
  })
  const hasLeft = graph.carry(graph.never)
  graph.carryOn(hasLeft, graph.or(hasLeft, mask))
  return () => {
    const { state, value } = mapped((node) =>
      kept.has(node) ? graph.after(kept.get(node)!) : node,
    )
    arrivals.push({ state: { ...state, mask: graph.after(hasLeft) }, value })
  }
}
