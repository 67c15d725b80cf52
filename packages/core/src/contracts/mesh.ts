import type { Layout } from './layout.js'

/** Three vertex numbers for each triangle. */
export type Indices = Uint16Array | Uint32Array

/** A triangle list as plain data, ready to upload or to post to a worker. */
export interface Mesh<L extends Layout = Layout> {
  readonly layout: L
  readonly vertexCount: number
  readonly indices: Uint16Array<ArrayBuffer> | Uint32Array<ArrayBuffer>
  /** Buffer `i` holds `vertexCount × layout.strides[i]` bytes. */
  readonly buffers: readonly ArrayBuffer[]
}

/** An axis-aligned box. With no points in it, `min` is +∞ and `max` is −∞. */
export interface Bounds {
  min: [x: number, y: number, z: number]
  max: [x: number, y: number, z: number]
}
