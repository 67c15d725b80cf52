import { template } from '@diecast/core'

/**
 * The real thing, or a stand-in of the same type that does nothing. When off, `create` is never
 * called; with the plugin and a constant flag, it is not bundled either.
 *
 * @example
 * const logger = optional(config.log, () => new FileLogger(), { write() {} })
 */
export const optional = /* @__PURE__ */ template(
  <Part>(enabled: boolean, create: () => Part, off: NoInfer<Part>): Part =>
    enabled ? create() : off,
)
