import type { Source } from '@diecast/compiler'
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'

export type SourceMap = NonNullable<Source['map']>

interface Word {
  readonly text: string
  readonly line: number
  readonly column: number
}

/** So many words in a row are taken to be the same code, and not chance. */
const RUN = 3
/** How far ahead a lone word is looked for: about as far as a type annotation is long. */
const REACH = 12

/**
 * Estimates a source map by matching the words of a compiled text with those of the file. Compilers
 * drop types and change punctuation, but keep most names and numbers in their order.
 */
export function alignedMap(compiled: string, written: string, file: string): SourceMap {
  const [from, to] = [wordsOf(compiled), wordsOf(written)]
  const starts = new Map<string, number[]>()
  for (const i of to.keys()) {
    const run = runAt(to, i)
    if (!starts.has(run)) starts.set(run, [])
    starts.get(run)!.push(i)
  }

  const lines = compiled.split('\n').map((): SourceMapSegment[] => [])
  let next = 0
  for (const [i, { text, line, column }] of from.entries()) {
    const runs = starts.get(runAt(from, i)) ?? []
    const run = runs.find((start) => start >= next) ?? runs[0]
    const ahead = to.slice(next, next + REACH).findIndex((word) => word.text === text)
    const match = ahead === 0 ? next : (run ?? (ahead > 0 ? next + ahead : undefined))
    if (match === undefined) continue
    lines[line].push([column, 0, to[match].line, to[match].column])
    // A lone word further on may be one that the compiler added, so it does not move the search.
    if (ahead === 0 || run !== undefined) next = match + 1
  }
  const mappings = encode(lines)
  return { version: 3, sources: [file], sourcesContent: [written], names: [], mappings }
}

function runAt(words: readonly Word[], start: number): string {
  const run = words.slice(start, start + RUN)
  return run.map(({ text }) => text).join(' ')
}

function wordsOf(code: string): Word[] {
  const blanked = code.replace(/(?<=^|\s)(\/\/.*|\/\*[^]*?\*\/)/g, (comment) =>
    comment.replace(/[^\n]/g, ' '),
  )
  return blanked.split('\n').flatMap((text, line) =>
    Array.from(text.matchAll(/[\p{ID_Continue}$]+/gu), (match) => ({
      text: match[0],
      line,
      column: match.index,
    })),
  )
}
