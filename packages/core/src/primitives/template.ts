/**
 * Marks a function whose constant arguments a build step may fold in. At run time it is `fn`.
 *
 * @example
 * const scale = template((factor: number) => (value: number) => value * factor)
 */
export function template<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn {
  return fn
}
