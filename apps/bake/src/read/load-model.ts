import type { GLTF } from '@gltf-transform/core'
import { unpack } from '../glb.js'
import { parseJson } from '../json-text.js'
import type { Image, Model } from '../model.js'
import { readAccessors } from './accessors.js'
import { readViews } from './buffer-views.js'
import { checkPrimitives } from './check-primitives.js'
import { describeDecoded } from './draco.js'
import { Resources } from './resources.js'
import { checkGltf } from './schema.js'

/**
 * Loads a `.glb` or `.gltf`, told apart by content, with what it names from `folder`. `screen` sees
 * the JSON before any data is read, so that it can refuse a file quickly.
 */
export async function loadModel(
  bytes: Uint8Array,
  folder: string,
  screen: (json: GLTF.IGLTF) => void,
): Promise<Model> {
  const container = unpack(bytes)
  const json = checkGltf(parseJson(container.json))
  describeDecoded(json)
  screen(json)

  const resources = new Resources(folder, bytes.length)
  const views = await readViews(json, container.binary, resources)
  const images = new Map<number, Image>()
  json.images?.forEach(({ uri, mimeType, bufferView }, i) => {
    if (uri !== undefined && bufferView === undefined) images.set(i, resources.image(uri, mimeType))
  })
  const accessors = await readAccessors(json, views)

  const { chunks } = container
  const model = { json, views, accessors, images, chunks, byteLength: resources.byteLength }
  checkPrimitives(model)
  return model
}
