import type { BuildSettings } from '@diecast/compiler'

export type Define = NonNullable<BuildSettings['define']>

/** Each defined path, with its constant if it has one. */
export type Defines = Map<string, { readonly value: unknown } | undefined>

/**
 * Reads a bundler's `define` tables, whose strings are code. Only primitives are constants. A later
 * table overrides an earlier one, even with something that is not constant.
 */
export function readDefines(...tables: (object | undefined)[]): Defines {
  const defines: Defines = new Map()
  for (const table of tables) addTable(defines, table ?? {}, '')
  return defines
}

/** Looks paths up as Rolldown does, where `import.meta.env.*` stands for the names not listed. */
export function withWildcards(defines: Defines): Define {
  return (path) => defines.get(defines.has(path) ? path : path.replace(/[^.]+$/, '*'))
}

function addTable(defines: Defines, table: object, prefix: string): void {
  for (const [name, entry] of Object.entries(table) as [string, unknown][]) {
    const parsed = typeof entry === 'string' ? parseLiteral(entry.trim()) : { value: entry }
    const isConstant = parsed && Object(parsed.value) !== parsed.value
    defines.set(prefix + name, isConstant ? parsed : undefined)
    if (isTable(entry)) addTable(defines, entry, `${prefix}${name}.`)
  }
}

function isTable(entry: unknown): entry is object {
  return Object(entry) === entry && Object.getPrototypeOf(entry) === Object.prototype
}

function parseLiteral(code: string): { value: unknown } | undefined {
  if (code === 'undefined') return { value: undefined }
  if (/^'[^'\\]*'$/.test(code)) return { value: code.slice(1, -1) }
  try {
    return { value: JSON.parse(code) }
  } catch {
    return undefined
  }
}
