import type { Backend } from '@diecast/core'
import {
  bounds,
  computeNormals,
  computeTangents,
  convert,
  defineLayout,
  NormalMapped,
  plane,
  transform,
  weld,
} from '@diecast/geometry'
import { firstAvailable } from '@diecast/policies'
import { native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import { mat4 } from 'gl-matrix'
import { median, race, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'

const CALLS = 1000

export async function measureSmallMesh(): Promise<void> {
  const mesh = plane(NormalMapped, { widthSegments: 9, heightSegments: 9 })
  const matrix = mat4.fromXRotation(mat4.create(), 1)
  const Compact = defineLayout({ position: 'float32x3', normal: 'snorm8x4', uv: 'float16x2' })
  const operations: Record<string, (backend: Backend) => unknown> = {
    bounds: (backend) => bounds(mesh, backend),
    transform: (backend) => transform(mesh, matrix, backend),
    computeNormals: (backend) => computeNormals(mesh, backend),
    computeTangents: (backend) => computeTangents(mesh, backend),
    convert: (backend) => convert(mesh, Compact, backend),
    weld: (backend) => weld(mesh, {}, backend),
  }
  const backends = [scalar, firstAvailable(native, wasm, scalar), firstAvailable(wasm, scalar)]
  const rows: string[][] = []
  for (const [name, operation] of Object.entries(operations)) {
    const contenders = backends.map((backend) => ({
      name: backend.name,
      run: () => {
        for (let i = 0; i < CALLS; i++) operation(backend)
      },
    }))
    const [alone, ...lists] = await race(contenders, 21)
    const ratios = lists.map(({ warm }) => speedUp(warm, alone.warm))
    rows.push([
      `\`${name}\``,
      figure((1000 * median(alone.warm)) / CALLS),
      ...ratios.map((ratio) => `${figure(ratio)}×, ${verdict(ratio >= 1)}`),
    ])
  }
  printTable(
    `A mesh of ${mesh.vertexCount} vertices through a list (target: no slower than scalar)`,
    ['', 'µs on scalar', 'native, wasm, scalar', 'wasm, scalar'],
    rows,
  )
}
