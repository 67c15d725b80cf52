import { GPU, type IKernelFunctionThis, type KernelFunction } from 'gpu.js'
import { normalCdf } from './bodies/black-scholes.js'
import type { Arguments, Run } from './cases.js'

// A thread of GPU.js returns a value, and cannot write to an array. Where an element has several
// results there is a thread for each, as returning an array makes an object for every element.

type Thread = IKernelFunctionThis
type Floats = Float32Array

function heights(this: Thread, points: Floats, time: number): number {
  const x = points[3 * this.thread.x]
  const z = points[3 * this.thread.x + 2]
  return 0.1 * Math.sin(8 * Math.sqrt(x * x + z * z) - time) * Math.cos(3 * x + time)
}

function prices(
  this: Thread,
  spot: Floats,
  strike: Floats,
  years: Floats,
  rate: number,
  volatility: number,
): number {
  const i = this.thread.x
  const spread = volatility * Math.sqrt(years[i])
  const drift = (rate + 0.5 * volatility * volatility) * years[i]
  const d1 = (Math.log(spot[i] / strike[i]) + drift) / spread
  const d2 = d1 - spread
  return spot[i] * normalCdf(d1) - strike[i] * Math.exp(-rate * years[i]) * normalCdf(d2)
}

function visibility(this: Thread, spheres: Floats, planes: Floats): number {
  const x = spheres[4 * this.thread.x]
  const y = spheres[4 * this.thread.x + 1]
  const z = spheres[4 * this.thread.x + 2]
  const radius = spheres[4 * this.thread.x + 3]
  let inside = 1
  for (let p = 0; p < 6; p++) {
    const distance =
      planes[4 * p] * x + planes[4 * p + 1] * y + planes[4 * p + 2] * z + planes[4 * p + 3]
    if (distance < -radius) {
      inside = 0
      break
    }
  }
  return inside
}

function channels(this: Thread, pixels: Floats): number {
  const channel = this.thread.x & 3
  const r = pixels[this.thread.x - channel]
  const g = pixels[this.thread.x - channel + 1]
  const b = pixels[this.thread.x - channel + 2]
  if (channel === 0) return 0.393 * r + 0.769 * g + 0.189 * b
  if (channel === 1) return 0.349 * r + 0.686 * g + 0.168 * b
  if (channel === 2) return 0.272 * r + 0.534 * g + 0.131 * b
  return pixels[this.thread.x]
}

function escapes(this: Thread, width: number): number {
  const cx = -2 + (3 * (this.thread.x % width)) / width
  const cy = -1.5 + (3 * Math.floor(this.thread.x / width)) / width
  let x = 0
  let y = 0
  let n = 0
  while (n < 128 && x * x + y * y <= 4) {
    const next = x * x - y * y + cx
    y = 2 * x * y + cy
    x = next
    n++
  }
  return n
}

function positions(this: Thread, position: Floats, velocity: Floats, dt: number): number {
  const k = this.thread.x
  if (k % 3 === 1) return Math.abs(position[k] + (velocity[k] - 9.81 * dt) * dt)
  return position[k] + velocity[k] * dt
}

function fallingSpeeds(this: Thread, position: Floats, velocity: Floats, dt: number): number {
  const speed = velocity[3 * this.thread.x + 1] - 9.81 * dt
  return position[3 * this.thread.x + 1] + speed * dt < 0 ? -0.8 * speed : speed
}

function coordinates(
  this: Thread,
  rest: Floats,
  joints: Floats,
  weights: Floats,
  bones: Floats,
): number {
  const i = Math.floor(this.thread.x / 3)
  const axis = this.thread.x - 3 * i
  const x = rest[3 * i]
  const y = rest[3 * i + 1]
  const z = rest[3 * i + 2]
  let sum = 0
  for (let k = 0; k < 4; k++) {
    const m = 16 * joints[4 * i + k] + axis
    sum += weights[4 * i + k] * (bones[m] * x + bones[m + 4] * y + bones[m + 8] * z + bones[m + 12])
  }
  return sum
}

type Body = (this: Thread, ...args: never[]) => number

function compile(
  body: Body,
  threads: number,
  helpers: Body[] = [],
): (...args: Arguments[string][]) => Floats {
  const run = new GPU({ mode: 'webasm' }).createKernel(body as KernelFunction, {
    output: [threads],
    functions: helpers as KernelFunction[],
  })
  return (...args) => {
    const result = run(...(args as Floats[])) as Floats
    // It falls back to JavaScript with no more than a warning.
    const { fallbackReason } = run.kernel as { fallbackReason?: string }
    if (fallbackReason) throw new Error(`GPU.js left WebAssembly: ${fallbackReason}`)
    return result
  }
}

function store(target: Arguments[string], values: Floats): void {
  ;(target as Floats).set(values)
}

function storeAsY(target: Arguments[string], values: Floats): void {
  for (let i = 0; i < values.length; i++) (target as Floats)[3 * i + 1] = values[i]
}

/**
 * The kernels in GPU.js's `webasm` mode, for a count. Each leaves its results where ours does. The
 * noise is missing: `Math.imul` and locals are float32 there, which loses the low bits of its hash.
 */
export const onGpuJs: Readonly<Record<string, ((count: number) => Run) | undefined>> = {
  ripple(count) {
    const run = compile(heights, count)
    return ({ points, time }) => storeAsY(points, run(points, time))
  },
  blackScholes(count) {
    const run = compile(prices, count, [normalCdf])
    return ({ spot, strike, years, price, rate, volatility }) =>
      store(price, run(spot, strike, years, rate, volatility))
  },
  cull(count) {
    const run = compile(visibility, count)
    return ({ spheres, planes, visible }) => store(visible, run(spheres, planes))
  },
  sepia(count) {
    const run = compile(channels, 4 * count)
    return ({ pixels }) => store(pixels, run(pixels))
  },
  mandelbrot(count) {
    const run = compile(escapes, count)
    return ({ rounds, width }) => store(rounds, run(width))
  },
  particles(count) {
    const [move, fall] = [compile(positions, 3 * count), compile(fallingSpeeds, count)]
    return ({ position, velocity, dt }) => {
      const speeds = fall(position, velocity, dt)
      store(position, move(position, velocity, dt))
      storeAsY(velocity, speeds)
    }
  },
  skin(count) {
    const run = compile(coordinates, 3 * count)
    return ({ rest, joints, weights, bones, posed }) =>
      store(posed, run(rest, joints, weights, bones))
  },
}
