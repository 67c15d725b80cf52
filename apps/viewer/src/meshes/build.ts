import type { Backend } from '@diecast/core'
import {
  bounds,
  convert,
  defineLayout,
  fillChannel,
  type Bounds,
  type Layout,
  type Mesh,
  type VertexFormat,
} from '@diecast/geometry'
import { firstAvailable, select } from '@diecast/policies'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import { layoutOf, type Settings } from '../settings.js'
import { optionsOf, shapes } from './shapes.js'

/** A file's triangles as one float32 mesh, with every channel. */
export interface Model {
  readonly name: string
  readonly mesh: Mesh
}

export interface Built {
  readonly mesh: Mesh
  /** What it was packed from. */
  readonly source: Mesh
  readonly bounds: Bounds
  /** What a vertex would take with the same channels in float32. */
  readonly floatStride: number
  readonly backend: string
  readonly milliseconds: number
}

export function backendOf({ backend }: Settings): Backend & { chosen: { encode?: string } } {
  return firstAvailable(...select(backend, { wasm: [wasm, scalar], scalar: [scalar] }))
}

/** The model, or else the chosen shape, in the chosen layout. */
export function build(settings: Settings, model: Model | undefined): Built {
  const layout = layoutOf(settings)
  const backend = backendOf(settings)
  const floats = floatFormats(layout)
  const source = model?.mesh ?? makeShape(settings, floats)
  const start = performance.now()
  const mesh = convert(source, layout, backend)
  return {
    mesh,
    source,
    milliseconds: performance.now() - start,
    bounds: bounds(source, backend),
    floatStride: defineLayout(floats).stride,
    backend: backend.chosen.encode ?? backend.name,
  }
}

export function floatFormats({ channels }: Layout): Record<string, VertexFormat> {
  const widths: Record<string, 2 | 3 | 4> = {
    uv: 2,
    tangent: 4,
    color: channels.color?.format === 'float32x3' ? 3 : 4,
  }
  return Object.fromEntries(
    Object.keys(channels).map((name) => [name, `float32x${widths[name] ?? 3}` as const]),
  )
}

function makeShape(settings: Settings, floats: Record<string, VertexFormat>): Mesh {
  const { shape, uv, color } = settings
  // Normalised UVs are made as such, since an icosphere's floats would not fit them.
  const formats: Record<string, VertexFormat> =
    uv === 'unorm16x2' || uv === 'unorm8x2' ? { ...floats, uv } : floats
  const mesh = shapes[shape].make(defineLayout(formats), optionsOf(settings))
  if (color === 'none' || shape === 'triangle') return mesh
  const alpha = color === 'float32x3' ? [] : [1]
  return fillChannel(mesh, 'color', ({ position }) => [
    ...position.map((p) => Math.sin(p) / 2 + 0.5),
    ...alpha,
  ])
}
