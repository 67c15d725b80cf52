import type { Backend, Kernels } from '@diecast/core'
import { createMesh, defineLayout, type Mesh } from '@diecast/geometry'
import { native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import type { Contender } from '../measure.js'
import type { Dragon } from './dragon.js'

export type Channel = 'position' | 'normal' | 'uv' | 'tangent'

export const availableBackends: Backend<Kernels>[] = [native, wasm, scalar].filter((each) =>
  each.isAvailable(),
)

const formats = {
  position: 'float32x3',
  normal: 'float32x3',
  uv: 'float32x2',
  tangent: 'float32x4',
} as const

export function meshOf(dragon: Dragon, names: Channel[], storage: 'planar' | 'interleaved'): Mesh {
  const pick = <Value>(from: Partial<Record<Channel, Value>>): Record<string, Value> =>
    Object.fromEntries(names.map((name) => [name, from[name] as Value]))
  return createMesh(defineLayout(pick(formats), { storage }), {
    ...pick(dragon),
    indices: dragon.indices,
  })
}

/** One operation on each backend and storage. The targets, by backend, are for planar data. */
export function variants(
  planar: Mesh,
  interleaved: Mesh,
  targets: Record<string, number>,
  operation: (mesh: Mesh, backend: Backend) => unknown,
): Contender[] {
  return availableBackends.flatMap((backend) =>
    (backend === scalar ? [planar] : [planar, interleaved]).map((mesh) => ({
      name: `Diecast ${backend.name}, ${mesh.layout.storage}`,
      run: () => operation(mesh, backend),
      target: mesh === planar ? targets[backend.name] : undefined,
    })),
  )
}

/** The limit for a kernel that streams through `values`. */
export function plainCopy(values: Float32Array): Contender {
  const copy = values.slice()
  return { name: 'Limit: a plain copy of the input', run: () => copy.set(values) }
}
