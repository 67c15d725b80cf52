import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import type { Known } from '../evaluate/values.js'
import type { Module } from '../resolve/module.js'
import { earliestRun } from '../resolve/timing.js'
import type { Analysis } from './analysis.js'
import type { Copy } from './copies.js'

/** Where folding stands, and what is known there. */
export interface Frame {
  readonly analysis: Analysis
  /** The module whose code is being folded. */
  readonly module: Module
  /**
   * `module` rewrites only the calls of markers. `copy` folds all it can. `probe` only wants the
   * value of a top-level initialiser.
   */
  readonly mode: 'module' | 'copy' | 'probe'
  /** In a module, whether values are worth finding here. */
  readonly wanted: boolean
  /** Whether this code is sure to run, with nothing to catch what it throws. */
  readonly sure: boolean
  readonly locals: Map<Binding, Known>
  /** The place in the caller from which a node of this frame can first be run. */
  readonly now: (node: t.Node) => number
  /** The copies being made, outermost first, and the user's call that started them. */
  readonly stack: readonly Copy[]
  readonly root?: Root
  /** How many times the loops around have been unrolled. */
  readonly repeats: number
  /** Whether this is inside a template or constexpr as written, where nothing need be constant. */
  readonly generic: boolean
}

/** A user's call of a template. */
export interface Root {
  readonly call: t.Node
  /** How many syntax nodes have been folded for it. */
  nodes: number
  /** What the report says of the constexprs that its copies still call. */
  readonly notes: Set<string>
}

export function topFrame(analysis: Analysis, module: Module, mode: 'module' | 'probe'): Frame {
  const now = (node: t.Node): number => {
    if (module !== analysis.caller) return Infinity
    const path = firstVariable(module, node)
    return path ? earliestRun(path, module.ast.program) : node.start!
  }
  const sure = mode === 'module' && module === analysis.caller
  const locals = new Map<Binding, Known>()
  return {
    analysis,
    module,
    mode,
    wanted: mode === 'probe',
    sure,
    locals,
    now,
    stack: [],
    repeats: 1,
    generic: false,
  }
}

/** Whether a call is outside every function, class, block and loop. */
export function isInModuleScope(module: Module, call: t.Node): boolean {
  return firstVariable(module, call)?.scope === module.scope
}

/** The variable that a call or a member starts with. */
function firstVariable(module: Module, node: t.Node | undefined): NodePath | undefined {
  if (!node) return undefined
  const { callee, object, expression } = node as {
    callee?: t.Node
    object?: t.Node
    expression?: t.Node
  }
  return module.paths.get(node) ?? firstVariable(module, callee ?? object ?? expression)
}

/** The frame for code that may not run. */
export function maybe(frame: Frame): Frame {
  return frame.sure ? { ...frame, sure: false } : frame
}
