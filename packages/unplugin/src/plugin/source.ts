import type { Source } from '@diecast/compiler'
import { dirname, resolve } from 'node:path'
import { alignedMap, type SourceMap } from './alignment.js'
import { readOrNothing, withoutQuery } from './files.js'

/** A map as a bundler or a loader gives it. */
export interface GivenMap {
  readonly sources?: readonly (string | null)[]
  readonly sourcesContent?: readonly (string | null | undefined)[]
  readonly sourceRoot?: string
  readonly names?: readonly string[]
  readonly mappings?: string
}

/**
 * A file's text as other tools left it. Its map is worked out when first read. `isEager` is for a
 * bundler whose own map can be asked for only now.
 */
export function sourceOf(
  id: string,
  code: string,
  givenMap: () => GivenMap | undefined,
  isEager = false,
): Source {
  const file = withoutQuery(id)
  const written = once(() => readOrNothing(file) ?? code)
  const given = once(() => (written() === code ? undefined : givenMap()))
  const map = once(() => {
    if (written() === code) return undefined
    // A build without source maps has none to give, yet reports and errors must name true places.
    return withAbsoluteSources(given(), file) ?? alignedMap(code, written(), file)
  })
  if (isEager) given()
  return {
    code,
    get map() {
      return map()
    },
  }
}

function withAbsoluteSources(map: GivenMap | undefined, file: string): SourceMap | undefined {
  if (!map?.mappings || !map.sources?.length) return undefined
  const folder = resolve(dirname(file), map.sourceRoot ?? '')
  return {
    version: 3,
    sources: map.sources.map((source) => (source ? resolve(folder, pathIn(source)) : file)),
    sourcesContent: map.sourcesContent as string[] | undefined,
    names: [...(map.names ?? [])],
    mappings: map.mappings,
  }
}

/** Some loaders name a source by its whole request, as `loader.js!/src/lib.ts?query`. */
function pathIn(source: string): string {
  return withoutQuery(source.replace(/^.*!(?=\/|\w:)/s, ''))
}

function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined
  return () => (result ??= { value: compute() }).value
}
