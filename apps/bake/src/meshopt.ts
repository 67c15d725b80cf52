import type { MeshoptDecoder } from 'meshoptimizer/decoder'
import type { MeshoptEncoder } from 'meshoptimizer/encoder'

export type Encoder = typeof MeshoptEncoder

export interface Meshopt {
  readonly encoder: Encoder
  readonly decoder: typeof MeshoptDecoder
}

/** On demand, so that a plain bake does not wait for its WebAssembly. */
export async function loadMeshopt(): Promise<Meshopt> {
  const [{ MeshoptEncoder: encoder }, { MeshoptDecoder: decoder }] = await Promise.all([
    import('meshoptimizer/encoder'),
    import('meshoptimizer/decoder'),
  ])
  await Promise.all([encoder.ready, decoder.ready])
  return { encoder, decoder }
}
