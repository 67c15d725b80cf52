import type { Backend } from '@diecast/core'
import { createMesh, defineLayout, type Mesh } from '@diecast/geometry'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import type { Contender } from '../measure.js'
import type { Arrays } from './dragon.js'

export type Name = 'position' | 'normal' | 'uv' | 'tangent'

const formats = {
  position: 'float32x3',
  normal: 'float32x3',
  uv: 'float32x2',
  tangent: 'float32x4',
} as const

export function meshOf(dragon: Arrays, names: Name[], storage: 'planar' | 'interleaved'): Mesh {
  const pick = <Value>(from: Partial<Record<Name, Value>>): Record<string, Value> =>
    Object.fromEntries(names.map((name) => [name, from[name] as Value]))
  return createMesh(defineLayout(pick(formats), { storage }), {
    ...pick(dragon),
    indices: dragon.indices,
  })
}

/** One operation on each backend and storage, the first being `wasm` on planar data. */
export function variants(
  planar: Mesh,
  interleaved: Mesh,
  operation: (mesh: Mesh, backend: Backend) => unknown,
): Contender[] {
  return [wasm, scalar].flatMap((backend) =>
    [planar, interleaved].map((mesh) => ({
      name: `Diecast ${backend.name}, ${mesh.layout.storage}`,
      run: () => operation(mesh, backend),
    })),
  )
}
