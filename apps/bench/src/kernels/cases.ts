import type { KernelArray } from '@diecast/core'
import { mat4 } from 'gl-matrix'

export const COUNT = 262_144

export type Arguments = Record<string, number | KernelArray>

export type Run = (args: Arguments, count: number) => void

export interface Case {
  /** The kernel's export. */
  readonly name: string
  /** Its module in `bodies/`. */
  readonly file: string
  readonly title: string
  /** The least speed on WebAssembly, as a multiple of the plain loop's. */
  readonly target: number
  /** How far float32 may leave a result from the plain loop's. */
  readonly tolerance: number
  /** The share of results that must be that close, where rounding can tip a comparison. */
  readonly share?: number
  /** The same data each time. `count` is a square. */
  readonly data: (count: number) => Arguments
}

/** Seeded numbers, spread evenly between two bounds. */
function uniform(length: number, low: number, high: number, seed = 1): Float32Array {
  let state = seed
  return new Float32Array(length).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return low + (high - low) * (state / 2 ** 32)
  })
}

/** A camera at the origin that sees 90° down -z, from 0.1 to 100. */
const FRUSTUM = [
  [Math.SQRT1_2, 0, -Math.SQRT1_2, 0],
  [-Math.SQRT1_2, 0, -Math.SQRT1_2, 0],
  [0, Math.SQRT1_2, -Math.SQRT1_2, 0],
  [0, -Math.SQRT1_2, -Math.SQRT1_2, 0],
  [0, 0, -1, -0.1],
  [0, 0, 1, 100],
]

const BONES = 64

function skinData(count: number): Arguments {
  const bones = new Float32Array(16 * BONES)
  for (let k = 0; k < BONES; k++) {
    const bone = mat4.fromTranslation(bones.subarray(16 * k, 16 * k + 16), [k / BONES, 0.5, -0.25])
    mat4.rotate(bone, bone, k / 10, [1, k % 3, 2])
  }
  const shares = uniform(4 * count, 0.1, 1, 2)
  const total = (at: number): number =>
    shares[at] + shares[at + 1] + shares[at + 2] + shares[at + 3]
  return {
    rest: uniform(3 * count, -1, 1),
    joints: new Uint8Array(uniform(4 * count, 0, BONES - 0.001, 3)),
    weights: shares.map((share, k) => share / total(k - (k % 4))),
    bones,
    posed: new Float32Array(3 * count),
  }
}

export const cases: readonly Case[] = [
  {
    name: 'ripple',
    file: 'ripple',
    title: 'A ripple of xyz points',
    target: 8,
    tolerance: 1e-5,
    data: (count) => ({ points: uniform(3 * count, -2, 2), time: 1.25 }),
  },
  {
    name: 'noise',
    file: 'noise',
    title: 'Four octaves of 3D value noise',
    target: 6,
    tolerance: 1e-5,
    data: (count) => ({ points: uniform(3 * count, -8, 8), values: new Float32Array(count) }),
  },
  {
    name: 'blackScholes',
    file: 'black-scholes',
    title: 'Black–Scholes prices',
    target: 6,
    tolerance: 1e-3,
    data: (count) => ({
      spot: uniform(count, 50, 150),
      strike: uniform(count, 50, 150, 2),
      years: uniform(count, 0.25, 5, 3),
      price: new Float32Array(count),
      rate: 0.02,
      volatility: 0.3,
    }),
  },
  {
    name: 'cull',
    file: 'cull',
    title: 'Spheres against six planes',
    target: 4,
    tolerance: 0,
    share: 0.9999,
    data: (count) => ({
      spheres: uniform(4 * count, -100, 100).map((n, k) => (k % 4 === 3 ? Math.abs(n) / 20 : n)),
      planes: new Float32Array(FRUSTUM.flat()),
      visible: new Uint8Array(count),
    }),
  },
  {
    name: 'sepia',
    file: 'sepia',
    title: 'Sepia on RGBA bytes',
    target: 4,
    tolerance: 1,
    data: (count) => ({ pixels: new Uint8ClampedArray(uniform(4 * count, 0, 255)) }),
  },
  {
    name: 'mandelbrot',
    file: 'mandelbrot',
    title: 'Mandelbrot, 128 rounds',
    target: 2.5,
    tolerance: 0,
    share: 0.998,
    data: (count) => ({ rounds: new Uint8Array(count), width: Math.sqrt(count) }),
  },
  {
    name: 'particles',
    file: 'particles',
    title: 'Falling particles that bounce',
    target: 1.5,
    tolerance: 1e-5,
    share: 0.9999,
    data: (count) => ({
      position: uniform(3 * count, 0, 2),
      velocity: uniform(3 * count, -5, 5, 2),
      dt: 1 / 60,
    }),
  },
  {
    name: 'skin',
    file: 'skin',
    title: 'Skinning with four bones',
    target: 1.5,
    tolerance: 1e-5,
    data: skinData,
  },
]
