import { constexpr } from '@diecast/core'
import type { Concept } from '../concepts/concept.js'

export type Members = Record<string, unknown>

/** A view of `own`, which may be frozen, shared or have private fields, with its gaps filled. */
export function withDefaults(
  own: Members,
  required: Concept,
  defaults: (self: unknown) => Members,
): unknown {
  // A copy is quicker to make than an heir, and the plugin can follow it.
  const self: unknown = isOnlyMethods(own) ? { ...own } : Object.create(own)
  const set = (name: string, value: unknown): unknown =>
    Object.defineProperty(self, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    })
  const forward = (name: string): void => {
    const member = own[name]
    if (typeof member === 'function') set(name, member.bind(own))
    else
      Object.defineProperty(self, name, {
        get: () => own[name],
        enumerable: true,
        configurable: true,
      })
  }
  for (const name of Object.keys(required.members)) forward(name)
  for (const [name, value] of Object.entries(defaults(self))) {
    const replaced = own[name] !== undefined && own[name] !== ({} as Members)[name]
    if (replaced) forward(name)
    else set(name, value)
  }
  return self
}

/** Whether an object is a literal of functions. */
const isOnlyMethods = /* @__PURE__ */ constexpr(
  (own: Members): boolean =>
    Object.getPrototypeOf(own) === Object.prototype &&
    Object.getOwnPropertyNames(own).every((name) => {
      const member = Object.getOwnPropertyDescriptor(own, name)!
      return member.enumerable && typeof member.value === 'function'
    }),
)
