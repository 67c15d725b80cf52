import generator from '@babel/generator'
import traverser from '@babel/traverse'

/** These are CommonJS, so their function is one `default` deeper under Node than under a bundler. */
function defaultExport<Fn>(imported: Fn | { default: Fn }): Fn {
  return typeof imported === 'function' ? imported : (imported as { default: Fn }).default
}

export const generate = defaultExport<typeof import('@babel/generator').generate>(generator)
export const traverse = defaultExport<typeof traverser.default>(traverser)
