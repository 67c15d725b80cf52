import { lower } from '../lower/lower.js'
import type { Module } from '../lower/module.js'
import { walk } from '../syntax/walk.js'

// `Math` for float32, written as kernels are, so that every target computes it the same way. The
// polynomials are minimax fits for relative error. docs/kernels.md has each function's error bound.
//
// Beside the operations `abs`, `sqrt`, `trunc`, `lesser` and `greater` of `ir.ts`, it can call:
//   bits(x), fromBits(n)           a float's 32 bits, and the reverse
//   smallInt(x)                    the nearest integer, for x within ±2²²
//   foldForSin(x), foldForCos(x)   `foldAngle`
//   rarely(test, usual, costly)    `test ? costly() : usual`, where `costly` is seldom run

const TRIGONOMETRY = /* js */ `
  // π in four parts. The first three are short, so that their products with turns are exact.
  function minusTurns(x, turns) {
    return x - turns * 3.140625 - turns * 9.670257568359375e-4 - turns * 6.277114152908325e-7
      - turns * 1.215420125655342e-10
  }
  function negatedIfOdd(x, n) {
    return fromBits(bits(x) ^ (n << 31))
  }
  // Either the turns have too many bits, or so much has cancelled that four parts are too few.
  function isLost(angle, x) {
    return lesser(32768, abs(angle) * 2 ** 26) < abs(x)
  }
  // The last coefficient is nudged, so that π/2 gives 1 and nothing gives more. Adding 0 keeps sin(−0) at −0.
  function sinOfFolded(x) {
    const s = x * x
    return x - (x * s + 0) * (0.166666597 + s * (-0.00833306089 + s * (0.000198091773 - s * 2.604989e-6)))
  }
  function sin(x) {
    const turns = smallInt(x * ${1 / Math.PI})
    const angle = minusTurns(x, turns)
    return sinOfFolded(rarely(isLost(angle, x), negatedIfOdd(angle, turns), () => foldForSin(x)))
  }
  function cos(x) {
    const turns = smallInt(x * ${1 / Math.PI} + 0.5)
    const angle = minusTurns(x, turns - 0.5)
    return sinOfFolded(rarely(isLost(angle, x), negatedIfOdd(angle, turns), () => foldForCos(x)))
  }
  function tan(x) {
    return sin(x) / cos(x)
  }

  function atanUpToOne(x) {
    const s = x * x
    const tail = -0.0755221397 + s * (0.0432118513 + s * (-0.0163679235 + s * 0.00292069116))
    return x + x * s * (-0.333331525 + s * (0.199937731 + s * (-0.142110556 + s * (0.106660046 + s * tail))))
  }
  function atan2(y, x) {
    const isSteep = abs(x) < abs(y)
    const rise = isSteep ? abs(x) : abs(y)
    const run = isSteep ? abs(y) : abs(x)
    const slope = rise !== run ? rise / run : run === 0 ? 0 : 1
    const acute = isSteep ? ${Math.PI / 2} - atanUpToOne(slope) : atanUpToOne(slope)
    return withSignOf(bits(x) < 0 ? ${Math.PI} - acute : acute, y)
  }
  function atan(x) {
    const isSteep = abs(x) > 1
    const angle = atanUpToOne(isSteep ? 1 / abs(x) : abs(x))
    return withSignOf(isSteep ? ${Math.PI / 2} - angle : angle, x)
  }
  function asin(x) {
    return atan2(x, sqrt((1 - x) * (1 + x)))
  }
  function acos(x) {
    return atan2(sqrt((1 - x) * (1 + x)), x)
  }`

const EXPONENTIALS = /* js */ `
  // For x within ±ln(2) / 2.
  function expm1NearZero(x) {
    const tail = 0.0416672006 + x * (0.00836652052 + x * 0.00138825807)
    return x + x * x * (0.49999997 + x * (0.166665435 + x * tail))
  }
  // In two steps, so that the result may be denormal, or overflow.
  function timesTwoTo(x, n) {
    const half = n >> 1
    return x * fromBits((half + 127) << 23) * fromBits((n - half + 127) << 23)
  }
  function exp(x) {
    const limited = lesser(greater(x, -104), 89)
    const n = smallInt(limited * ${Math.LOG2E})
    return timesTwoTo(1 + expm1NearZero(limited - n * 0.693359375 + n * 2.1219444005469e-4), n)
  }
  function exp2(x) {
    const limited = lesser(greater(x, -151), 129)
    const n = smallInt(limited)
    return timesTwoTo(1 + expm1NearZero((limited - n) * ${Math.LN2}), n)
  }
  function expm1(x) {
    return abs(x) < 0.3465 ? withSignOf(expm1NearZero(x), x) : exp(x) - 1
  }

  // A positive x is 2 ** exponentOf(x) times a number from √½ to √2.
  function normal(x) {
    return x < 2 ** -126 ? x * 2 ** 23 : x
  }
  function exponentOfNormal(x) {
    return (bits(x) - 0x3f3504f3) >> 23
  }
  function exponentOf(x) {
    return exponentOfNormal(normal(x)) - (x < 2 ** -126 ? 23 : 0)
  }
  // By the series of log((1 + s) / (1 − s)).
  function logOfMantissa(x) {
    const f = fromBits(bits(normal(x)) - (exponentOfNormal(normal(x)) << 23)) - 1
    const s = f / (2 + f)
    const z = s * s
    return f - s * (f - z * (2 / 3 + z * (2 / 5 + z * (2 / 7 + z * (2 / 9)))))
  }
  function asLogarithm(x, result) {
    return x > 0 && x < Infinity ? result : x === 0 ? -Infinity : x > 0 ? x : NaN
  }
  function log(x) {
    const n = exponentOf(x)
    return asLogarithm(x, logOfMantissa(x) - n * 2.1219444005469e-4 + n * 0.693359375)
  }
  function log2(x) {
    return asLogarithm(x, logOfMantissa(x) * ${Math.LOG2E} + exponentOf(x))
  }
  function log10(x) {
    const n = exponentOf(x)
    return asLogarithm(x, logOfMantissa(x) * ${Math.LOG10E} + n * ${Math.log10(2) - 0.30078125} + n * 0.30078125)
  }
  function log1p(x) {
    const sum = 1 + x
    // The quotient makes up for the rounding of the sum.
    return sum === 1 || x === Infinity ? x : log(sum) * (x / (sum - 1))
  }

  // Exact as long as the result has up to 24 bits.
  function wholePower(x, n) {
    let result = 1
    for (let bit = 1; bit <= 16; bit *= 2, x *= x) if (n & bit) result *= x
    return result
  }
  function pow(x, y) {
    const isWhole = trunc(y) === y
    const isOdd = isWhole && trunc(0.5 * y) !== 0.5 * y
    const isOfIntegers = isWhole && y > 0 && y < 32 && trunc(x) === x
    const size = rarely(isOfIntegers, exp2(y * log2(abs(x))), () => wholePower(abs(x), smallInt(y)))
    if (y === 0) return 1
    if (x < 0 && x > -Infinity && !isWhole) return NaN
    return isOdd ? withSignOf(size, x) : size
  }
  function powerOfHalf(x) {
    return x === -Infinity ? Infinity : abs(sqrt(x))
  }
  function cbrt(x) {
    const guess = exp2(log2(abs(x)) * (1 / 3))
    const better = guess + (abs(x) / (guess * guess) - guess) * (1 / 3)
    return x !== 0 && abs(x) < Infinity ? withSignOf(better, x) : x
  }`

const HYPERBOLIC = /* js */ `
  // e ** x / 2, which overflows later than e ** x does.
  function halfExp(x) {
    const root = exp(0.5 * x)
    return 0.5 * root * root
  }
  function sinh(x) {
    const e = expm1(abs(x))
    return withSignOf(rarely(abs(x) > 80, 0.5 * (e + e / (e + 1)), () => halfExp(abs(x))), x)
  }
  function cosh(x) {
    const e = exp(abs(x))
    return rarely(abs(x) > 80, 0.5 * (e + 1 / e), () => halfExp(abs(x)))
  }
  function tanh(x) {
    const e = expm1(2 * lesser(abs(x), 10))
    return withSignOf(e / (e + 2), x)
  }
  function asinh(x) {
    const isLarge = abs(x) > 2 ** 24
    const result = log1p(isLarge ? abs(x) : abs(x) + (x * x) / (1 + sqrt(1 + x * x)))
    return withSignOf(isLarge ? result + ${Math.LN2} : result, x)
  }
  function acosh(x) {
    const isLarge = x > 2 ** 24
    const result = log1p(isLarge ? x : x - 1 + sqrt((x - 1) * (x + 1)))
    return x < 1 ? NaN : isLarge ? result + ${Math.LN2} : result
  }
  function atanh(x) {
    return withSignOf(0.5 * log1p((2 * abs(x)) / (1 - abs(x))), x)
  }`

const ARITHMETIC = /* js */ `
  function withSignOf(x, sign) {
    return fromBits(bits(abs(x)) | (bits(sign) & (1 << 31)))
  }

  function isExtreme(squares) {
    return !(squares > 2 ** -100 && squares < Infinity)
  }
  function scaledHypot(x, y, z, squares) {
    if (abs(x) === Infinity || abs(y) === Infinity || abs(z) === Infinity) return Infinity
    const scale = squares < 1 ? 2 ** 100 : 2 ** -70
    return sqrt((x * scale) ** 2 + (y * scale) ** 2 + (z * scale) ** 2) / scale
  }
  function hypot2(x, y) {
    const squares = x * x + y * y
    return rarely(isExtreme(squares), sqrt(squares), () => scaledHypot(x, y, 0, squares))
  }
  function hypot3(x, y, z) {
    const squares = x * x + y * y + z * z
    return rarely(isExtreme(squares), sqrt(squares), () => scaledHypot(x, y, z, squares))
  }

  function remainderByPowerOfTwo(x, y) {
    return withSignOf(x - trunc(x / y) * y, x)
  }
  // Long division, ten bits at a time. Each step is exact, and so is the result.
  function remainder(x, y) {
    if (!(abs(x) < Infinity && abs(y) > 0)) return NaN
    let rest = abs(x)
    while (rest >= abs(y)) {
      let step = abs(y)
      while (step * 1024 < rest) step *= 1024
      // A GPU flushes denormals, which the tail of a small step would be.
      const isSmall = step < 2 ** -100
      rest *= isSmall ? 2 ** 30 : 1
      step *= isSmall ? 2 ** 30 : 1
      const times = greater(trunc(rest / step), 1)
      const head = fromBits(bits(step) & -4096)
      rest = rest - times * head - times * (step - head)
      if (rest < 0) rest += step
      rest *= isSmall ? 2 ** -30 : 1
    }
    return withSignOf(rest, x)
  }`

let library: Module | undefined

export function mathLibrary(): Module {
  if (!library) {
    library = lower(
      '',
      { code: [TRIGONOMETRY, EXPONENTIALS, HYPERBOLIC, ARITHMETIC].join('\n') },
      'js',
    )
    // It has no place that a report could show.
    walk(library.program, (node) => void (node.loc = undefined))
  }
  return library
}
