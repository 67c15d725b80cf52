import { constexpr } from '@diecast/core'
import type { Concept } from '@diecast/traits'

/**
 * What is left of a concept once the methods that some objects supply are taken out, and whether
 * they have any of the rest in another form, such as an accessor.
 */
export const beyondMethods = /* @__PURE__ */ constexpr(
  ({ name, members }: Concept, tables: readonly object[]) => {
    const supplied = (member: string): PropertyDescriptor | undefined =>
      tables.map((each) => Object.getOwnPropertyDescriptor(each, member)).findLast(Boolean)
    const left = Object.entries(members).filter(
      ([member, kind]) => kind !== 'function' || typeof supplied(member)?.value !== 'function',
    )
    const rest: Concept = { name, members: Object.fromEntries(left) }
    return { rest, isOnPrototype: left.some(([member]) => supplied(member)) }
  },
)
