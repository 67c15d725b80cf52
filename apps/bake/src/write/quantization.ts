import { primitivesOf } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'

const FLOAT = 5126
const UNSIGNED = [5121, 5123]

/** Whether any attribute, baked or passed through, is stored in a way that core glTF forbids. */
export function usesQuantization(json: GLTF.IGLTF): boolean {
  const beyondCore = ([semantic, i]: [string, number]): boolean => {
    const { componentType, normalized } = json.accessors![i]
    if (componentType === FLOAT) return false
    if (semantic.startsWith('TEXCOORD_')) return !(normalized && UNSIGNED.includes(componentType))
    return ['POSITION', 'NORMAL', 'TANGENT'].includes(semantic)
  }
  const morphBeyondCore = (entry: [string, number]): boolean =>
    beyondCore(entry) && !(entry[0].startsWith('TEXCOORD_') && json.accessors![entry[1]].normalized)
  return primitivesOf(json).some(
    ({ attributes, targets = [] }) =>
      Object.entries(attributes).some(beyondCore) ||
      targets.some((target) => Object.entries(target).some(morphBeyondCore)),
  )
}
