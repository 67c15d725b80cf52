import type { GLTF } from '@gltf-transform/core'
import { primitivesOf, WIDTHS, type Attribute } from './geometry.js'
import { toUnitLength } from './unit-length.js'

export const DRACO = 'KHR_draco_mesh_compression'

interface Draco {
  bufferView: number
  attributes: Record<string, number>
}

export function dracoOf({ extensions }: GLTF.IMeshPrimitive): Draco | undefined {
  return extensions?.[DRACO] as Draco | undefined
}

/**
 * Makes each compressed primitive what the decoder will turn it into: an indexed triangle list,
 * with accessors that no other compressed data is decoded to.
 */
export function describeDecoded(json: GLTF.IGLTF): void {
  const { accessors = [] } = json
  const claimed = new Set<number>()
  const slots = new Map<string, number>()
  const slotFor = (accessor: number | undefined, data: string): number => {
    const key = `${accessor} ${data}`
    if (!slots.has(key)) {
      const free = accessor !== undefined && !claimed.has(accessor)
      const indices: GLTF.IAccessor = { type: 'SCALAR', componentType: 5125, count: 0 }
      slots.set(
        key,
        free ? accessor : accessors.push({ ...(accessors[accessor ?? -1] ?? indices) }) - 1,
      )
      claimed.add(slots.get(key)!)
    }
    return slots.get(key)!
  }

  for (const primitive of primitivesOf(json)) {
    const draco = dracoOf(primitive)
    if (!draco) continue
    const { attributes } = primitive
    for (const [semantic, id] of Object.entries(draco.attributes)) {
      if (!Object.hasOwn(attributes, semantic)) delete draco.attributes[semantic]
      else attributes[semantic] = slotFor(attributes[semantic], `${draco.bufferView} ${id}`)
    }
    primitive.indices = slotFor(primitive.indices, `${draco.bufferView}`)
    if (primitive.mode === 5) primitive.mode = 4
  }
}

/** Draco rounds floats, which can leave colours, directions and weights outside what glTF allows. */
export function mendRounding(
  primitive: GLTF.IMeshPrimitive,
  decoded: ReadonlyMap<number, Attribute>,
): void {
  const floats = (pattern: RegExp): Attribute[] =>
    Object.keys(dracoOf(primitive)?.attributes ?? {})
      .filter((semantic) => pattern.test(semantic))
      .map((semantic) => decoded.get(primitive.attributes[semantic])!)
      .filter(({ array }) => array instanceof Float32Array)

  for (const { array } of floats(/^(COLOR|WEIGHTS)_/)) {
    // A colour far outside the range was there before compression, and stays.
    for (let i = 0; i < array.length; i++) {
      if (Math.abs(array[i] - 0.5) < 0.51) array[i] = Math.min(Math.max(array[i], 0), 1)
    }
  }
  for (const { array, type } of floats(/^(NORMAL|TANGENT)$/))
    toUnitLength(array as Float32Array, WIDTHS[type])

  const sets = floats(/^WEIGHTS_/).map(({ array }) => array)
  for (let at = 0; at < sets[0]?.length; at += 4) {
    const sum = sets.reduce(
      (total, set) => total + set[at] + set[at + 1] + set[at + 2] + set[at + 3],
      0,
    )
    if (Math.abs(sum - 1) > 0.05) continue
    for (const set of sets) for (let i = at; i < at + 4; i++) set[i] /= sum
  }
}
