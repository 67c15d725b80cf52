/**
 * Marks a function whose constant arguments a build step may fold in. At run time it is `fn`.
 *
 * @example
 * const scale = template((factor: number) => (value: number) => value * factor)
 */
export function template<Fn extends (...args: never[]) => unknown>(...args: [fn: Fn]): Fn
/**
 * Marks a class, so that `new` with a constant config gets a copy of it. Keep the config in a
 * `#private` field, as any other could be changed. At run time it is the class itself.
 *
 * @example
 * const Gain = template(
 *   class {
 *     readonly #config: { factor: number }
 *     constructor(config: { factor: number }) {
 *       this.#config = config
 *     }
 *     apply(value: number) {
 *       return value * this.#config.factor
 *     }
 *   },
 * )
 */
export function template<Class extends new (...args: never[]) => unknown>(
  ...args: [type: Class]
): Class
/** The first form again, as TypeScript infers from the last when `template` is passed as a value. */
export function template<Fn extends (...args: never[]) => unknown>(...args: [fn: Fn]): Fn
export function template(...args: [unknown]): unknown {
  // Not `(fn) => fn`: the minifier of webpack 5.114 inlines that, and then drops calls inside `fn`.
  return args[0]
}
