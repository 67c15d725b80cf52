import type * as t from '@babel/types'
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { relative } from 'node:path'
import type { Place, Source } from '../host.js'
import { fileOf } from './packages.js'
import type { Program } from './program.js'

const traces = new WeakMap<Source, TraceMap | undefined>()

/** Where a node starts in its file as that was written. */
export function placeOf({ graph }: Program, { loc }: t.Node): Place {
  const id = loc?.filename ?? ''
  const given = { line: loc?.start.line ?? 1, column: loc?.start.column ?? 0 }
  const source = loc && graph.source(id)
  if (source && !traces.has(source)) {
    const { map } = source
    traces.set(source, map?.mappings ? new TraceMap({ ...map, version: 3 }) : undefined)
  }
  const trace = source && traces.get(source)
  const found = trace
    ? [given, { ...given, bias: LEAST_UPPER_BOUND } as const]
        .map((each) => originalPositionFor(trace, each))
        .find(({ line }) => line !== null)
    : undefined
  return {
    file: fileOf(id),
    line: found?.line ?? given.line,
    column: (found?.column ?? given.column) + 1,
  }
}

/** A place as a message shows it. */
export function showPlace(program: Program, node: t.Node): string {
  const { file, line, column } = placeOf(program, node)
  return node.loc ? `${relative(process.cwd(), file)}:${line}:${column}` : 'a call of a built-in'
}
