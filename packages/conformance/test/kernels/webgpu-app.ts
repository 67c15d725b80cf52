import { kernel, template, type KernelArrayClass } from '@diecast/core'
import { firstAvailable } from '@diecast/policies'
import { onScalar } from '@diecast/simd-scalar'
import { onWebGpu } from '@diecast/simd-webgpu'

// What `webgpu.test.ts` bundles and runs in a page.

const scale = kernel({ values: Float32Array, factor: Number }, (i, { values, factor }) => {
  values[i] *= factor
})

const copy = kernel({ to: Float32Array, from: Float32Array }, (i, { to, from }) => {
  to[i] = from[i]
})

const shifted = kernel({ to: Int32Array, from: Int32Array, by: Number }, (i, { to, from, by }) => {
  to[by + i] = from[2 * by - i] + from[i]
})

const gather = kernel(
  { to: Float32Array, from: Float32Array, at: Int32Array },
  (i, { to, from, at }) => {
    to[i] = from[at[i]]
  },
)

const runs = kernel({ to: Uint8Array, lengths: Int32Array }, (i, { to, lengths }) => {
  for (let k = 0; k < lengths[i]; k++) to[5 * i + k] += k + 1
})

const guarded = kernel({ to: Float32Array, length: Number }, (i, { to, length }) => {
  if (i < length) to[i] += i
})

const PRIMES = [2, 3, 5, 7]
const lookUp = kernel({ to: Uint16Array }, (i, { to }) => {
  to[i] = PRIMES[i & 3]
})

const BYTES = [1, -2, 3]
const SHORTS = [100, 2000, 300]
const HALVES = [0.5, 0.25, 1.5]
/** With a binding for each table, it would need more than the eight that every device has. */
const tabled = kernel(
  { a: Int32Array, b: Int32Array, c: Int32Array, d: Int32Array, e: Int32Array, to: Float32Array },
  (i, { a, b, c, d, e, to }) => {
    to[i] = BYTES[a[i]] + SHORTS[b[i]] + HALVES[c[i]] + PRIMES[d[i]] + e[i]
  },
)

const narrow = template((Type: KernelArrayClass) =>
  kernel({ items: Type }, (i, { items }) => {
    items[3 * i + 1] = (3 * items[3 * i]) / 2 - items[3 * i + 1]
  }),
)

const reducing = template((Type: KernelArrayClass, reduce: 'sum' | 'min' | 'max') =>
  kernel(
    { items: Type, from: Number },
    (i, { items, from }) => (i >= from ? items[i] : undefined),
    { reduce },
  ),
)

/** Its parameters have the names of WGSL's words, and of the shader's own. */
const awkward = kernel(
  { fn: Float32Array, u: Number, A0: Float32Array, '};/*': Number },
  (i, { fn, u, A0, '};/*': odd }) => {
    fn[i] = A0[i] * u + odd
  },
)

const extremes = kernel({ to: Float32Array, x: Float32Array }, (i, { to, x }) => {
  to[6 * i] = x[i] < Infinity ? -Infinity : NaN
  to[6 * i + 1] = Math.min(x[i], -x[i])
  to[6 * i + 2] = Math.max(x[i], -x[i])
  to[6 * i + 3] = x[i] | 0
  to[6 * i + 4] = x[i] === x[i] ? 3.4028234663852886e38 : -0
  to[6 * i + 5] = x[i] >= 1 ? 1 : x[i] < 1 ? 2 : 3
})

const F = Float32Array
const wide = kernel(
  { a: F, b: F, c: F, d: F, e: F, f: F, g: F, h: F, to: F },
  (i, { a, b, c, d, e, f, g, h, to }) => {
    to[i] = a[i] + b[i] + c[i] + d[i] + e[i] + f[i] + g[i] + h[i]
  },
)

const scatter = kernel({ to: Float32Array, at: Int32Array }, (i, { to, at }) => {
  to[at[i]] = i
})

const kernels = {
  scale,
  copy,
  shifted,
  gather,
  runs,
  guarded,
  lookUp,
  tabled,
  awkward,
  extremes,
  wide,
  scatter,
  Int8Array: narrow(Int8Array),
  Uint8Array: narrow(Uint8Array),
  Uint8ClampedArray: narrow(Uint8ClampedArray),
  Int16Array: narrow(Int16Array),
  Uint16Array: narrow(Uint16Array),
  sumFloat32Array: reducing(Float32Array, 'sum'),
  minFloat32Array: reducing(Float32Array, 'min'),
  maxFloat32Array: reducing(Float32Array, 'max'),
  sumInt32Array: reducing(Int32Array, 'sum'),
  minInt32Array: reducing(Int32Array, 'min'),
  maxInt32Array: reducing(Int32Array, 'max'),
  sumUint32Array: reducing(Uint32Array, 'sum'),
  minUint32Array: reducing(Uint32Array, 'min'),
  maxUint32Array: reducing(Uint32Array, 'max'),
}

export const newGpu = (device?: GPUDevice) => onWebGpu(kernels, { device })
export const gpu = newGpu()
export const scalar = onScalar(kernels)
/** A list's types take only what all its members do, but JavaScript can hand it a `GPUBuffer` too. */
export function listWith(first: typeof gpu) {
  const list = firstAvailable(first, scalar)
  return list as unknown as Omit<typeof list, 'kernels'> & Pick<typeof gpu, 'kernels'>
}

export const newDevice = async () => (await navigator.gpu.requestAdapter())!.requestDevice()

/** The code and the message with which a call is rejected. */
export const failureOf = (call: Promise<unknown>) =>
  call.then(
    () => 'no failure',
    ({ code, message }: { code: string; message: string }) => `${code}: ${message}`,
  )

/** Numbers all over the range of 32 bits. */
export const scrambled = (length: number) =>
  Array.from({ length }, (_, i) => Math.imul(i + 1, 0x9e3779b1))
