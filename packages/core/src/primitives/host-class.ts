/**
 * A class whose methods and accessors are those of some objects, later ones replacing earlier ones.
 * In a template, a build step may write it out as a class with copies of the methods.
 *
 * @example
 * const Counter = hostClass({ bump() {} }, { reset() {} })
 */
export function hostClass(...members: readonly object[]): new () => object {
  class Host {}
  for (const each of members) {
    for (const key of Reflect.ownKeys(each)) {
      const member = Object.getOwnPropertyDescriptor(each, key)!
      const asInClass = { enumerable: false, configurable: true }
      const writable = 'value' in member && { writable: true }
      Object.defineProperty(Host.prototype, key, { ...member, ...asInClass, ...writable })
    }
  }
  return Host
}
