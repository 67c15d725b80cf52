import { seeded } from './random-kernels.js'

/** An expression of `x`, and perhaps of `y`, and the units in the last place that it may be off by. */
export const BOUNDS: Record<string, number> = {
  'Math.abs(x)': 0,
  'Math.sign(x)': 0,
  'Math.floor(x)': 0,
  'Math.ceil(x)': 0,
  'Math.trunc(x)': 0,
  'Math.round(x)': 0,
  'Math.fround(x)': 0,
  'Math.clz32(x)': 0,
  'Math.min(x, y)': 0,
  'Math.max(x, y)': 0,
  'Math.max(x, 0)': 0,
  'Math.min(x, 1)': 0,
  'x % y': 0,
  'x % 1': 0,
  'Math.fround(x | 0)': 0,
  'Math.fround(x >>> 0)': 0,
  'Math.fround(Math.imul(x, y))': 0,
  'Math.sqrt(x)': 0.5,
  'x ** 0.5': 0.5,
  'Math.cbrt(x)': 2,
  'Math.hypot(x, y)': 2,
  'Math.hypot(x, y, x)': 2,
  'Math.hypot(x, y, x, 3, y)': 3,
  'Math.sin(x)': 3,
  'Math.cos(x)': 3,
  'Math.tan(x)': 5,
  'Math.asin(x)': 4,
  'Math.acos(x)': 4,
  'Math.atan(x)': 4,
  'Math.atan2(x, y)': 4,
  'Math.exp(x)': 2,
  '2 ** x': 2,
  'Math.expm1(x)': 5,
  'Math.log(x)': 2,
  'Math.log2(x)': 3,
  'Math.log10(x)': 3,
  'Math.log1p(x)': 5,
  'Math.sinh(x)': 5,
  'Math.cosh(x)': 5,
  'Math.tanh(x)': 5,
  'Math.asinh(x)': 5,
  'Math.acosh(x)': 5,
  'Math.atanh(x)': 5,
  'x ** y': 4,
  'x ** 5': 4,
  'x ** -2': 4,
  'x ** 2.2': 4,
}

/** A power's error also grows with the logarithm of its result. */
export function boundAt(expression: string, exact: number) {
  const growth = /^x \*\* (y|2\.2)/.test(expression)
    ? 3 * Math.min(Math.abs(Math.log(Math.abs(exact))), 104)
    : 0
  return BOUNDS[expression] + (growth || 0)
}

/** A constant in a kernel is rounded to float32 as well. */
export function referenceOf(expression: string) {
  return new Function('x', 'y', `return ${expression.replace('2.2', 'Math.fround(2.2)')}`) as (
    x: number,
    y: number,
  ) => number
}

export function kernelOf(expression: string) {
  return `kernel({ xs: Float32Array, ys: Float32Array, out: Float32Array }, (i, { xs, ys, out }) => {
    const x = xs[i], y = ys[i]
    out[i] = ${expression}
  })`
}

const SPECIAL = [
  0,
  2 ** -149,
  2 ** -126,
  0.5,
  1,
  1 - 2 ** -24,
  1 + 2 ** -23,
  1.5,
  2,
  3,
  10,
  88.72,
  89.4,
  103.9,
  2 ** 24,
  2 ** 31,
  2 ** 32,
  3.4028234e38,
  Infinity,
  NaN,
].flatMap((each) => [each, -each])

/** Every pair of special values; then any bits, everyday sizes, integers, and multiples of π/2. */
export function samples(count: number, seed = 1) {
  const random = seeded(seed)
  const bits = new Uint32Array(1)
  const fraction = () => random(2 ** 32) / 2 ** 31 - 1
  const kinds = [
    () => ((bits[0] = random(2 ** 32)), new Float32Array(bits.buffer)[0]),
    () => fraction() * 2 ** (random(16) - 7),
    () => 1 + fraction() * 2 ** -random(20),
    () => random(41) - 20,
    () => random(2 ** (1 + random(20))) * (Math.PI / 2),
  ]
  const [xs, ys] = [0, 1].map(() =>
    Float32Array.from({ length: count }, () => kinds[random(kinds.length)]()),
  )
  SPECIAL.forEach((x, row) => {
    xs.fill(x, row * SPECIAL.length, (row + 1) * SPECIAL.length)
    ys.set(SPECIAL, row * SPECIAL.length)
  })
  return { xs, ys }
}

/** In units of the last place of a float32. NaN, an exact zero and an exact infinity must be just that. */
export function errorOf(actual: number, exact: number) {
  if (Object.is(actual, Math.fround(exact)) && !Number.isFinite(actual)) return 0
  if (exact === 0 || !Number.isFinite(exact) || Number.isNaN(actual))
    return Object.is(actual, exact) ? 0 : Infinity
  const limited = (value: number) => Math.max(-(2 ** 128), Math.min(value, 2 ** 128))
  const exponent = Math.min(Math.max(Math.floor(Math.log2(Math.abs(exact))), -126), 127)
  return Math.abs(limited(actual) - limited(exact)) / 2 ** (exponent - 23)
}
