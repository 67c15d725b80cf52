import { parseGltf, readGeometry } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import type { Image, Model } from '../model.js'
import { Resources } from './resources.js'

/**
 * Loads a `.glb` or `.gltf`, told apart by content, with what it names from `folder`. `screen` sees
 * the JSON before any data is read, so that it can refuse a file quickly.
 */
export async function loadModel(
  bytes: Uint8Array,
  folder: string | undefined,
  screen: (json: GLTF.IGLTF) => void,
): Promise<Model> {
  const file = parseGltf(bytes, 'whole')
  screen(file.json)

  const resources = new Resources(folder, bytes.length)
  const geometry = await readGeometry(file, {
    buffer: (uri) => resources.buffer(uri),
    dracoDecoder: async () => (await import('draco3dgltf')).default.createDecoderModule(),
  })
  const images = new Map<number, Image>()
  file.json.images?.forEach(({ uri, mimeType, bufferView }, i) => {
    if (uri !== undefined && bufferView === undefined) images.set(i, resources.image(uri, mimeType))
  })
  return { ...geometry, images, chunks: file.chunks, byteLength: resources.byteLength }
}
