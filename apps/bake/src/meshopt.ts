import type { MeshoptEncoder } from 'meshoptimizer/encoder'

export type Encoder = typeof MeshoptEncoder

/** On demand, so that a plain bake does not wait for its WebAssembly. */
export async function loadEncoder(): Promise<Encoder> {
  const { MeshoptEncoder } = await import('meshoptimizer/encoder')
  await MeshoptEncoder.ready
  return MeshoptEncoder
}
