import type { BuildSettings } from '@diecast/compiler'
import type { BuildOptions } from 'esbuild'
import { basename } from 'node:path'
import { readDefines } from '../plugin/defines.js'
import { entryFiles, languageByExtension, RUNES, SCRIPT, type Language } from '../plugin/files.js'

export function settingsOf(options: BuildOptions, root: string): BuildSettings {
  const defines = readDefines(options.define)
  return {
    mode: options.bundle ? 'bundle' : 'transpile',
    entries: entriesOf(options, root),
    define: (path) => defines.get(path),
  }
}

/** The loader that the options give a file. As in esbuild, the longest extension wins. */
export function chosenLoader({ loader = {} }: BuildOptions, file: string): string | undefined {
  const parts = basename(file).split('.')
  const extensions = parts.slice(1).map((_, i) => `.${parts.slice(i + 1).join('.')}`)
  return extensions.map((extension) => loader[extension]).find(Boolean)
}

export function languageOf(options: BuildOptions, file: string): Language | undefined {
  // Svelte's plugin may be listed before ours, and a copy cannot run with its runes as written.
  if (!SCRIPT.test(file) || RUNES.test(file)) return undefined
  const loader = chosenLoader(options, file)
  return languageByExtension(loader ? `.${loader}` : file)
}

function entriesOf(options: BuildOptions, root: string): string[] | undefined {
  const { entryPoints = [], inject = [], stdin, preserveSymlinks } = options
  if (stdin || preserveSymlinks) return undefined
  const points = Object.values<string | { in: string }>(entryPoints as Record<string, string>)
  const paths = points.map((point) => (typeof point === 'string' ? point : point.in))
  return entryFiles(root, [...paths, ...inject])
}
