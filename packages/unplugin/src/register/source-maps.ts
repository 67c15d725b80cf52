import type { Source } from '@diecast/compiler'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { inlineMapOf, withInlineMap } from '../esbuild/inline-maps.js'
import type { SourceMap } from '../plugin/alignment.js'
import { readOrNothing } from '../plugin/files.js'
import type { GivenMap } from '../plugin/source.js'

const COMMENT = /^\/\/# sourceMappingURL=(\S+)\s*$/gm

/** The map that another loader has put in a text, with paths for its sources. */
export function loaderMapOf(code: string): GivenMap | undefined {
  const map = inlineMapOf(code)
  const sources = map?.sources?.map((each) =>
    each?.startsWith('file:') ? fileURLToPath(each) : each,
  )
  return map && { ...map, sources }
}

/**
 * A text with its map in a comment. Node reads one map a module, so where a source is itself
 * compiled, as by `tsc`, this one leads on through that file's own. `asOnDisk` gives a file's text
 * if no loader has changed it.
 */
export function withFullMap(
  { code, map }: Source,
  asOnDisk: (file: string) => string | undefined,
): string {
  if (!map) return code
  const byUrl = { ...map, sources: map.sources.map((file) => pathToFileURL(file).href) }
  const own = map.sources.map((file) => ownMapOf(file, asOnDisk(file) ?? ''))
  if (!own.some(Boolean)) return withInlineMap({ code, map: byUrl })
  const chained = remapping(byUrl as SourceMapInput, (source, { depth }) =>
    depth === 1 ? own[byUrl.sources.indexOf(source)] : null,
  )
  return withInlineMap({ code, map: { ...chained } as SourceMap })
}

function ownMapOf(file: string, code: string): SourceMapInput | undefined {
  const link = [...code.matchAll(COMMENT)].at(-1)?.[1]
  if (!link) return undefined
  try {
    const isInline = link.startsWith('data:')
    const url = new URL(isInline ? '' : link, pathToFileURL(file))
    const map = isInline
      ? inlineMapOf(code)
      : (JSON.parse(readOrNothing(fileURLToPath(url))!) as GivenMap)
    if (!map?.mappings) return undefined
    const root = map.sourceRoot?.replace(/[^/]$/, '$&/') ?? ''
    const sources = map.sources!.map((source) => new URL(root + source, url).href)
    return { ...map, sources, sourceRoot: undefined } as SourceMapInput
  } catch {
    // Node also does without a map that is missing or broken.
    return undefined
  }
}
