import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { bundle } from '../apps.js'
import { chromiumPath } from '../hosts/browser.js'
import { pageWith } from '../hosts/gpu.js'
import * as app from './webgpu-app.js'

const open = async () => {
  const entry = join(import.meta.dirname, 'webgpu-app.ts')
  const options = { format: 'iife', globalName: 'app', platform: 'browser' } as const
  return pageWith(await bundle(entry, true, options))
}

let shared: ReturnType<typeof open> | undefined

/** `script` runs in the page, so it can use nothing but its arguments. */
async function inPage<Result, Input = undefined>(
  script: (exports: typeof app, input: Input) => Promise<Result> | Result,
  input?: Input,
) {
  const page = await (shared ??= open())
  return page.evaluate<Result>(`(${String(script)})(app, ${JSON.stringify(input)})`)
}

const failure = (code: string, text: string) =>
  expect.stringMatching(new RegExp(`^${code}: .*${text}`))

it('is passed over without the plugin, and says why', async () => {
  const list = app.listWith(app.gpu)
  const values = Float32Array.of(1, 2)
  await list.kernels.scale({ values, factor: 2 }, 2)
  expect([list.chosen.scale, ...values]).toEqual(['scalar', 2, 4])
  expect(list.explain()).toContain('webgpu: unavailable: scale: it was not compiled')
  expect(await app.failureOf(app.gpu.kernels.scale({ values, factor: 2 }, 2))).toEqual(
    failure('backend-unavailable', '@diecast/unplugin'),
  )
})

describe.runIf(chromiumPath)('with typed arrays', () => {
  it('takes even the smallest call, and compiles all but the scatter', async () => {
    const { chosen, values } = await inPage(async ({ gpu, listWith }) => {
      const values = Float32Array.of(1, 2, 3)
      await gpu.kernels.scale({ values, factor: 2 }, 0)
      await gpu.kernels.scale({ values, factor: 2 }, 1)
      const isTaken = gpu.accepts!.scale!({ values, factor: 2 }, 1)
      return { chosen: listWith(gpu).chosen, values: [isTaken, ...values] }
    })
    expect(values).toEqual([true, 2, 2, 3])
    expect(Object.entries(chosen).filter(([, by]) => by !== 'webgpu')).toEqual([
      ['scatter', 'scalar'],
    ])
  })

  it.each(['Int8Array', 'Uint8Array', 'Uint8ClampedArray', 'Int16Array', 'Uint16Array'] as const)(
    'changes only its own items of a %s, at any offset and in a buffer',
    async (name) => {
      const cases = await inPage(async ({ gpu, scalar, scrambled }, name) => {
        const cases = []
        for (const [offset, count] of [
          [0, 1],
          [1, 2],
          [2, 65],
          [3, 1001],
        ]) {
          const make = () =>
            new globalThis[name](scrambled(offset + 3 * count + 4).map((x) => x >> 9))
          const [expected, copied, kept] = [make(), make(), make()]
          scalar.kernels[name]({ items: expected.subarray(offset) }, count)
          await gpu.kernels[name]({ items: copied.subarray(offset) }, count)
          const items = await gpu.upload(kept.subarray(offset))
          await gpu.kernels[name]({ items }, count)
          await gpu.download(items, kept.subarray(offset))
          cases.push([expected, copied, kept].map(String))
        }
        return cases
      }, name)
      for (const [expected, ...actual] of cases) expect(actual).toEqual([expected, expected])
    },
  )

  it('reads tables, and writes no name of a parameter into the shader', async () => {
    const results = await inPage(async ({ gpu }) => {
      const [to, fn] = [new Uint16Array(6), new Float32Array(1)]
      await gpu.kernels.lookUp({ to }, 5)
      await gpu.kernels.awkward({ fn, u: 3, A0: Float32Array.of(2), '};/*': 1 }, 1)
      return [...to, ...fn]
    })
    expect(results).toEqual([2, 3, 5, 7, 2, 0, 7])
  })

  it('gives all its tables one binding', async () => {
    const to = await inPage(async ({ newGpu, newDevice }) => {
      const [a, to] = [Int32Array.of(0, 1, 2), new Float32Array(3)]
      await newGpu(await newDevice()).kernels.tabled({ a, b: a, c: a, d: a, e: a, to }, 3)
      return [...to]
    })
    expect(to).toEqual([103.5, 2002.25, 311.5])
  })

  it("keeps JavaScript's rules for NaN, the infinities and −0", async () => {
    const [expected, actual] = await inPage(async ({ gpu, scalar }) => {
      const x = Float32Array.of(NaN, Infinity, -Infinity, 0, -0, 1, -1.5, 2 ** 31, 3e9, -3e38)
      const [a, b] = [new Float32Array(60), new Float32Array(60)]
      scalar.kernels.extremes({ to: a, x }, 10)
      await gpu.kernels.extremes({ to: b, x }, 10)
      return [[...a], [...b]]
    })
    expect(actual).toEqual(expected)
  })

  it('stores nothing for the elements that a guard keeps inside the array', async () => {
    const to = await inPage(async ({ gpu }) => {
      const to = new Float32Array(3)
      await gpu.kernels.guarded({ to, length: 3 }, 500)
      await gpu.kernels.guarded({ to: new Float32Array(0), length: 0 }, 500)
      return [...to]
    })
    expect(to).toEqual([0, 1, 2])
  })

  it('runs more work groups than one dimension holds', async () => {
    const count = 64 * 65_537 - 5
    const results = await inPage(async ({ gpu }, count) => {
      const to = new Uint16Array(count + 1)
      await gpu.kernels.lookUp({ to }, count)
      const items = Int32Array.from(to)
      const sum = await gpu.kernels.sumInt32Array({ items, from: 0 }, count)
      return [to.findIndex((each, i) => each !== [2, 3, 5, 7][i & 3]), sum]
    }, count)
    expect(results).toEqual([count, (17 * (count + 1)) / 4 - 7])
  })

  it('runs calls that overlap in their order, each with its own numbers', async () => {
    const results = await inPage(async ({ gpu }) => {
      const args = { values: Float32Array.of(1), factor: 0 }
      const calls = [2, 3, 5].flatMap((factor) => [
        gpu.kernels.scale(Object.assign(args, { factor }), 1),
        gpu.kernels.sumFloat32Array({ items: args.values, from: 0 }, 1),
      ])
      return (await Promise.all(calls)).filter(Boolean)
    })
    expect(results).toEqual([2, 6, 30])
  })
})

describe.runIf(chromiumPath)('reductions', () => {
  it.each(['Int32Array', 'Uint32Array'] as const)('are exact for a %s', async (type) => {
    const pairs = await inPage(async ({ gpu, scalar, scrambled }, type) => {
      const pairs = []
      const near = scrambled(200).map((each) => 2 ** 31 - 1 - (each >>> 24))
      for (const numbers of [scrambled(5000), near, near.map((each) => -each), [-1], []]) {
        for (const reduce of ['sum', 'min', 'max'] as const) {
          for (const from of [0, 70]) {
            const args = { items: new globalThis[type](numbers), from }
            const name = `${reduce}${type}` as const
            const { length } = numbers
            pairs.push([await gpu.kernels[name](args, length), scalar.kernels[name](args, length)])
          }
        }
      }
      return pairs
    }, type)
    expect(pairs.map(([actual]) => actual)).toEqual(pairs.map(([, expected]) => expected))
  })

  it('add the parts in doubles, and treat NaN and −0 as Math does', async () => {
    const pairs = await inPage(async ({ gpu, scalar }) => {
      const pairs = []
      const steps = Array.from({ length: 640 }, (_, i) => (i < 64 ? 2 ** 30 : 0.25))
      for (const numbers of [steps, [0, -0, 0], [-0, -0], [1, NaN, 2], [-Infinity, 3], []]) {
        for (const reduce of ['sum', 'min', 'max'] as const) {
          const args = { items: Float32Array.from(numbers), from: 0 }
          const name = `${reduce}Float32Array` as const
          const { length } = numbers
          pairs.push([await gpu.kernels[name](args, length), scalar.kernels[name](args, length)])
        }
      }
      return pairs
    })
    expect(pairs.map(([actual]) => actual)).toEqual(pairs.map(([, expected]) => expected))
  })
})

describe.runIf(chromiumPath)('with buffers', () => {
  it('chains calls with no read-back, also through a list', async () => {
    const results = await inPage(async ({ newGpu, newDevice, listWith }) => {
      const device = await newDevice()
      const gpu = newGpu(device)
      const from = await gpu.upload(Float32Array.of(1, 2, 3))
      const to = device.createBuffer({ size: 12, usage: 0x80 })
      let readBacks = 0
      const create = device.createBuffer.bind(device)
      device.createBuffer = (options) => ((readBacks += options.usage & 1), create(options))
      void gpu.kernels.scale({ values: from, factor: 2 }, 3)
      void gpu.kernels.copy({ to, from }, 3)
      await listWith(gpu).kernels.scale({ values: to, factor: 5 }, 2)
      const during = readBacks
      const mixed = new Float32Array(3)
      await gpu.kernels.copy({ to: mixed, from: to }, 3)
      return [during, [...mixed], [...(await gpu.download(from, new Float32Array(3)))]]
    })
    expect(results).toEqual([0, [10, 20, 6], [2, 4, 6]])
  })

  it('binds only the part that a call uses, at any offset', async () => {
    const [expected, ...actual] = await inPage(async ({ gpu, scalar, scrambled }) => {
      const from = Int32Array.from(scrambled(2003))
      const [a, b, c] = [1, 2, 3].map(() => new Int32Array(1200).fill(9))
      scalar.kernels.shifted({ to: a, from, by: 1001 }, 100)
      await gpu.kernels.shifted({ to: b, from, by: 1001 }, 100)
      const to = await gpu.upload(c)
      await gpu.kernels.shifted({ to, from: await gpu.upload(from), by: 1001 }, 100)
      return [a, b, await gpu.download(to, c)].map(String)
    })
    expect(actual).toEqual([expected, expected])
  })

  it('refuses one that is too short, of another class, unusable, or both read and written', async () => {
    const failures = await inPage(async ({ newGpu, newDevice, listWith, failureOf }) => {
      const device = await newDevice()
      const gpu = newGpu(device)
      const { kernels } = listWith(gpu)
      const [bytes, floats] = [
        await gpu.upload(new Uint8Array(7)),
        await gpu.upload(new Float32Array(2)),
      ]
      const vertices = device.createBuffer({ size: 8, usage: 0x20 })
      return Promise.all(
        [
          kernels.Uint8Array({ items: bytes }, 3),
          kernels.scale({ values: bytes, factor: 1 }, 1),
          kernels.scale({ values: vertices, factor: 1 }, 1),
          kernels.copy({ to: floats, from: floats }, 2),
          kernels.scatter({ to: floats, at: new Int32Array(1) }, 1),
          gpu.download(floats, new Float32Array(3)),
          gpu.download(vertices, new Float32Array(1)),
          gpu.upload([1] as never),
        ].map(failureOf),
      )
    })
    expect(failures).toEqual([
      failure('invalid-argument', 'items has 7 elements'),
      failure('invalid-argument', 'values must be a Float32Array, not Uint8Array'),
      failure('invalid-argument', 'GPUBufferUsage.STORAGE'),
      failure('invalid-argument', 'to and from overlap'),
      failure('invalid-argument', 'to must be a Float32Array, not GPUBuffer'),
      failure('invalid-argument', 'has 12 bytes, but the buffer only 8'),
      failure('invalid-argument', 'GPUBufferUsage.COPY_SRC'),
      failure('invalid-argument', 'must be a typed array'),
    ])
  })
})

describe.runIf(chromiumPath)('an index out of range', () => {
  it.each([-1, 300])('of %i leaves arrays and buffers as they were', async (wrong) => {
    const results = await inPage(async ({ gpu, listWith, failureOf }, wrong) => {
      const { gather } = listWith(gpu).kernels
      const from = new Float32Array(300).fill(1)
      const at = Int32Array.from({ length: 300 }, (_, i) => (i === 200 ? wrong : i))
      const array = new Float32Array(300).fill(2)
      const buffer = await gpu.upload(array)
      const held = async () => [...new Set(await gpu.download(buffer, new Float32Array(300)))]
      const failures = [
        await failureOf(gather({ to: array, from, at }, 300)),
        await failureOf(gather({ to: buffer, from, at }, 300)),
      ]
      const after = [[...new Set(array)], await held()]
      await gather({ to: buffer, from, at }, 200)
      return [...failures, ...after, await held()]
    }, wrong)
    const refused = failure('index-out-of-range', 'gather: an index into from')
    expect(results).toEqual([refused, refused, [2], [2], [1, 2]])
  })

  it('undoes the stores of a loop that had begun', async () => {
    const results = await inPage(async ({ gpu, failureOf }) => {
      const to = await gpu.upload(new Uint8Array(10))
      await gpu.kernels.runs({ to, lengths: Int32Array.of(2, 5) }, 2)
      const failure = await failureOf(gpu.kernels.runs({ to, lengths: Int32Array.of(6, 1) }, 2))
      return [failure, String(await gpu.download(to, new Uint8Array(10)))]
    })
    expect(results).toEqual([failure('index-out-of-range', 'into to'), '1,2,0,0,0,1,2,3,4,5'])
  })
})

describe.runIf(chromiumPath)('a list falls back', () => {
  it('for arrays that overlap, to the result of a loop', async () => {
    const all = await inPage(async ({ gpu, listWith }) => {
      const all = Float32Array.of(1, 2, 3)
      await listWith(gpu).kernels.copy({ to: all.subarray(1), from: all }, 2)
      return [...all]
    })
    expect(all).toEqual([1, 1, 1])
  })

  it('past the limits of a device, which serves the next call', async () => {
    const results = await inPage(async ({ newGpu, newDevice, listWith, failureOf }) => {
      const device = await newDevice()
      const gpu = newGpu(device)
      const [a, to] = [Float32Array.of(1), new Float32Array(1)]
      const many = { a, b: a, c: a, d: a, e: a, f: a, g: a, h: a, to }
      const from = new Float32Array(device.limits.maxStorageBufferBindingSize / 4 + 1)
      const large = { to: Float32Array.of(5), from, at: new Int32Array(1) }
      const failures = [
        await failureOf(gpu.kernels.wide(many, 1)),
        await failureOf(gpu.kernels.gather(large, 1)),
      ]
      const before = [to[0], large.to[0]]
      await listWith(gpu).kernels.wide(many, 1)
      await listWith(gpu).kernels.gather(large, 1)
      await gpu.kernels.scale({ values: to, factor: 2 }, 1)
      return [...failures, before, [to[0], large.to[0]]]
    })
    expect(results).toEqual([
      failure('backend-unavailable', '9 storage buffers'),
      failure('backend-unavailable', 'a buffer at most'),
      [0, 5],
      [16, 0],
    ])
  })

  it('when the device is lost during a call, but not for a buffer', async () => {
    const results = await inPage(async ({ newGpu, newDevice, listWith, failureOf }) => {
      const device = await newDevice()
      const gpu = newGpu(device)
      const { scale } = listWith(gpu).kernels
      const values = Float32Array.of(1)
      const buffer = await gpu.upload(values)
      const submit = device.queue.submit.bind(device.queue)
      device.queue.submit = (work) => (submit(work), device.destroy())
      const calls = [scale({ values: buffer, factor: 2 }, 1), scale({ values, factor: 2 }, 1)]
      return [...(await Promise.all(calls.map(failureOf))), values[0], gpu.explain()]
    })
    expect(results).toEqual([
      failure('invalid-argument', 'not GPUBuffer'),
      'no failure',
      2,
      expect.stringContaining('scale: its device was lost (destroyed)'),
    ])
  })

  it("once it is closed, which leaves the caller's device open", async () => {
    const results = await inPage(async ({ newGpu, newDevice, listWith, failureOf }) => {
      const device = await newDevice()
      const gpu = newGpu(device)
      const { scale } = listWith(gpu).kernels
      const args = { values: Float32Array.of(1), factor: 2 }
      await scale(args, 1)
      gpu.close()
      await scale(args, 1)
      await newGpu(device).kernels.scale(args, 1)
      return [args.values[0], await failureOf(gpu.upload(args.values))]
    })
    expect(results).toEqual([8, failure('backend-unavailable', 'it has been closed')])
  })

  it('with no adapter, and with no WebGPU', async () => {
    const script = async ({ newGpu, listWith }: typeof app) => {
      const args = { values: Float32Array.of(1), factor: 2 }
      const reasons = []
      for (const value of [{ requestAdapter: async () => null }, undefined]) {
        Object.defineProperty(navigator, 'gpu', { value, configurable: true })
        const gpu = newGpu()
        await listWith(gpu).kernels.scale(args, 1)
        reasons.push(gpu.isAvailable(), gpu.explain().split(',')[0])
      }
      Reflect.deleteProperty(navigator, 'gpu')
      return [args.values[0], ...reasons]
    }
    expect(await inPage(script)).toEqual([
      4,
      ...[false, 'scale: there is no adapter'],
      ...[false, 'scale: there is no navigator.gpu here'],
    ])
  })
})
