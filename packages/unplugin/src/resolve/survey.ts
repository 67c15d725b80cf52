import { readdirSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import { LIMITS } from '../limits.js'
import { guessTarget, readOrNothing, SOURCE_FILE, specifiersIn } from './packages.js'

const COMPONENT_FILE = /\.(vue|svelte|astro|html)$/

/** What one file of a package seems to import, from its text alone. */
export interface Surveyed {
  readonly path: string
  /** For each import, the likely file, or `undefined` if only the bundler can say. */
  readonly guesses: (string | undefined)[]
  /** The relative paths and patterns that it gives to `require` or `import.meta.glob`. */
  readonly loads: string[]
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
      else if (SOURCE_FILE.test(path) || COMPONENT_FILE.test(path)) files.push(path)
    }
    if (files.length + folders.length > LIMITS.files) return undefined
  }
  return files.map((path) => {
    const code = readOrNothing(path)?.toString() ?? ''
    const specifiers = specifiersIn(code).filter((specifier) => !specifier.startsWith('node:'))
    const loads = code.matchAll(/\b(?:require|meta\.glob)\(\s*['"]([./][^'"]*)/g)
    return {
      path,
      guesses: specifiers.map((each) => guessTarget(each, path)),
      loads: Array.from(loads, ([, text]) => text),
    }
  })
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
