import { constexpr, staticAssert } from '@diecast/core'

/** What one policy puts in a host. */
export interface Claim {
  readonly name: string
  readonly fields: readonly PropertyKey[]
  readonly methods: object
  readonly replaces: readonly string[]
}

/** Throws `name-clash` if two policies have one member, and the later does not replace it. */
export const checkClashes = /* @__PURE__ */ constexpr((claims: readonly Claim[]): void => {
  const owners = new Map<PropertyKey, { owner: string; isField: boolean }>()
  for (const { name, fields, methods, replaces } of claims) {
    for (const [isField, keys] of [
      [true, fields],
      [false, Reflect.ownKeys(methods)],
    ] as const) {
      for (const key of keys) {
        const earlier = owners.get(key)
        const member = String(key)
        // A field would hide a method that is meant to replace it.
        const allowed = !earlier || (replaces.includes(member) && earlier.isField === isField)
        const fix = `list '${member}' in the later one's replaces (a field for a field, a method for a method), or rename it`
        staticAssert(
          allowed,
          `${earlier?.owner} and ${name} both have ${member}; ${fix}`,
          'name-clash',
        )
        owners.set(key, { owner: name, isField })
      }
    }
  }
})
