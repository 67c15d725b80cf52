import type { Backend, Kernels, Operand } from '@diecast/core'
import { createNative, native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import { setThreadsCount } from '@tensorflow/tfjs-backend-wasm'
import * as tf from '@tensorflow/tfjs-core'
import { assertAgree, compare } from '../comparison.js'
import type { Contender } from '../measure.js'

const SIDE = 512

export function square(phase: number): Operand {
  const array = Float32Array.from({ length: SIDE * SIDE }, (_, i) => Math.sin(i * i + phase))
  return { array, offset: 0, stride: SIDE }
}

export async function compareProducts(): Promise<void> {
  setThreadsCount(1)
  await tf.setBackend('wasm')
  const [a, b] = [square(1), square(2)]
  const tensor = ({ array }: Operand): tf.Tensor => tf.tensor2d(array, [SIDE, SIDE])
  // Both sides go from ordinary arrays to a new one.
  const theirs = (): Float32Array => {
    // Read outside `tidy`, which would search every number of the result for tensors.
    const product = tf.tidy(() => tf.matMul(tensor(a), tensor(b)))
    const values = product.dataSync<'float32'>()
    product.dispose()
    return values
  }
  const ours = (name: string, { kernels }: Backend<Kernels>, target?: number): Contender => {
    const run = (): Float32Array => {
      const array = new Float32Array(SIDE * SIDE)
      kernels.matrixMatrix({ array, offset: 0, stride: SIDE }, a, b, SIDE, SIDE, SIDE)
      return array
    }
    assertAgree(`product on ${name}`, run(), theirs(), 1e-3)
    return { name: `Diecast ${name}`, run, target }
  }
  await compare({
    title: `${SIDE}×${SIDE} matrix product`,
    peers: [{ name: 'TensorFlow.js wasm, one thread', run: theirs }],
    ours: [
      ...(native.isAvailable()
        ? [
            ours('native, one thread', createNative({ threads: 1 }), 3),
            ours('native, all threads', native),
          ]
        : []),
      ours('wasm', wasm, 1),
      ours('scalar', scalar),
    ],
    rounds: 15,
  })
}
