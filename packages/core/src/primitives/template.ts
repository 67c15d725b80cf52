/**
 * Marks a function whose constant arguments a build step may fold in. At run time it is `fn`.
 *
 * @example
 * const scale = template((factor: number) => (value: number) => value * factor)
 */
export function template<Fn extends (...args: never[]) => unknown>(...args: [fn: Fn]): Fn {
  // Not `(fn) => fn`: the minifier of webpack 5.114 inlines that, and then drops calls inside `fn`.
  return args[0]
}
