/** Takes in a bundler's `define` table, whose strings are code. Only primitives are constants. */
export function addDefines(
  defines: Map<string, unknown>,
  table: object | undefined,
  prefix = '',
): void {
  for (const [name, entry] of Object.entries(table ?? {}) as [string, unknown][]) {
    if (typeof entry === 'object' && entry !== null) {
      if (Object.getPrototypeOf(entry) === Object.prototype)
        addDefines(defines, entry, `${prefix}${name}.`)
      continue
    }
    const parsed = typeof entry === 'string' ? parseLiteral(entry.trim()) : { value: entry }
    if (parsed && Object(parsed.value) !== parsed.value)
      defines.set(`${prefix}${name}`, parsed.value)
    // It may override a constant, such as the one that webpack's mode gives.
    else defines.delete(`${prefix}${name}`)
  }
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

export interface WebpackOptions {
  readonly mode?: string
  readonly optimization?: { readonly nodeEnv?: string | false }
  readonly plugins: readonly unknown[]
}

/** What a webpack or Rspack build defines, by its mode and its `DefinePlugin`s. */
export function addWebpackDefines(
  defines: Map<string, unknown>,
  { mode, optimization, plugins }: WebpackOptions,
): void {
  const nodeEnv = optimization?.nodeEnv ?? (mode !== 'none' && mode)
  if (nodeEnv) defines.set('process.env.NODE_ENV', nodeEnv)
  for (const plugin of plugins as ({ definitions?: object; _args?: object[] } | undefined)[]) {
    if (plugin?.constructor?.name === 'DefinePlugin')
      addDefines(defines, plugin.definitions ?? plugin._args?.[0])
  }
}

interface ViteConfig {
  readonly command: string
  readonly env: object
  readonly define?: Record<string, unknown>
  readonly environments: Record<string, { readonly define?: Record<string, unknown> }>
}

export function addViteDefines(
  defines: Map<string, unknown>,
  { command, env, define = {}, environments }: ViteConfig,
): void {
  // In a dev server it is an object that tests may change.
  for (const [name, value] of command === 'build' ? Object.entries(env) : [])
    defines.set(`import.meta.env.${name}`, value)
  // One plugin serves every environment. An object here is JSON, and not a table of more code.
  const agreed = Object.entries(define).filter(
    ([name, value]) =>
      typeof value !== 'object' &&
      Object.values(environments).every((each) => (each.define?.[name] ?? value) === value),
  )
  addDefines(defines, Object.fromEntries(agreed))
}
