import { kernelNames } from '@diecast/core/backend'
import { createNative, native } from '@diecast/simd-native'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { nativeKernels } from '../../simd-native/src/kernels.js'
import { addon, type Routines } from '../../simd-native/src/load.js'
import { levels, remotes } from './hosts/natives.js'
import { noise, packed } from './support.js'

it('is built, and takes the best level', () => {
  expect(native.isAvailable(), native.explain()).toBe(true)
  expect(native.level).toBe(levels.at(-1))
})

it('explains a level that the processor lacks, and refuses a bad number of threads', () => {
  const other = createNative({ level: levels.includes('neon') ? 'sse' : 'neon' })
  expect([other.isAvailable(), other.level]).toEqual([false, undefined])
  expect(other.explain()).toMatch(/^this processor has .* and no (sse|neon)$/)
  expect(() => other.kernels.sum(packed(noise(1, 1), 1), 1)).toThrow('firstAvailable')
  for (const threads of [0, 17, 1.5]) expect(() => createNative({ threads })).toThrow('threads is')
})

it('gives the same bits with any number of threads', () => {
  const side = 600
  const n = side * side
  const points = packed(
    noise(1, 3 * n).map((v, i) => v + [(i / 3) % side, i / 3 / side, 0][i % 3]),
    3,
  )
  const quads = Array.from({ length: n - side - 1 }, (_, i) => i)
  const indices = Uint32Array.from(
    quads.flatMap((i) => [i, i + 1, i + side, i + 1, i + side + 1, i + side]),
  )
  // Large enough that even the cheapest kernels are shared out.
  const many = packed(noise(3, 7e6), 3)
  const results = (threads: number) => {
    const { kernels } = createNative({ threads })
    const out = Array.from({ length: 5 }, () => packed(new Float32Array(3 * n), 3))
    const matrix = { ...points, stride: 1000 }
    kernels.smoothNormals(out[0], points, n, indices)
    out[1] = packed(many.array.slice(), 3)
    kernels.transformPoints(out[1], many, 2.3e6, noise(2, 16))
    kernels.transformDirections(out[2], points, n, noise(2, 16))
    kernels.matrixVector(out[3], { ...many, stride: 1000 }, points, 7000, 1000)
    kernels.matrixMatrix({ ...out[4], stride: 333 }, matrix, matrix, 401, 300, 333)
    return [
      ...out.map(({ array }) => array),
      ...Object.values(kernels.tangents(points, out[0], points, n, indices)),
      ...Object.values(kernels.weld([{ ...points, type: 'float32', components: 3 }], n)),
      ...Object.values(kernels.creaseNormals(points, n, indices, 1)),
    ].map((array) => Buffer.from(array.buffer))
  }
  const alone = results(1)
  for (const threads of [2, 7]) {
    expect(results(threads).map((bytes, i) => bytes.equals(alone[i]))).not.toContain(false)
  }
})

/** The arguments with which each routine is called in a small job that is in order. */
function soundCalls() {
  const calls: [keyof Routines, unknown[]][] = []
  const recorder = kernelNames.map((name) => [
    name,
    (...args: unknown[]) => calls.push([name, args]),
  ])
  const k = nativeKernels(
    () => Object.fromEntries(recorder),
    () => 2,
  )
  const v = () => packed(noise(5, 60), 3)
  const halves = () => packed(new Uint16Array(60), 3)
  const faces = () => Uint32Array.from({ length: 51 }, (_, i) => (i * 7) % 20)
  k.bounds(v(), 20)
  k.transformPoints(v(), v(), 20, noise(1, 16))
  k.transformDirections(v(), v(), 20, noise(1, 16))
  k.smoothNormals(v(), v(), 20, faces())
  k.creaseNormals(v(), 20, faces(), 1)
  k.tangents(v(), v(), v(), 20, faces())
  k.weld(
    [
      { ...v(), type: 'float32', components: 3 },
      { ...halves(), type: 'float16', components: 2 },
    ],
    20,
  )
  k.encode(halves(), v(), 20, 3, 'unorm16')
  k.decode(v(), halves(), 20, 3, 'float16')
  k.dot(v(), v(), 20)
  k.sum(v(), 20)
  k.axpy(v(), v(), 20, 2)
  k.matrixVector(v(), v(), v(), 20, 3)
  k.matrixMatrix(v(), v(), v(), 20, 3, 3)
  return calls
}

function detached() {
  const array = new Float32Array(60)
  structuredClone(array, { transfer: [array.buffer] })
  return array
}

function shrunk() {
  const buffer = new ArrayBuffer(240, { maxByteLength: 240 })
  const array = new Float32Array(buffer, 0, 60)
  buffer.resize(8)
  return array
}

/** Each takes the call's arguments, so that it can also give an array that is already among them. */
const wild = fc.oneof(
  fc.nat(22).map((value) => () => value),
  fc
    .constantFrom(-1, 0.5, NaN, Infinity, 61, 2 ** 31 - 17, 2 ** 32 + 1, 2 ** 53, 2 ** 62, 1e300)
    .map((value) => () => value),
  fc.constantFrom<() => unknown>(
    ...[Int8Array, Uint16Array, Uint32Array, Float32Array, Float64Array].flatMap((Type) => [
      () => new Type(0),
      () => new Type(57).fill(-1),
      () => new Type(60).fill(NaN),
    ]),
    ...[undefined, null, '3', [], new DataView(new ArrayBuffer(240))].map((value) => () => value),
    detached,
    shrunk,
  ),
  fc.nat().map((which) => (args: unknown[]) => {
    const arrays = args.filter((each) => ArrayBuffer.isView(each))
    return arrays[which % arrays.length]
  }),
)

const local = levels.map((level) => ({
  name: level,
  routines: Object(addon())[level] as Routines,
}))

describe.each([...local, ...remotes])(
  '$name, called without the checks in JavaScript',
  ({ routines }) => {
    it('runs each sound call, and refuses it when it is cut short or its arrays are gone', () => {
      expect(soundCalls().map(([name]) => name)).toEqual(kernelNames)
      const refusal = expect.objectContaining({ code: 'invalid-argument' })
      for (const [name, args] of soundCalls()) {
        routines[name](...args)
        expect(() => routines[name](...args.slice(0, -1))).toThrow(refusal)
        for (const gone of [detached, shrunk]) {
          const at = args.findIndex((each) => ArrayBuffer.isView(each))
          expect(() => routines[name](...args.with(at, gone()))).toThrow(refusal)
        }
      }
    })

    it('survives any arguments', () => {
      const changes = fc.array(fc.tuple(fc.nat(), wild), { minLength: 1, maxLength: 3 })
      const outcomes = new Set()
      fc.assert(
        fc.property(fc.nat(kernelNames.length - 1), changes, (which, list) => {
          const [name, args] = soundCalls()[which]
          for (const [at, value] of list) args[at % args.length] = value(args)
          try {
            routines[name](...args)
            outcomes.add('done')
          } catch (error) {
            if (!Object(error).code) throw error
            outcomes.add(Object(error).code)
          }
        }),
        { numRuns: 3000, endOnFailure: true },
      )
      expect([...outcomes].sort()).toEqual(['done', 'index-out-of-range', 'invalid-argument'])
    })
  },
)
