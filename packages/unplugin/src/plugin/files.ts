import type { Language } from '@diecast/compiler'
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'

export type { Language }

export const SCRIPT = /\.[cm]?[jt]sx?$/
export const COMPONENT = /\.(vue|svelte|astro)$/
/** Svelte compiles these modules too, for their runes. */
export const RUNES = /\.svelte(\.[^./\\]+)*\.[jt]s$/

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file)
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, '')
}

/** The syntax that a script is written in, going by its name. */
export function languageByExtension(file: string): Language | undefined {
  return /\.[cm]?([jt]sx?)$/.exec(file)?.[1] as Language | undefined
}

/** The real paths of a build's entries, or `undefined` if any is not plainly a file. */
export function entryFiles(root: string, entries: readonly unknown[]): string[] | undefined {
  const files = entries.map((entry) => typeof entry === 'string' && realFile(resolve(root, entry)))
  return files.length > 0 && files.every((file) => file !== false) ? files : undefined
}

function realFile(path: string): string | false {
  try {
    return statSync(path).isFile() && realpathSync(path)
  } catch {
    return false
  }
}

export function readOrNothing(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}
