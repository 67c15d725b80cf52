import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

export const CORE = '@diecast/core'
export const SOURCE_FILE = /\.[cm]?[jt]sx?$/
/** A file that a framework compiles to a module. */
export const COMPONENT_FILE = /\.(vue|svelte|astro)$/

/** A package that does not declare Diecast has the start of a few files searched all the same. */
const SAMPLE_FILES = 8
const SAMPLE_BYTES = 32 * 1024

/** A pattern for spaces and comments, such as those that name a chunk. */
export const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`

const IMPORT = new RegExp(
  String.raw`\b(?:from\s*|import${GAP}(?:\(${GAP})?)['"]([\w@.#~$/\\!\0-][^'"\n]*)['"]`,
  'g',
)
const URL_OF_FILE = new RegExp(
  String.raw`\bURL\(${GAP}['"\`]([^'"\`\n]*\w)['"\`]${GAP},${GAP}import\.meta\.url`,
  'g',
)

/** What a file imports from, found without parsing. A match in a comment only costs a look. */
export function specifiersIn(code: string): string[] {
  const found = new Set(Array.from(code.matchAll(IMPORT), ([, specifier]) => specifier))
  // With a placeholder, it is in a template literal that holds code as text.
  return [...found].filter((each) => !each.includes('${'))
}

/** The scripts that a file may start as workers or worklets. */
export function workersIn(code: string): string[] {
  const paths = Array.from(code.matchAll(URL_OF_FILE), ([, path]) => path)
  return paths.filter((path) => SOURCE_FILE.test(path) || !/\.(?!worker$)\w+$/.test(path))
}

/** Whether some line that has a text is not plainly a comment. */
export function isOutsideComments(text: string, code: string): boolean {
  const isComment = (line: string): boolean => /^\s*(\/\/|\*(?!\/|\s*(as|from)\b))/.test(line)
  return code.split('\n').some((line) => line.includes(text) && !isComment(line))
}

export function mayImportMarker(code: string): boolean {
  return (
    code.includes(CORE) &&
    /\b(template|constexpr|staticAssert|kernel)\b|\*[\w\s$]*from\s*['"]@diecast\/core['"]/.test(
      code,
    )
  )
}

/** An id without its query. */
export function fileOf(id: string): string {
  const query = id.indexOf('?')
  return query < 0 ? id : id.slice(0, query)
}

/** The folder of the installed package that holds a file, if it is in one. */
export function installedRoot(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]
}

/** The nearest folder with a package.json, or else the file's own. */
export function projectRoot(file: string): string {
  return nearest('package.json', dirname(file)) ?? dirname(file)
}

/** The nearest folder, from this one up, that has a file of some name. */
export function nearest(name: string, folder: string): string | undefined {
  if (isFile(join(folder, name))) return folder
  return folder === dirname(folder) ? undefined : nearest(name, dirname(folder))
}

/** Whether a file's package tells bundlers that its modules do nothing when they are loaded. */
export function isFreeOfEffects(file: string): boolean {
  return /"sideEffects"\s*:\s*false/.test(manifestOf(file))
}

/** Whether it says so of some of its modules at least. */
export function mayBeDropped(file: string): boolean {
  return /"sideEffects"\s*:\s*(false|\[)/.test(manifestOf(file))
}

function manifestOf(file: string): string {
  return readOrNothing(join(projectRoot(file), 'package.json'))?.toString() ?? ''
}

/** Whether an installed package has to do with Diecast, going by its manifest and entry files. */
export function usesDiecast(root: string): boolean {
  const manifest = readOrNothing(join(root, 'package.json'))?.toString() ?? ''
  if (manifest.includes('@diecast/')) return true
  const entries = Array.from(manifest.matchAll(/"([^"*\s]+\.m?[jt]s)"/g), ([, path]) => path)
  const files = new Set(
    [...entries.slice(0, SAMPLE_FILES / 2), 'index.js'].map((path) => join(root, path)),
  )
  for (const file of files) {
    const start = readStart(file)
    if (start.includes('@diecast/')) return true
    for (const specifier of specifiersIn(start)) {
      if (specifier.startsWith('.') && files.size < SAMPLE_FILES)
        files.add(join(dirname(file), specifier))
    }
  }
  return false
}

/**
 * Where an import most likely leads, from the file system alone: a file, or for a package a path
 * inside it. This is many times faster than asking the bundler, and good enough to rule a file out.
 */
export function guessTarget(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) {
    const path = join(dirname(importer), specifier)
    const stem = path.replace(/\.jsx?$/, '')
    const candidates = [
      path,
      ...['.ts', '.tsx', '.js', '.jsx'].map((extension) => stem + extension),
    ]
    return candidates.find((each) => isFile(each))
  }
  const name = /^(@[^/]+\/)?\w[^/:]*/.exec(specifier)?.[0]
  for (
    let folder = dirname(importer);
    name && folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    const root = whatIs(join(folder, 'node_modules', name))
    if (typeof root === 'object') return join(root.folder, 'index.js')
  }
  return undefined
}

/** What is at each path that has been looked at, and for a folder where it really is. */
const found = new Map<string, 'file' | { readonly folder: string } | undefined>()

export function forgetPaths(): void {
  found.clear()
}

function whatIs(path: string): ReturnType<typeof found.get> {
  if (!found.has(path)) {
    const stats = existsSync(path) ? statSync(path) : undefined
    found.set(path, stats && (stats.isFile() ? 'file' : { folder: realpathSync.native(path) }))
  }
  return found.get(path)
}

function isFile(path: string): boolean {
  return whatIs(path) === 'file'
}

function readStart(file: string): string {
  if (!isFile(file)) return ''
  const bytes = Buffer.alloc(SAMPLE_BYTES)
  const descriptor = openSync(file, 'r')
  try {
    return bytes.toString('latin1', 0, readSync(descriptor, bytes))
  } finally {
    closeSync(descriptor)
  }
}

export function readOrNothing(file: string): Buffer | undefined {
  try {
    return readFileSync(file)
  } catch {
    return undefined
  }
}
