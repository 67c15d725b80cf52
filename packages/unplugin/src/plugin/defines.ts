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

/** The tables of a webpack or Rspack build's `DefinePlugin`s. */
export function definePluginTables(plugins: readonly unknown[]): (object | undefined)[] {
  return plugins
    .filter((plugin) => (plugin as object | undefined)?.constructor?.name === 'DefinePlugin')
    .map((plugin) => {
      const { definitions, _args } = plugin as { definitions?: object; _args?: object[] }
      return definitions ?? _args?.[0]
    })
}
