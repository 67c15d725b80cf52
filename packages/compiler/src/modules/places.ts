import type * as t from '@babel/types'
import type { TraceMap } from '@jridgewell/trace-mapping'
import { relative } from 'node:path'
import type { Place, Source } from '../host.js'
import { traceMapping } from '../libraries.js'
import { fileOf } from './packages.js'
import type { Program } from './program.js'

interface Position {
  readonly line: number
  readonly column: number
}

const traces = new WeakMap<Source, TraceMap>()

/** Where a position in a given text was before earlier tools changed it, if their map says. */
export function originOf(source: Source, { line, column }: Position): Position | undefined {
  if (!source.map?.mappings) return undefined
  const { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } = traceMapping()
  if (!traces.has(source)) traces.set(source, new TraceMap({ ...source.map, version: 3 }))
  let found = originalPositionFor(traces.get(source)!, { line, column })
  if (found.line === null)
    found = originalPositionFor(traces.get(source)!, { line, column, bias: LEAST_UPPER_BOUND })
  return found.line === null ? undefined : found
}

/** Where a node starts in its file as that was written. */
export function placeOf({ graph }: Program, { loc }: t.Node): Place {
  const given = loc?.start ?? { line: 1, column: 0 }
  const source = loc && graph.source(loc.filename)
  const { line, column } = (source && originOf(source, given)) ?? given
  return { file: fileOf(loc?.filename ?? ''), line, column: column + 1 }
}

/** A place as a message shows it. */
export function showPlace(program: Program, node: t.Node): string {
  const { file, line, column } = placeOf(program, node)
  return node.loc ? `${relative(process.cwd(), file)}:${line}:${column}` : 'a call of a built-in'
}
