import { readdirSync, type Dirent } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import { LIMITS } from '../limits.js'
import {
  COMPONENT_FILE,
  GAP,
  guessTarget,
  installedRoot,
  readOrNothing,
  SOURCE_FILE,
  specifiersIn,
} from './packages.js'

/** What one file of a package seems to import, from its text alone. */
export interface Surveyed {
  readonly path: string
  /** For each import, the likely file, or `undefined` if only the bundler can say. */
  readonly guesses: (string | undefined)[]
  readonly loads: Load[]
}

/** The files that a `require`, a glob or a computed `import()` could load: by how they start and end. */
export interface Load {
  readonly start: string
  readonly end: string
}

const LOADER = String.raw`require(?:\.context)?|meta\.(?:glob|webpackContext)|import`
/** A call that loads files, and its first argument. */
const LOAD = new RegExp(
  String.raw`\b(${LOADER})(?:<[^(]*>)?\(${GAP}(\[[^\]]*\]|(?:'[^'\n]*'|"[^"\n]*"|\`[^\`]*\`|\([^()]*\)|[^'"\`(),])*)`,
  'g',
)
const PLAIN_PATH = new RegExp(String.raw`^(['"])[^'"]*\1${GAP}(as \w+\s*)?$`)

/** The paths and patterns in some code's loads, but for an `import()` of one plain path. */
function patternsIn(code: string, file: string): string[] {
  return Array.from(code.matchAll(LOAD)).flatMap(([, loader, given]) => {
    if (loader === 'import' && PLAIN_PATH.test(given)) return []
    // What is added to a path only narrows it, and no bundler looks into a call.
    const texts = given.matchAll(/(\+\s*)?(['"`])((?:(?!\2).)*)\2|\w\([^()]*\)/g)
    const patterns = Array.from(texts, ([, added, , text = '']) => (added ? '' : text))
    const isPackage = (text: string): boolean =>
      /^[^./][^*{]*$/.test(text) &&
      (isBuiltin(text) ||
        installedRoot(file) !== undefined ||
        (loader === 'require' && guessTarget(text, file) !== undefined))
    return patterns.filter((text) => text && !isPackage(text))
  })
}

export function loadsIn(code: string, file: string): Load[] {
  return patternsIn(code, file).map((pattern) => {
    const parts = pattern.split(/\$?\{.*\}|[*?[\]()]/)
    // An alias, or a path from the project's root, could start anywhere.
    const start = pattern.startsWith('.') ? join(dirname(file), parts[0]) : ''
    const end = parts.length > 1 || !/^[./]/.test(pattern) ? parts.at(-1)! : ''
    const anyScript = (path: string): string => path.replace(SOURCE_FILE, '')
    return { start: anyScript(start), end: anyScript(end).split('/').at(-1)! }
  })
}

/** Whether some code has an `import()` or a `require` of a path that is not written out. */
export function loadsAnyPath(code: string): boolean {
  return Array.from(code.matchAll(LOAD)).some(([, , given]) => given && !PLAIN_PATH.test(given))
}

export function mayLoad({ start, end }: Load, file: string): boolean {
  return file.startsWith(start) && file.replace(SOURCE_FILE, '').endsWith(end)
}

/** Every file under a folder that could import a module, or `undefined` if they are too many. */
export function survey(root: string): Surveyed[] | undefined {
  const files: string[] = []
  const folders = [root]
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
      const path = join(folder, entry.name)
      if (entry.isDirectory()) folders.push(path)
      else if (SOURCE_FILE.test(path) || COMPONENT_FILE.test(path) || /\.(html|mdx)$/.test(path))
        files.push(path)
    }
    if (files.length + folders.length > LIMITS.files) return undefined
  }
  return files.map((path) => {
    const code = readOrNothing(path)?.toString() ?? ''
    const specifiers = specifiersIn(code).filter((specifier) => !specifier.startsWith('node:'))
    const guesses = specifiers.map((each) => guessTarget(each, path))
    return { path, guesses, loads: loadsIn(code, path) }
  })
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
