import type { GLTF } from '@gltf-transform/core'

const LISTS = ['extensionsUsed', 'extensionsRequired'] as const

/** Lists an extension as used and required. */
export function declareRequired(json: GLTF.IGLTF, name: string): void {
  undeclare(json, name)
  for (const list of LISTS) json[list] = [...(json[list] ?? []), name]
}

/** Takes an extension off both lists. glTF allows no empty one. */
export function undeclare(json: GLTF.IGLTF, name: string): void {
  for (const list of LISTS) {
    json[list] = json[list]?.filter((each) => each !== name)
    if (!json[list]?.length) delete json[list]
  }
}
