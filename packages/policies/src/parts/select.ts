import { constexpr, staticAssert, template } from '@diecast/core'
import { suggest } from '../messages.js'

/**
 * The implementation for a key. The table must have one for every value that the key can take. With
 * the plugin and a constant key, the others are not bundled.
 *
 * @example
 * const createPort = select(product, { terminal: simulatedPort, arduino: firmataPort })
 */
export const select = /* @__PURE__ */ template(
  <const Key extends string, const Table extends Readonly<Record<Key, unknown>>>(
    key: Key,
    table: Table,
  ): Table[Key] => {
    if (!Object.hasOwn(table, key)) {
      staticAssert(false, unknownKey(key, Object.keys(table)), 'invalid-option')
    }
    return table[key]
  },
)

const unknownKey = /* @__PURE__ */ constexpr(
  (key: string, known: string[]): string =>
    `there is no implementation '${key}'${suggest(String(key), known)}`,
)
