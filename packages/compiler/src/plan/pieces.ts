import type * as t from '@babel/types'
import type { Module } from '../lower/module.js'
import { notes } from '../syntax/notes.js'
import { contains, isCall, isFunction, type Call } from '../syntax/walk.js'

// A piece is what tree shaking keeps or drops as one: a top-level declarator, function or statement.

export type Piece = readonly [Module, t.Node]

export function pieceOf(node: t.Node): t.Node {
  const parent = notes(node).parent!
  const isTop = (each: t.Node): boolean =>
    each.type === 'Program' || each.type === 'ExportNamedDeclaration'
  return isTop(parent) || (node.type === 'VariableDeclarator' && isTop(notes(parent).parent!))
    ? node
    : pieceOf(parent)
}

export function piecesOf({ program }: Module): t.Node[] {
  return program.body.flatMap((statement): t.Node[] => {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (inner?.type === 'VariableDeclaration') return inner.declarations
    return inner && !/^(Import|Export)/.test(inner.type) ? [inner] : []
  })
}

/** Whether a bundler keeps a piece even if nothing uses it. `isPure` is asked about each call in it. */
export function hasEffect(piece: t.Node, isPure: (call: Call) => boolean = () => false): boolean {
  if (piece.type !== 'VariableDeclarator') return piece.type !== 'FunctionDeclaration'
  return contains(
    piece,
    (each) => isCall(each) && !notes(each).annotated && !isPure(each),
    (each) => !isFunction(each),
  )
}

const callsByPiece = new WeakMap<Module, Map<t.Node, Call[]>>()

/** A module's calls, by the piece that they are in. */
export function callsOf(module: Module): ReadonlyMap<t.Node, readonly Call[]> {
  let calls = callsByPiece.get(module)
  if (!calls) {
    callsByPiece.set(module, (calls = new Map<t.Node, Call[]>()))
    for (const call of module.calls) {
      const piece = pieceOf(call)
      if (!calls.has(piece)) calls.set(piece, [])
      calls.get(piece)!.push(call)
    }
  }
  return calls
}
