import type { Resource } from './contracts/hardware.js'

/**
 * The key that `using` calls. Engines without it get the one that compilers fall back on.
 * A specialised copy of `resource` imports it from here.
 */
export const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ (() =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as typeof Symbol.dispose

/**
 * `close` and `Symbol.dispose`, to spread into an object. `release` runs once, whichever is called.
 *
 * @example
 * const pin = { write, ...resource(() => free(number)) }
 */
export function resource(release: () => void): Resource {
  let open = true
  const close = (): void => {
    if (!open) return
    open = false
    release()
  }
  return { close, [DISPOSE]: close }
}
