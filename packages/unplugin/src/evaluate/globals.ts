import { isData, isPrimitive, originOf, origins, type Known } from './values.js'

/** The globals that are the same in every engine and at every time. */
const NAMES = new Set(
  `Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Error Float32Array
  Float64Array Int16Array Int32Array Int8Array JSON Map Math Number Object RangeError Reflect RegExp
  Set String Symbol SyntaxError TextDecoder TextEncoder TypeError Uint16Array Uint32Array Uint8Array
  Uint8ClampedArray WeakMap WeakSet decodeURIComponent encodeURIComponent isFinite isNaN parseFloat
  parseInt structuredClone undefined NaN Infinity`.split(/\s+/),
)

/** Functions with an exact result, which is worked out wherever their arguments are constant. */
const EXACT =
  /^(Math\.(abs|ceil|clz32|floor|fround|imul|max|min|round|sign|sqrt|trunc)|Number(\.is\w+)?|String|Boolean)$/
const INSPECTING = /^(Array\.isArray|Object\.(keys|hasOwn))$/

export function globalValue(name: string): Known | undefined {
  if (!NAMES.has(name)) return undefined
  const value: unknown = Reflect.get(globalThis, name)
  if (!isPrimitive(value)) origins.set(value as object, { kind: 'global', path: name })
  return { value }
}

/** A constant member of a global: `Math.PI`, `Math.max` or `Float32Array.BYTES_PER_ELEMENT`. */
export function globalMember(global: object, path: string, key: string): Known | undefined {
  const { value, writable } = (Object.getOwnPropertyDescriptor(global, key) ?? {}) as Record<
    string,
    unknown
  >
  if (isPrimitive(value)) return writable === false ? { value } : undefined
  if (typeof value !== 'function' || !/^(Math|Number|Array|Object)$/.test(path)) return undefined
  if (!origins.has(value)) origins.set(value, { kind: 'global', path: `${path}.${key}` })
  return { value }
}

/** The result of a call to a global, if it is exact and only looks at its constant arguments. */
export function callGlobal(callee: unknown, args: unknown[]): Known | undefined {
  const origin = originOf(callee)
  if (origin?.kind !== 'global') return undefined
  const inspects =
    INSPECTING.test(origin.path) && isData(args[0]) && args.slice(1).every(isPrimitive)
  if (!inspects && !(EXACT.test(origin.path) && args.every(isPrimitive))) return undefined
  return attempt(() => (callee as (...args: unknown[]) => unknown)(...args))
}

/** What throws is left to throw at run time. */
export function attempt(compute: () => unknown): Known | undefined {
  try {
    return { value: compute() }
  } catch {
    return undefined
  }
}
