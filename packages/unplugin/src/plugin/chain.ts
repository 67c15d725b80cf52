import type { Source } from '@diecast/compiler'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { SourceMap } from './alignment.js'

/** The map from an output to the file as written. Only Rollup and its kin chain maps for us. */
export function chainedMap(id: string, output: Source, input: Source): SourceMap | undefined {
  if (!output.map || !input.map) return output.map
  const earlier = input.map as SourceMapInput
  const chained = remapping(output.map as SourceMapInput, (source, { depth }) =>
    depth === 1 && source === id ? earlier : null,
  )
  return { ...chained } as SourceMap
}
