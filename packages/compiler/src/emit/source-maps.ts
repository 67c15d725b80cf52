import type { SourceMapSegment } from '@jridgewell/trace-mapping'
import type { SourceMap } from '../host.js'
import { traceMapping } from '../libraries.js'
import { fileOf } from '../modules/packages.js'
import { originOf } from '../modules/places.js'
import type { Program } from '../modules/program.js'
import type { Mapping } from '../syntax/print.js'

/** A source map that copies are added to. Each leads to its file as that was written. */
export class MapBuilder {
  readonly #sources = new Map<string, string>()

  constructor(
    private readonly program: Program,
    /** The file that is being edited, with its map so far. The bundler leads that one further back. */
    private readonly own?: string,
    private readonly lines: SourceMapSegment[][] = [],
  ) {
    if (own) this.#sources.set(own, program.graph.source(own)!.code)
  }

  add(firstLine: number, mappings: readonly Mapping[]): this {
    for (const [line, column, { filename, start }] of mappings) {
      const source = this.program.graph.source(filename)
      const isTraced = filename !== this.own && source?.map?.mappings
      const place = isTraced ? originOf(source, start) : start
      if (!place || !source) continue
      const name = filename === this.own ? filename : fileOf(filename)
      if (!this.#sources.has(name))
        this.#sources.set(name, isTraced ? (source.map.sourcesContent?.[0] ?? '') : source.code)
      while (this.lines.length <= firstLine + line) this.lines.push([])
      const segments = this.lines[firstLine + line]
      // Of the nodes that start at one place, the innermost says the most.
      if (segments.at(-1)?.[0] === column) segments.pop()
      segments.push([column, [...this.#sources.keys()].indexOf(name), place.line - 1, place.column])
    }
    return this
  }

  toMap(): SourceMap {
    const { encodedMappings, TraceMap } = traceMapping()
    const map = {
      version: 3 as const,
      sources: [...this.#sources.keys()],
      sourcesContent: [...this.#sources.values()],
      names: [],
    }
    return { ...map, mappings: encodedMappings(new TraceMap({ ...map, mappings: this.lines })) }
  }
}

/** A text whose map is only made if it is asked for. */
export function withMap(
  code: string,
  make: () => SourceMap,
): { readonly code: string; readonly map: SourceMap } {
  let map: SourceMap | undefined
  return {
    code,
    get map() {
      return (map ??= make())
    },
  }
}
