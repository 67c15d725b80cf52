import { constexpr } from '@diecast/core'
import { integerRange } from '@diecast/core/backend'

export type IntegerType = Parameters<typeof integerRange>[0]

/** `integerRange` at build time, as a loop runs faster with its limits as literals. */
export const rangeOf = /* @__PURE__ */ constexpr((type: IntegerType) => integerRange(type))
