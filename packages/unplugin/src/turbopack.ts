import { checkOptions } from './plugin/options.js'
import { specialiseInline, type TurbopackContext } from './turbopack/inline.js'

export type { CallReport, KeptTest } from '@diecast/compiler'
export type { DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Turbopack, as a loader. Turbopack has no virtual modules, so each copy
 * goes into the file that calls it, and a template that uses its module's private variables is left
 * alone, as are installed packages. Imported files are read from disk. Options must be JSON, so
 * `report` cannot be a function.
 *
 * @example
 * // next.config.js
 * const rule = { condition: { not: 'foreign' }, loaders: ['@diecast/unplugin/turbopack'] }
 *
 * export default { turbopack: { rules: { '*.{js,jsx,ts,tsx}': rule } } }
 */
export default function diecast(this: unknown, code: string, map?: unknown): void {
  const context = this as TurbopackContext
  const options = checkOptions(context.getOptions())
  const done = context.async()
  specialiseInline(context, code, map, options).then(
    (output) => (output ? done(null, output.code, output.map) : done(null, code, map)),
    (error: Error) => done(error),
  )
}
