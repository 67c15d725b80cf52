import { MARKERS } from '../modules/exports.js'
import { primitive, UNKNOWN, type BuiltIn, type Value } from './values.js'

// What the compiler knows of the standard library. It comes from the standard and is listed here,
// never asked of the machine that builds: the one that runs the code may have more, or less.

/** What a call does with the objects that it is given. Unless listed, it may keep or change them. */
export type Access =
  /** It looks at their keys or their kind, and gives none of their parts back. */
  | 'looks'
  /** It gives back their properties' values, and not the objects. */
  | 'copies'
  /** It reads all that they hold, and gives none of it back. */
  | 'inspects'

export interface Facts {
  /** Whether every engine gives the same result for primitives. It is then worked out at once. */
  readonly exact?: boolean
  readonly access?: Access
  /** How many arguments it looks at, if it has a limit. */
  readonly takes?: number
  /** Whether ES5 has it, so that a test for it is sure to pass. */
  readonly everywhere?: boolean
}

function table(...rows: [names: string, facts: Facts][]): Map<string, Facts> {
  const expand = (names: string): string[] =>
    names.split(/\s+/).flatMap((name) => {
      const [owner, members] = name.split(':')
      return members ? members.split(',').map((member) => `${owner}.${member}`) : [owner]
    })
  return new Map(
    rows.flatMap(([names, facts]) => expand(names).map((name) => [name, facts] as const)),
  )
}

const ELEMENT_BYTES: Record<string, number | undefined> = {
  Int8Array: 1,
  Uint8Array: 1,
  Uint8ClampedArray: 1,
  Int16Array: 2,
  Uint16Array: 2,
  Int32Array: 4,
  Uint32Array: 4,
  Float32Array: 4,
  Float64Array: 8,
  BigInt64Array: 8,
  BigUint64Array: 8,
}

const everywhere = true

const BUILT_INS = table(
  ['Array Error Math JSON Object RangeError RegExp SyntaxError TypeError', { everywhere }],
  [
    'ArrayBuffer DataView Int8Array Int16Array Int32Array Float32Array Float64Array',
    { everywhere },
  ],
  ['Uint8Array Uint8ClampedArray Uint16Array Uint32Array', { everywhere }],
  [
    'BigInt64Array BigUint64Array Map Reflect Set Symbol TextDecoder TextEncoder WeakMap WeakSet',
    {},
  ],
  ['Boolean', { everywhere, exact: true, takes: 1, access: 'looks' }],
  ['Number String isFinite isNaN parseFloat', { everywhere, exact: true, takes: 1 }],
  [
    'parseInt decodeURIComponent encodeURIComponent String.fromCharCode',
    { everywhere, exact: true },
  ],
  ['BigInt', { exact: true, takes: 1 }],
  ['Math:abs,ceil,floor,round,sqrt', { everywhere, exact: true, takes: 1 }],
  ['Math:max,min', { everywhere, exact: true }],
  ['Math:clz32,fround,sign,trunc', { exact: true, takes: 1 }],
  ['Math.imul Number:parseFloat,parseInt', { exact: true }],
  ['Math:acos,asin,atan,atan2,cos,exp,log,pow,sin,tan', { everywhere }],
  ['Math:acosh,asinh,atanh,cbrt,cosh,expm1,hypot,log10,log1p,log2,sinh,tanh', {}],
  ['Number:isFinite,isInteger,isNaN,isSafeInteger', { exact: true, takes: 1, access: 'looks' }],
  ['Array.isArray', { everywhere, exact: true, takes: 1, access: 'looks' }],
  ['Object.is', { exact: true, access: 'looks' }],
  ['Object:keys,getOwnPropertyNames,isFrozen', { everywhere, takes: 1, access: 'looks' }],
  ['Reflect.ownKeys', { takes: 1, access: 'looks' }],
  ['Object.defineProperty', { everywhere }],
  ['Object:values,entries', { takes: 1, access: 'copies' }],
  ['Object.freeze JSON.parse', { everywhere }],
  ['Object:assign,fromEntries,hasOwn', {}],
  ['JSON.stringify', { everywhere, access: 'inspects' }],
  [
    'structuredClone console:assert,debug,dir,error,group,info,log,table,trace,warn',
    { access: 'inspects' },
  ],
  ['console Symbol:asyncDispose,asyncIterator,dispose,for,iterator,toPrimitive,toStringTag', {}],
)

/** The methods of arrays and strings. */
export const METHODS = {
  string: table([
    `at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf padEnd padStart
    repeat replace replaceAll slice split startsWith substring toLowerCase toString toUpperCase trim
    trimEnd trimStart`,
    { exact: true },
  ]),
  number: table(['toFixed toString', { exact: true }]),
  array: table(
    ['includes indexOf lastIndexOf', { exact: true, access: 'looks' }],
    ['join', { exact: true, access: 'copies' }],
    ['at concat flat slice toReversed toSorted', { access: 'copies' }],
  ),
}

/** The array methods that call a function, and how many arguments that gets before the array. */
export const ITERATING: Record<string, number | undefined> = Object.fromEntries([
  ...'every filter find findIndex findLast findLastIndex flatMap forEach map some'
    .split(' ')
    .map((name) => [name, 2]),
  ['reduce', 3],
  ['reduceRight', 3],
]) as Record<string, number>

const CONSTANTS =
  /^(Math\.(E|LN2|LN10|LOG2E|LOG10E|PI|SQRT1_2|SQRT2)|Number\.(EPSILON|M(AX|IN)_(SAFE_INTEGER|VALUE)|NaN|(NEGA|POSI)TIVE_INFINITY))$/

const CORE = '@diecast/core:'

export function factsOf({ path }: BuiltIn): Facts {
  return BUILT_INS.get(path) ?? {}
}

export function builtIn(path: string): BuiltIn | undefined {
  return BUILT_INS.has(path) ? { kind: 'built-in', path } : undefined
}

export function coreExport(name: string): Value {
  if (name === '*') return { kind: 'namespace' }
  return MARKERS.test(name) ? { kind: 'built-in', path: CORE + name } : UNKNOWN
}

/** The name under which Diecast's core exports a value, if it does. */
export function coreName(value: Value): string | undefined {
  return value.kind === 'built-in' && value.path.startsWith(CORE)
    ? value.path.slice(CORE.length)
    : undefined
}

export function globalValue(name: string): Value {
  if (/^(undefined|NaN|Infinity)$/.test(name)) return primitive(Reflect.get(globalThis, name))
  return builtIn(name) ?? UNKNOWN
}

/** The thing itself, for working out a result. */
export function actual({ path }: BuiltIn): unknown {
  return path
    .split('.')
    .reduce<unknown>((owner, key) => Reflect.get(owner as object, key), globalThis)
}

let byIdentity: Map<unknown, BuiltIn> | undefined

/** The listed built-in that a thing is. */
export function builtInFor(thing: unknown): BuiltIn | undefined {
  // In reverse, so that of two names for one function the older wins.
  byIdentity ??= new Map(
    [...BUILT_INS.keys()].reverse().map((path) => [actual(builtIn(path)!), builtIn(path)!]),
  )
  return byIdentity.get(thing)
}

export function builtInMember(owner: BuiltIn, key: string): Value | undefined {
  const path = `${owner.path}.${key}`
  if (CONSTANTS.test(path)) return primitive(actual({ ...owner, path }))
  const bytes = key === 'BYTES_PER_ELEMENT' ? ELEMENT_BYTES[owner.path] : undefined
  return bytes ? primitive(bytes) : builtIn(path)
}

export function isEverywhere(path: string): boolean {
  return BUILT_INS.get(path)?.everywhere === true
}

export function typeOfBuiltIn({ path }: BuiltIn): string {
  return /^(Math|JSON|Reflect|console)$/.test(path) ? 'object' : 'function'
}

/** Whether `new` of a built-in only makes an object. */
export function isHarmless({ path }: BuiltIn, args: readonly Value[]): boolean {
  if (/^(Weak)?(Map|Set)$/.test(path)) return args.length === 0
  const isSize = (value: Value): boolean =>
    value.kind === 'primitive' &&
    Number.isInteger(value.value) &&
    (value.value as number) >>> 24 === 0
  return path in ELEMENT_BYTES && args.length <= 1 && args.every(isSize)
}

/** Whether a value is a class of typed array, or has one as a property. */
export function holdsArrayType(value: Value | undefined, depth = 1): boolean {
  if (value?.kind === 'built-in') return value.path in ELEMENT_BYTES
  return (
    value?.kind === 'object' &&
    depth > 0 &&
    [...value.cells.values()].some((cell) => holdsArrayType(cell.value, depth - 1))
  )
}
