import generator from '@babel/generator'
import type * as t from '@babel/types'

type Generate = typeof import('@babel/generator').generate

// It is CommonJS, so its function is one `default` deeper under Node than under a bundler.
const imported = generator as Generate | { default: Generate }
export const generate = typeof imported === 'function' ? imported : imported.default

/** The code of a node at any stage. Before `emit` has named them, two variables may look alike. */
export function print(node: t.Node): string {
  return generate(node, { jsescOption: { isScriptContext: true } }).code
}
