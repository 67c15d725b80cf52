/**
 * Marks a pure function that a build step may run ahead of time. The plain objects and arrays
 * that it returns are deeply frozen, so that the result can be treated as a constant.
 *
 * @example
 * const squares = constexpr((size: number) => Array.from({ length: size }, (_, i) => i * i))
 */
export function constexpr<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn {
  return function (this: unknown, ...args: never[]): unknown {
    return deepFreeze(fn.apply(this, args))
  } as Fn
}

function deepFreeze(root: unknown): unknown {
  // A set visits what is added while it is iterated, and each object once: cycles end.
  const found = new Set<object>()
  const visit = (value: unknown): unknown => isPlain(value) && found.add(value)
  visit(root)
  for (const object of found) {
    if (Array.isArray(object)) {
      object.forEach(visit)
    } else {
      // `Reflect.ownKeys` gives the same, in twice the time.
      const keys = [...Object.getOwnPropertyNames(object), ...Object.getOwnPropertySymbols(object)]
      // Through the descriptor, so that no getter runs.
      for (const key of keys) visit(Object.getOwnPropertyDescriptor(object, key)?.value)
    }
    // Last, as a frozen array is slower to walk.
    Object.freeze(object)
  }
  return root
}

function isPlain(value: unknown): value is object {
  if (!value || typeof value !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || Array.isArray(value)
}
